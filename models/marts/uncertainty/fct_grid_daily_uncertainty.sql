{{ config(meta={'part': 'uncertainty', 'per': 'calendar_year'}) }}

with best_estimates as (
    select
        cell_id,
        burn_date,
        burned_pixels,
        {{ unnest_quantities() }}
    from {{ ref('fct_grid_daily_emissions') }}
),

distributions as (
    select
        cell_id,
        burn_date,
        {{ describe_fuel_distributions() }}
    from {{ ref('int_cell_day_groups') }}
    group by cell_id, burn_date
)

select
    best.cell_id,
    best.burn_date,
    best.quantity,
    best.best_estimate,
    {{ quantiles_or_zero('simulated', 'best.best_estimate') }},
    (simulated.q75 - simulated.q25) / nullif(best.best_estimate, 0) as relative_interquartile_range,
    (simulated.q90 - simulated.q10) / nullif(best.best_estimate, 0) as relative_interdecile_range,
    best.burned_pixels,
    best.burned_pixels * {{ independent_pixel_fraction() }} <= 4 as has_few_pixels,
    distributions.fuel_distribution,
    distributions.fallback_fuel_fraction
from best_estimates as best
left join {{ ref('int_cell_day_quantiles') }} as simulated
    on best.cell_id = simulated.cell_id and best.burn_date = simulated.burn_date and best.quantity = simulated.quantity
left join distributions on best.cell_id = distributions.cell_id and best.burn_date = distributions.burn_date
order by best.cell_id, best.burn_date, best.quantity
