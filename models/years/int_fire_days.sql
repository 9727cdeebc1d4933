{{ config(materialized='view', meta={'part': 'mapping'}) }}

with durations as (
    select max(duration_days) as longest_days from {{ ref('small_fire_durations') }}
)

-- A fire without observed dates is spread over the detection window, or over the days of a small fire.
select
    fires.fire_year,
    unnest([fires.window_start, fires.window_end, fires.start_date + cast(durations.longest_days as integer)]) as day
from {{ ref('int_fire_windows') }} as fires
cross join durations

union all

select
    fires.fire_year,
    least(perimeters.perimeter_date, fires.containment_date) as day
from {{ ref('int_perimeters_to_map') }} as perimeters
inner join {{ ref('int_fire_windows') }} as fires on perimeters.fire_id = fires.fire_id
where perimeters.perimeter_date > fires.start_date
