{{ config(meta={'part': 'mflei_mapping', 'per': 'fire_year'}) }}

with cells as (
    select
        cells.*,
        cover.fuel_code
    from {{ ref('int_mapped_cells') }} as cells
    inner join {{ ref('int_cell_cover') }} as cover on cells.pixel_key = cover.pixel_key
),

fires as (
    select
        fire_id,
        sum(mapped_area_m2) filter (where fuel_code is null) as unknown_area_m2,
        bool_and(fuel_code is not distinct from 0) as is_all_non_fuel,
        sum(mapped_area_m2) as mapped_area_m2
    from cells
    group by fire_id
),

fire_notes as (
    select
        fire_id,
        true as is_rejected,
        'no land-cover layer classes this area; its fuel and emissions are null. Add a layer that covers it' as reason,
        unknown_area_m2 as area_m2
    from fires
    where unknown_area_m2 > 0

    union all

    select
        fire_id,
        false as is_rejected,
        'the fire lies wholly on non-fuel, and emits nothing' as reason,
        mapped_area_m2 as area_m2
    from fires
    where is_all_non_fuel
)

select
    'land_cover' as input,
    mapped_fires.file,
    fire_notes.*
from fire_notes
inner join {{ ref('int_mapped_fires') }} as mapped_fires on fire_notes.fire_id = mapped_fires.fire_id

union all by name

select
    'land_cover' as input,
    samples.file,
    true as is_rejected,
    format(
        'code {} ({:.4f} km2 of fire in {}) has no row in the legend {}; add one, or declare the code as nodata',
        samples.code,
        sum(samples.area_fraction * cells.mapped_area_m2) / 1e6,
        cells.fire_year,
        samples.legend
    ) as reason,
    sum(samples.area_fraction * cells.mapped_area_m2) as area_m2
from {{ ref('int_cover_samples') }} as samples
inner join {{ ref('int_cover_codes') }} as codes on samples.legend = codes.legend and samples.code = codes.code
inner join cells on samples.pixel_key = cells.pixel_key
where not codes.is_in_legend
group by cells.fire_year, samples.file, samples.legend, samples.code

union all by name

{{ source_notes('mtbs_severity', ref('int_severity_samples')) }}
