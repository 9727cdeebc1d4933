{{ config(meta={'part': 'mapping', 'per': 'fire_year'}) }}

with cells as (
    select
        fire_id,
        min(fire_year) as fire_year,
        min(burned_area_source) as burned_area_source,
        min(coalesce(mcd64_date, scar_date)) as first_seen_date,
        sum(mapped_area_m2) as mapped_area_m2,
        cast(round(avg(utc_offset_hours)) as integer) as utc_offset_hours,
        min(x_m) as min_x_m,
        min(y_m) as min_y_m,
        max(x_m) as max_x_m,
        max(y_m) as max_y_m
    from {{ ref('int_mapped_cells') }}
    group by fire_id
)

select
    cells.* exclude (first_seen_date),
    fires.fire_name,
    fires.fire_type,
    coalesce(fires.start_date, cells.first_seen_date) as start_date,
    fires.containment_date,
    fires.window_start,
    fires.window_end,
    fires.file
from cells
left join {{ ref('int_year_fires') }} as fires on cells.fire_id = fires.fire_id
