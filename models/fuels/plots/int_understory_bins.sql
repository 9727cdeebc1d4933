{{ config(meta={'part': 'understory'}) }}

{% set kg_m2_per_mg_ha = 0.1 %}

with bins as (
    select
        carbon.pixels,
        carbon.carbon_mg_ha * {{ kg_m2_per_mg_ha }} / fractions.carbon_fraction as load_kg_m2,
        -- Table 4 gives a group one understory, so a group's pixels serve both of its variants.
        unnest(list_distinct([codes.western_fuel_code, codes.eastern_fuel_code])) as fuel_code
    from {{ ref('src_understory_carbon') }} as carbon
    inner join {{ ref('int_plot_codes') }} as codes on carbon.code = codes.code
    cross join {{ ref('understory_carbon_content') }} as fractions
    where carbon.bin is not null
)

select
    fuel_code,
    load_kg_m2,
    pixels
from bins
