{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select * from {{ ref('int_severity_rasters') }}
where {{ is_this_year('fire_year') }}
