{{ config(meta={'part': 'wfeis'}) }}

with sums as (
    select
        'consume_ecoregions' as layer,
        ecoregion as zone,  -- noqa: RF04
        year(burn_date) as year,
        burned_area_m2,
        burned_area_m2 * prefire_fuel_kg_m2 as fuel_available_kg,
        fuel_consumed_kg
    from {{ ref('int_wfeis_pixels') }}
    union all by name
    select * from {{ ref('int_wfeis_zone_sums') }}
)

select
    layer,
    zone,
    cast(year as integer) as year,
    fsum(burned_area_m2) as burned_area_m2,
    fsum(fuel_available_kg) as fuel_available_kg,
    fsum(fuel_consumed_kg) as fuel_consumed_kg,
    100 * fsum(fuel_consumed_kg) / nullif(fsum(fuel_available_kg), 0) as consumed_percent
from sums
group by all
