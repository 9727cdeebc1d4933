-- The snapshot's rates and the fire's power at the time when each transect's smoke left the ground.
with rates as (
    select
        measured.transect_id,
        -- An hour that the inventory does not list is one in which it emits nothing.
        if(count(hours.fire_id) = 0, 0, sum(hours.carbon_kg)) / 3600 as carbon_kg_s,
        if(count(hours.fire_id) = 0, 0, sum(hours.pm25_kg)) / 3600 as pm25_kg_s,
        coalesce(min(hours.hourly_method), 'no_burning') as hourly_method
    from measured
    inner join fires on measured.transect_id = fires.transect_id
    left join hours
        on fires.fire_id = hours.fire_id and date_trunc('hour', measured.emitted_at_utc) = hours.hour_start_utc
    where fires.fire_id is not null and measured.emitted_at_utc is not null
    group by measured.transect_id
),

-- A mean of scans, so that two satellites are not added.
powers as (
    select
        measured.transect_id,
        avg(scans.frp_mw) as frp_mw
    from measured
    inner join fires on measured.transect_id = fires.transect_id
    cross join parameters
    inner join fct_fire_power as scans on fires.fire_id = scans.fire_id
    where
        abs(epoch(scans.detected_at_utc - measured.emitted_at_utc))
        <= epoch(measured.end_utc - measured.start_utc) / 2 + parameters.scan_margin_s
    group by measured.transect_id
)

select
    measured.transect_id,
    fires.fire,
    coalesce(dim_fires.fire_name, measured.fire_name) as fire_name,
    matches.match_method,
    (coalesce(measured.emitted_at_utc, measured.start_utc) + to_hours(fires.utc_offset_hours))::date as local_date,
    measured.emitted_at_utc,
    rates.hourly_method,
    measured.carbon_flux_kg_s as in_situ_carbon_kg_s,
    rates.carbon_kg_s as snapshot_carbon_kg_s,
    measured.pm_flux_kg_s as in_situ_pm_kg_s,
    rates.pm25_kg_s as snapshot_pm_kg_s,
    -- Equation 7.
    rates.carbon_kg_s * measured.pm_factor_g_kg / 1000 / parameters.carbon_fraction as snapshot_eq7_pm_kg_s,
    measured.lidar_pm_flux_kg_s as lidar_pm_kg_s,
    powers.frp_mw,
    1000 * measured.pm_flux_kg_s / nullif(powers.frp_mw, 0) as in_situ_coefficient_g_mj,
    -- Equation 8: the lidar's flux is wind x ground speed x the integral of equation 9 / extinction efficiency.
    1000 * measured.lidar_pm_flux_kg_s / nullif(powers.frp_mw, 0) as lidar_coefficient_g_mj
from measured
inner join matches on measured.transect_id = matches.transect_id
inner join fires on measured.transect_id = fires.transect_id
left join dim_fires on fires.fire_id = dim_fires.fire_id
left join rates on measured.transect_id = rates.transect_id
left join powers on measured.transect_id = powers.transect_id
cross join parameters
order by measured.start_utc, measured.transect_id
