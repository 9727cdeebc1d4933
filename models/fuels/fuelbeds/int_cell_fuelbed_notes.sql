{{ config(meta={'part': 'fuelbeds', 'per': 'fire_year'}) }}

with cells as (
    select * from {{ ref('int_fuelbed_cells') }}
),

fires as (
    select
        fire_id,
        sum(mapped_area_m2) filter (where cover is null) as unknown_area_m2,
        bool_and(coalesce(cover = 'non_fuel', false)) as is_all_non_fuel,
        sum(mapped_area_m2) as mapped_area_m2
    from cells
    group by fire_id
)

select
    'land_cover' as input,
    mapped_fires.file,
    fires.fire_id,
    not fires.is_all_non_fuel as is_rejected,
    case
        when fires.is_all_non_fuel then 'the fire lies wholly on non-fuel, and emits nothing'
        else 'no land-cover layer gives this area a fuelbed with loads; its fuel and emissions are null'
    end as reason,
    coalesce(fires.unknown_area_m2, fires.mapped_area_m2) as area_m2
from fires
inner join {{ ref('int_mapped_fires') }} as mapped_fires on fires.fire_id = mapped_fires.fire_id
where fires.unknown_area_m2 > 0 or fires.is_all_non_fuel

union all by name

select
    'land_cover' as input,
    samples.file,
    true as is_rejected,
    format(
        'code {} ({:.4f} km2 of fire in {}) is not a fuelbed of fccs_loadings; add it, or declare the code as nodata',
        samples.code,
        sum(samples.area_fraction * cells.mapped_area_m2) / 1e6,
        cells.fire_year
    ) as reason,
    sum(samples.area_fraction * cells.mapped_area_m2) as area_m2
from {{ ref('int_cover_samples') }} as samples
inner join {{ ref('int_fuelbed_codes') }} as codes on samples.legend = 'fccs' and samples.code = codes.code
inner join cells on samples.pixel_key = cells.pixel_key
where codes.cover is null
group by cells.fire_year, samples.file, samples.code
