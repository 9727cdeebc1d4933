{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select * from {{ ref('int_mcd64_fire_blocks') }}
where {{ is_this_year('fire_year') }}
