{{ config(meta={'part': 'uncertainty'}) }}

with load_bins as (
    select
        fuel_code,
        round(unnest(generate_series(1, load_bins)) * load_step_kg_m2, 6) as load_kg_m2
    from {{ ref('rangeland_spreads') }}
),

classes as (
    select
        classes.* exclude (load_kg_m2),
        coalesce(load_bins.load_kg_m2, classes.load_kg_m2) as load_kg_m2
    from {{ ref('int_error_classes') }} as classes
    left join load_bins on classes.fuel_code = load_bins.fuel_code
),

best_estimates as (
    select
        classes.*,
        ratios.* exclude (class_id),
        classes.load_kg_m2 * classes.consumed_fraction * coalesce(factors.factor_g_per_kg / 1000, 1) as best_estimate
    from classes
    inner join {{ ref('int_class_quantiles') }} as ratios on classes.class_id = ratios.class_id
    left join {{ ref('int_error_factors') }} as factors
        on classes.fire_type = factors.fire_type and ratios.quantity = factors.species
)

select
    fuel_code,
    moisture_regime,
    burn_severity,
    load_kg_m2,
    load_cv,
    quantity,
    best_estimate,
    {% for name in quantile_names() -%}
        best_estimate * {{ name }} as {{ name }},
    {% endfor -%}
    fuel_distribution,
    understory_distribution
from best_estimates
