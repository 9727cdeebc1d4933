{{ config(meta={'part': 'rangeland'}) }}

with doubts as (
    select
        cells.mapped_area_m2,
        case places.fuel_code when 1 then 'peak_ndvi' else 'vegetation_height' end as input,
        unnest([
            case
                when modelled.pixel_key is null and places.fuel_code = 1
                    then 'herb cells lack NDVI or a rising fit to soil_production, and take the regional mean load'
                when modelled.pixel_key is null
                    then 'shrub cells lack a shrub height or cover, and take the regional mean load'
            end,
            case
                when modelled.lacks_year
                    then 'herb cells lack NDVI for the fire year or one just before; their mean production stands in'
            end,
            case when modelled.is_below_fit then 'herb cells have a year whose fitted production is negative, so 0' end,
            case
                when modelled.load_kg_m2 > constants.max_load_kg_m2
                    then 'modelled loads exceed the heaviest of the published map; see docs/methods/rebuilding.md'
            end
        ]) as reason
    from {{ ref('int_rangeland_places') }} as places
    inner join {{ ref('int_mapped_cells') }} as cells on places.place = cells.pixel_key
    inner join {{ ref('int_rangeland_samples') }} as mapped on places.place = mapped.pixel_key
    left join {{ ref('int_modelled_rangeland') }} as modelled on places.place = modelled.pixel_key
    cross join {{ ref('int_rangeland_parameters') }} as constants
    where mapped.load_g_m2 is null
)

select
    input,
    false as is_rejected,
    reason,
    fsum(mapped_area_m2) as area_m2
from doubts
where reason is not null
group by input, reason

union all by name

select distinct
    'vegetation_' || layer as input,
    file,
    false as is_rejected,
    'read as the classes of LANDFIRE 2014 and earlier, though its codes could be trees of a later version. '
    || 'Put its .vat.dbf beside it to settle that' as reason
from {{ ref('int_vegetation_samples') }}
where is_coding_assumed

union all by name

{{ source_notes('soil_production', ref('int_soil_sites')) }}
