{#- A snapshot stores this query, not its rows, so it names the snapshot's tables without a database. -#}
{{ config(materialized='view', meta={'part': 'uncertainty', 'published_as_view': true}) }}

with ratios as (
    select
        {{ class_id('classes') }} as class_id,
        classes.quantity,
        classes.fuel_distribution,
    {% for name in quantile_names() %}
        classes.{{ name }} / nullif(classes.best_estimate, 0) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('fct_class_uncertainty').identifier }} as classes
    -- All bins of load have the same shape, so any one of them gives the ratios.
    qualify row_number() over (partition by class_id, classes.quantity order by classes.load_kg_m2) = 1
),

quantities as (
    select
        pixels.*,
        {{ class_id('pixels') }} as class_id,
        {{ unnest_quantities() }}
    from {{ ref('fct_pixel_emissions').identifier }} as pixels
)

select
    quantities.fire_id,
    quantities.burn_date,
    quantities.longitude,
    quantities.latitude,
    quantities.cell_id,
    quantities.fuel_code,
    quantities.quantity,
    quantities.best_estimate,
    {% for name in quantile_names() -%}
        case when quantities.best_estimate = 0 then 0 else quantities.best_estimate * ratios.{{ name }} end
            as {{ name }},
    {% endfor -%}
    ratios.fuel_distribution,
    quantities.load_cv_method
from quantities
left join ratios on quantities.class_id = ratios.class_id and quantities.quantity = ratios.quantity
