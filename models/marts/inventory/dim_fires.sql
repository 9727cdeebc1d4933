{{ config(meta={'part': 'inventory', 'per': 'fire_year'}) }}

with fires as (
    select * from {{ ref('int_mapped_fires') }}
    union all by name
    select * from {{ ref('int_table_fires') }}
    union all by name
    select * from {{ ref('int_top_down_fires') }}
),

pieces as (
    select
        fire_id,
        state,
        burned_area_source,
        min(fire_year) as fire_year,
        min(mapping_method) as mapping_method,
        min(burn_date) as first_burn_date,
        max(burn_date) as last_burn_date,
        count(*) as pixels,
        fsum(longitude) as longitude_sum,
        fsum(latitude) as latitude_sum,
        fsum(mapped_area_m2) as mapped_area_m2,
        fsum(mapped_area_m2 * if(cover = 'non_fuel', 1, 0)) as non_fuel_area_m2,
        fsum(mapped_area_m2 * if(cover_method = 'unknown', 1, 0)) as unknown_cover_area_m2,
        {{ sum_masses() }}
    from {{ ref('fct_pixel_emissions') }}
    group by all
),

weighed as (
    select
        *,
        sum(pixels) over (partition by fire_id, state) as state_pixels,
        sum(pixels) over (partition by fire_id, burned_area_source) as source_pixels
    from pieces
),

totals as (
    select
        fire_id,
        min(fire_year) as fire_year,
        min(mapping_method) as mapping_method,
        min(first_burn_date) as first_burn_date,
        max(last_burn_date) as last_burn_date,
        arg_min(state, (-state_pixels, state)) as state,
        arg_min(burned_area_source, (-source_pixels, burned_area_source)) as burned_area_source,
        fsum(longitude_sum) / sum(pixels) as longitude,
        fsum(latitude_sum) / sum(pixels) as latitude,
        fsum(mapped_area_m2) as mapped_area_m2,
        fsum(non_fuel_area_m2) as non_fuel_area_m2,
        fsum(unknown_cover_area_m2) as unknown_cover_area_m2,
        {{ sum_masses() }}
    from weighed
    group by fire_id
)

select
    totals.fire_id,
    fires.fire_name,
    fires.fire_type,
    totals.fire_year,
    fires.start_date,
    fires.containment_date,
    totals.first_burn_date,
    totals.last_burn_date,
    totals.state,
    totals.longitude,
    totals.latitude,
    totals.burned_area_source,
    totals.mapping_method,
    fires.file,
    totals.mapped_area_m2,
    totals.non_fuel_area_m2,
    totals.unknown_cover_area_m2,
    {{ masses_of('totals') }}
from totals
left join fires on totals.fire_id = fires.fire_id
order by totals.fire_id
