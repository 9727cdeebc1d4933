{{ config(meta={'part': 'power'}) }}

with hours as (
    select * from {{ ref('int_power_hours') }}
),

views as (
    select
        fire_id,
        burn_date,
        satellite,
        count(*) filter (where power_method = 'measured') as measured_hours,
        sum(scans) as scans,
        fsum(frp_mw) as summed_mw
    from hours
    group by fire_id, burn_date, satellite
),

-- Two satellites see the same fire, so a day takes the one that saw most of it.
chosen as (
    select views.*
    from views
    cross join {{ ref('power_parameters') }} as limits
    where views.measured_hours >= limits.min_measured_hours and views.summed_mw > 0
    qualify row_number() over (
        partition by views.fire_id, views.burn_date order by -views.measured_hours, -views.scans, views.satellite
    ) = 1
)

select
    hours.*,
    -- An unobserved hour keeps its standard share. The others divide the rest by their power.
    coalesce(
        hours.frp_mw / chosen.summed_mw
        * sum(profile.fraction) filter (where hours.frp_mw is not null) over (
            partition by hours.fire_id, hours.burn_date
        ),
        profile.fraction
    ) as fraction
from hours
inner join chosen
    on hours.fire_id = chosen.fire_id and hours.burn_date = chosen.burn_date and hours.satellite = chosen.satellite
inner join {{ ref('dim_hourly_profile') }} as profile on hours.local_hour = profile.hour
