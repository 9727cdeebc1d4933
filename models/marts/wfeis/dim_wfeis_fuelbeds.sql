{{ config(meta={'part': 'wfeis'}) }}

select
    fuelbed_number,
    cover,
    prefire_fuel_kg_m2,
    canopy_consumption_pct as canopy_consumed_percent,
    canopy_method,
    shrub_blackened_pct as shrub_blackened_percent,
    fsum(burned_area_m2) as burned_area_m2
from {{ ref('int_wfeis_pixels') }}
where fuelbed_number is not null
group by all
