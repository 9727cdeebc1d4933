{#- A snapshot stores this query, not its rows, so it names the snapshot's tables without a database. -#}
{{ config(materialized='view', meta={'part': 'inventory', 'published_as_view': true}) }}

with days as (
    select
        fire_id,
        burn_date,
        utc_offset_hours,
        {{ sum_masses() }}
    from {{ ref('fct_pixel_emissions').identifier }}
    group by fire_id, burn_date, utc_offset_hours
),

hours as (
    select
        days.*,
        profile.hour - days.utc_offset_hours as utc_hour,
        -- A local day runs on into the next UTC day. A UTC day holds the end of one local day and most of the next.
        coalesce(
            own.hour_start_utc,
            days.burn_date
            + to_hours(case when profile.day_boundary = 'local' then utc_hour else (utc_hour + 24) % 24 end)
        ) as hour_start_utc,
        case when own.fraction is null then 'standard_profile' else 'geostationary_power' end as hourly_method,
        coalesce(own.fraction, profile.fraction) as fraction
    from days
    cross join {{ ref('dim_hourly_profile').identifier }} as profile
    left join {{ ref('fct_fire_hourly_shares').identifier }} as own
        on days.fire_id = own.fire_id and days.burn_date = own.burn_date and profile.hour = own.hour
)

select
    fire_id,
    burn_date,
    hour_start_utc,
    hourly_method,
    {{ sum_masses('fraction') }}
from hours
group by fire_id, burn_date, hour_start_utc, hourly_method
