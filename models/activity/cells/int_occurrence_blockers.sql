{{ config(materialized='view', meta={'per': 'fire_year'}) }}

select
    year(burn_date) as fire_year,
    x_m,
    y_m
from {{ ref('int_year_mcd64_cells') }}

union all

select
    fires.fire_year,
    cells.x_m,
    cells.y_m
from {{ ref('int_perimeter_cells') }} as cells
inner join {{ ref('int_year_fires') }} as fires on cells.fire_id = fires.fire_id
where fires.burned_area_source = 'incident_perimeter'

union all

select
    fire_year,
    x_m,
    y_m
from {{ ref('int_year_scar_cells') }}
