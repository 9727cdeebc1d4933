{{ config(meta={'per': 'fire_year', 'repeats': true}) }}

with codes as (
    select * from {{ ref('int_cover_codes') }}
    where legend = 'fccs'
)

select
    codes.code,
    fuelbeds.fuelbed_number,
    case
        when codes.fuel_code = 0 then 'non_fuel'
        when fuelbeds.fuelbed_number is null then null
        when codes.fuel_code = 1 then 'herb'
        when codes.fuel_code = 2 then 'shrub'
        when codes.fuel_code > 2 or codes.generic_forest is not null then 'forest'
        -- The legend leaves out Alaska's fuelbeds and a user's own, so their loads decide.
        when fuelbeds.overstory_load + fuelbeds.midstory_load > 0 then 'forest'
        when fuelbeds.shrub_primary_load > fuelbeds.herb_primary_load then 'shrub'
        else 'herb'
    end as cover
from codes
left join {{ ref('int_fuelbeds') }} as fuelbeds on codes.code = fuelbeds.fuelbed_number
