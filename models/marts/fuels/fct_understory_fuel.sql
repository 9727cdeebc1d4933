{{ config(meta={'part': 'understory'}) }}

select
    fuel_code,
    pixels,
    herb_kg_m2,
    shrub_kg_m2
from {{ ref('int_understory_fuel') }}
order by fuel_code
