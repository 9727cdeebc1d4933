{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select
    fire_id,
    fire_year,
    x_m,
    y_m,
    area_m2,
    radius_m
from {{ ref('int_occurrence_candidates') }}
where rejection is null and {{ is_this_year('fire_year') }}
