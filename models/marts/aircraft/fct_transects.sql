{{ config(meta={'part': 'aircraft'}) }}

with settings as (
    select * from {{ ref('int_aircraft_settings') }}
),

-- An excess that is not positive is no smoke, and the paper leaves such cases out.
sums as (
    select
        *,
        excess_co2_ppb > 0 and excess_co_ppb > 0 as has_gases,
        case
            when has_gases and excess_carbon_ug_m3 > 0 and coalesce(excess_pm_ug_m3 > 0, true) then excess_carbon_ug_m3
        end as carbon_ug_m3,
        case when excess_pm_ug_m3 > 0 then excess_pm_ug_m3 end as pm_ug_m3,
        case when excess_ch4_ug_m3 > 0 then excess_ch4_ug_m3 end as ch4_ug_m3
    from {{ ref('int_transect_sums') }}
),

sides as (
    select
        transect_id,
        any_value(background_sides) as background_sides
    from {{ ref('int_transect_readings') }}
    where species = 'co'
    group by transect_id
),

transects as (
    select
        transects.*,
        transects.wind_speed_m_s * transects.ground_speed_m_s as speeds_m2_s2,
        -- The carbon balance: all of the fuel's carbon is in the plume.
        sums.carbon_ug_m3 / settings.fuel_carbon_fraction / 1000 as fuel_mg_m3
    from {{ ref('int_transects') }} as transects
    inner join sums on transects.transect_id = sums.transect_id
    cross join settings
)

select
    transects.transect_id,
    transects.flight,
    transects.fire_name,
    transects.start_utc,
    transects.end_utc,
    transects.longitude,
    transects.latitude,
    transects.altitude_m,
    transects.source_longitude,
    transects.source_latitude,
    transects.transect_method,
    transects.samples,
    transects.duration_s,
    sides.background_sides,
    transects.wind_speed_m_s,
    transects.ground_speed_m_s,
    transects.crossing_angle_deg,
    transects.smoke_age_s,
    transects.smoke_age_method,
    make_timestamp(cast(round((transects.start_s + transects.end_s) / 2 - transects.smoke_age_s) as bigint) * 1000000)
        as emitted_at_utc,
    sums.excess_co_ppb,
    sums.excess_co2_ppb,
    sums.excess_carbon_ug_m3,
    sums.excess_pm_ug_m3,
    sums.missing_species,
    case
        when sums.excess_pm_ug_m3 is null then null
        when transects.oa_to_oc is null then 'default'
        else 'measured'
    end as organic_carbon_method,
    case when sums.has_gases then sums.excess_co2_ppb / (sums.excess_co2_ppb + sums.excess_co_ppb) end as mce,
    sums.excess_co2_ug_m3 / transects.fuel_mg_m3 as co2_factor_g_kg,
    sums.excess_co_ug_m3 / transects.fuel_mg_m3 as co_factor_g_kg,
    sums.ch4_ug_m3 / transects.fuel_mg_m3 as ch4_factor_g_kg,
    sums.pm_ug_m3 / transects.fuel_mg_m3 as pm_factor_g_kg,
    sums.lidar_coverage_fraction,
    sums.plume_thickness_m,
    -- Wiggins et al. (2021), Eq. 5.
    case
        when sums.carbon_ug_m3 > 0 and sums.carbon_kg_s_m2 > 0 then transects.speeds_m2_s2 * sums.carbon_kg_s_m2
    end as carbon_flux_kg_s,
    case
        when sums.pm_ug_m3 > 0 and sums.pm_kg_s_m2 > 0 then transects.speeds_m2_s2 * sums.pm_kg_s_m2
    end as pm_flux_kg_s,
    sums.mass_extinction_m2_g,
    sums.optical_thickness,
    -- Eq. 8 times the fire's power.
    case when sums.optical_thickness > 0 then sums.optical_thickness end
    * transects.speeds_m2_s2 * transects.duration_s / sums.mass_extinction_m2_g / 1000 as lidar_pm_flux_kg_s
from transects
inner join sums on transects.transect_id = sums.transect_id
inner join sides on transects.transect_id = sides.transect_id
