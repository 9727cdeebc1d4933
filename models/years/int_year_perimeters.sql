{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select perimeters.* exclude (row_number) from {{ ref('int_perimeters_to_map') }} as perimeters
semi join {{ ref('int_fire_windows') }} as fires
    on perimeters.fire_id = fires.fire_id and {{ is_this_year('fires.fire_year') }}
