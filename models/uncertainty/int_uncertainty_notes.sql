{{ config(meta={'part': 'uncertainty'}) }}

with surface_loads as (
    select
        class_id,
        sum(load_kg_m2) as load_kg_m2
    from {{ ref('int_error_components') }}
    where stratum = 'surface'
    group by class_id
),

best_estimates as (
    select
        classes.fuel_code,
        min(surface_loads.load_kg_m2) as load_kg_m2
    from {{ ref('int_error_classes') }} as classes
    inner join surface_loads on classes.class_id = surface_loads.class_id
    group by classes.fuel_code
),

plot_totals as (
    select
        fuel_code,
        origin,
        list_sum([*columns('_kg_m2$')]) as load_kg_m2
    from {{ ref('int_sampled_plots') }}
)

select
    case plot_totals.origin when 'plot_table' then 'fuel_plots' else 'fia_tables' end as input,
    false as is_rejected,
    format(
        'the {} plots of fuel code {} average {:.2f} kg/m2 of surface fuel, and the best estimate rests on {:.2f}; '
        || 'the quantiles follow the plots',
        count(*),
        plot_totals.fuel_code,
        avg(plot_totals.load_kg_m2),
        best_estimates.load_kg_m2
    ) as reason
from plot_totals
inner join best_estimates on plot_totals.fuel_code = best_estimates.fuel_code
group by plot_totals.origin, plot_totals.fuel_code, best_estimates.load_kg_m2
having abs(avg(plot_totals.load_kg_m2) - best_estimates.load_kg_m2) > 0.1 * best_estimates.load_kg_m2
