{{ config(meta={'part': 'uncertainty', 'per': 'calendar_year'}) }}

with totals as (
    select
        'fire' as scope,
        fires.fire_id as scope_key,
        {{ masses_of('fires') }}
    from {{ ref('int_calendar_fires') }} as fires

    union all

    select
        case when grouping(state) = 0 then 'state_year' else 'year' end as scope,
        concat_ws('-', state, year(burn_date)) as scope_key,
        {{ sum_masses() }}
    from {{ ref('int_calendar_county_days') }}
    group by grouping sets ((state, year(burn_date)), (year(burn_date)))
),

best_estimates as (
    select
        scope,
        scope_key,
        {{ unnest_quantities() }}
    from totals
),

memberships as (
    select
        *,
        unnest(['fire', 'state_year', 'year']) as scope,
        unnest([fire_id, concat_ws('-', state, year), cast(year as varchar)]) as scope_key
    from {{ ref('int_calendar_fire_classes') }}
),

distributions as (
    select
        scope,
        scope_key,
        {{ describe_fuel_distributions() }}
    from memberships
    group by scope, scope_key
)

select
    best.scope,
    best.scope_key,
    best.quantity,
    best.best_estimate,
    {{ quantiles_or_zero('simulated', 'best.best_estimate') }},
    simulated.fuel_load_variance_fraction,
    simulated.completeness_variance_fraction,
    simulated.mce_variance_fraction,
    simulated.factor_residual_variance_fraction,
    simulated.class_mean_variance_fraction,
    simulated.regression_variance_fraction,
    distributions.fuel_distribution,
    distributions.fallback_fuel_fraction
from best_estimates as best
left join {{ ref('int_total_quantiles') }} as simulated
    on best.scope = simulated.scope and best.scope_key = simulated.scope_key and best.quantity = simulated.quantity
left join distributions on best.scope = distributions.scope and best.scope_key = distributions.scope_key
order by best.scope, best.scope_key, best.quantity
