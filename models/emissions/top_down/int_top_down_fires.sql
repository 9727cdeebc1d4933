{{ config(meta={'part': 'top_down'}) }}

with seen as (
    select
        fire_id,
        min(day) as first_day,
        min(file) as file,
        -- One clock for the whole fire, so that a time zone's edge does not split an overpass.
        arg_min(utc_offset_hours, (detected_at_utc, x_m, y_m)) as utc_offset_hours,
        (min(longitude) + max(longitude)) / 2 as longitude
    from {{ ref('int_top_down_detections') }}
    group by fire_id
),

named as (
    select distinct
        fire_id,
        fire_name,
        fire_type,
        start_date,
        containment_date,
        fire_file
    from {{ ref('int_top_down_perimeters') }}
)

select
    seen.fire_id,
    named.fire_name,
    named.fire_type,
    coalesce(named.start_date, seen.first_day) as start_date,
    named.containment_date,
    year(coalesce(named.start_date, seen.first_day)) as fire_year,
    coalesce(named.fire_file, seen.file) as file,
    if(named.fire_id is null, 'detection_group', 'detection_perimeter') as mapping_method,
    seen.utc_offset_hours,
    seen.longitude / 15 - seen.utc_offset_hours as solar_lead_hours
from seen
left join named on seen.fire_id = named.fire_id
