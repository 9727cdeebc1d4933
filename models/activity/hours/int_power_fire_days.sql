with days as (
    select
        fire_id,
        burn_date,
        cast(round(avg(utc_offset_hours)) as integer) as utc_offset_hours
    from {{ ref('fct_pixel_emissions') }}
    where fire_id in (select matches.fire_id from {{ ref('int_power_matches') }} as matches)
    group by fire_id, burn_date
)

select
    days.*,
    cast(days.burn_date as timestamp)
    - to_hours(case when settings.day_boundary = 'local' then days.utc_offset_hours else 0 end) as day_start_utc
from days
cross join {{ ref('int_settings') }} as settings
where days.utc_offset_hours is not null
