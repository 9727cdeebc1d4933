with plot_counts as (
    select
        fuel_code,
        min(origin) as origin,
        count(*) as plots
    from {{ ref('int_sampled_plots') }}
    group by fuel_code
),

spreads as (
    select
        max(log_sd) filter (where stratum = 'surface') as surface_log_sd,
        max(log_sd) filter (where stratum = 'understory') as understory_log_sd
    from {{ ref('fallback_spreads') }}
),

canopy as (
    select
        fuel_code,
        mean_kg_m2,
        weibull_shape,
        weibull_scale_tons_per_acre
    from {{ ref('canopy_weibull') }}
    where fuel_code not in (select chosen.fuel_code from {{ ref('int_rebuilt_canopy') }} as chosen)
    union all
    select
        chosen.fuel_code,
        chosen.load_kg_m2 as mean_kg_m2,
        fits.weibull_shape,
        fits.weibull_scale as weibull_scale_tons_per_acre
    from {{ ref('int_rebuilt_canopy') }} as chosen
    inner join {{ ref('int_canopy_fuel') }} as fits on chosen.fuel_code = fits.fuel_code
),

forest as (
    select
        classes.*,
        classes.load_kg_m2 * classes.consumed_fraction as consumed_kg_m2,
        coalesce(plot_counts.origin, 'lognormal') as fuel_distribution,
        case
            when classes.fuel_code in (select given.fuel_code from {{ ref('int_understory_loads') }} as given)
                then 'given'
            else 'lognormal'
        end as understory_distribution,
        spreads.*,
        canopy.weibull_shape as canopy_shape,
        -- A replaced canopy load moves its distribution with it.
        canopy.weibull_scale_tons_per_acre * {{ kg_m2_per_ton_acre() }} * loads.canopy_kg_m2 / canopy.mean_kg_m2
            as canopy_scale_kg_m2,
        -- A load without a count of plots is taken to rest on as few as any in Table 4.
        coalesce(plot_counts.plots, nullif(loads.plots, 0), 30) as plots
    from {{ ref('int_fuel_classes') }} as classes
    inner join {{ ref('int_forest_loads') }} as loads on classes.fuel_code = loads.fuel_code
    left join canopy on classes.fuel_code = canopy.fuel_code
    left join plot_counts on classes.fuel_code = plot_counts.fuel_code
    cross join spreads
),

-- A truncated normal keeps its shape as its mean grows, so one class of 1 kg/m2 serves every bin of load.
rangeland as (
    select
        classes.* exclude (moisture_regime, burn_severity),
        classes.consumed_fraction as consumed_kg_m2,
        'truncated_normal' as fuel_distribution,
        round(unnest(generate_series(1, bins.cv_bins)) * bins.cv_step, 6) as load_cv,
        bins.mean_cv
    from {{ ref('int_fuel_classes') }} as classes
    inner join {{ ref('rangeland_spreads') }} as bins on classes.fuel_code = bins.fuel_code
    where classes.moisture_regime = 'dry' and classes.burn_severity = 2
),

classes as (
    select * from forest
    union all by name
    select * from rangeland
)

select
    {{ class_id('classes') }} as class_id,
    *
from classes
