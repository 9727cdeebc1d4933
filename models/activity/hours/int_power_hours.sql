with scans as (
    select
        fire_id,
        satellite,
        detected_at_utc,
        fsum(frp_mw) as frp_mw,
        count(*) - count(frp_mw) as pixels_without_power
    from {{ ref('int_power_matches') }}
    group by fire_id, satellite, detected_at_utc
),

-- A mean, not a sum: the number of scans differs from hour to hour.
detected as (
    select
        fire_id,
        satellite,
        date_trunc('hour', detected_at_utc) as hour_start_utc,
        favg(frp_mw) as frp_mw,
        count(frp_mw) as scans,
        sum(pixels_without_power) as pixels_without_power
    from scans
    group by all
),

measured as (
    select * from detected
    where frp_mw is not null
),

-- Any record, even a rejected one far away, shows that the inputs hold a scan of that hour.
scanned as (
    select distinct
        satellite,
        date_trunc('hour', detected_at_utc) as hour_start_utc
    from {{ ref('int_power_records') }}
),

watchers as (
    select distinct
        fire_id,
        satellite
    from detected
),

hours as (
    select
        fire_days.fire_id,
        fire_days.burn_date,
        watchers.satellite,
        fire_days.day_start_utc + to_hours(steps.step) as hour_start_utc,
        hour(fire_days.day_start_utc + to_hours(steps.step + fire_days.utc_offset_hours)) as local_hour
    from {{ ref('int_power_fire_days') }} as fire_days
    inner join watchers on fire_days.fire_id = watchers.fire_id
    cross join range(24) as steps (step)
),

bracketed as (
    select
        hours.*,
        earlier.frp_mw as earlier_mw,
        later.frp_mw as later_mw,
        date_diff('hour', earlier.hour_start_utc, hours.hour_start_utc) as hours_since,
        date_diff('hour', earlier.hour_start_utc, later.hour_start_utc) as span_hours
    from hours
    asof left join measured as earlier
        on
            hours.fire_id = earlier.fire_id and hours.satellite = earlier.satellite
            and hours.hour_start_utc >= earlier.hour_start_utc
    asof left join measured as later
        on
            hours.fire_id = later.fire_id and hours.satellite = later.satellite
            and hours.hour_start_utc <= later.hour_start_utc
),

labelled as (
    select
        bracketed.*,
        coalesce(detected.scans, 0) as scans,
        coalesce(detected.pixels_without_power, 0) as pixels_without_power,
        case
            when bracketed.span_hours = 0 then 'measured'
            when bracketed.span_hours - 1 <= limits.max_gap_hours then 'interpolated'
            when detected.fire_id is null and scanned.satellite is not null then 'not_detected'
            else 'unobserved'
        end as power_method
    from bracketed
    cross join {{ ref('power_parameters') }} as limits
    left join detected
        on
            bracketed.fire_id = detected.fire_id and bracketed.satellite = detected.satellite
            and bracketed.hour_start_utc = detected.hour_start_utc
    left join scanned on bracketed.satellite = scanned.satellite and bracketed.hour_start_utc = scanned.hour_start_utc
)

select
    fire_id,
    burn_date,
    satellite,
    hour_start_utc,
    local_hour,
    scans,
    pixels_without_power,
    power_method,
    case power_method
        when 'measured' then earlier_mw
        when 'interpolated' then earlier_mw + (later_mw - earlier_mw) * hours_since / span_hours
        when 'not_detected' then 0
    end as frp_mw
from labelled
