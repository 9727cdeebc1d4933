{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select * from {{ ref('int_scar_cells') }}
where {{ is_this_year('fire_year') }}
