{{ config(materialized='view') }}

with means as (
    select
        fuel_code,
        cast(sum(pixels) as bigint) as pixels,
        sum(load_kg_m2 * pixels order by load_kg_m2, pixels) / sum(pixels) as load_kg_m2
    from {{ ref('int_understory_bins') }}
    group by fuel_code
),

ratios as (
    select
        fuel_code,
        -- A replaced table may give a class no understory. The Monte Carlo then splits evenly too.
        coalesce(herb_kg_m2 / nullif(herb_kg_m2 + shrub_kg_m2, 0), 0.5) as herb_fraction
    from {{ ref('forest_fuel_loads') }}
)

select
    means.fuel_code,
    means.pixels,
    means.load_kg_m2 * ratios.herb_fraction as herb_kg_m2,
    means.load_kg_m2 * (1 - ratios.herb_fraction) as shrub_kg_m2
from means
inner join ratios on means.fuel_code = ratios.fuel_code
