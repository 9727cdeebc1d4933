{{ config(materialized='view', meta={'part': 'plots'}) }}

with chosen as (
    select fuel.*
    from {{ ref('int_surface_fuel') }} as fuel
    cross join {{ ref('int_settings') }} as settings
    where settings.tables_surface_fuel = 'rebuilt' and fuel.plots >= settings.tables_min_plots
)

{% for name in surface_components() %}
    select
        'surface_fuel' as table_name,
        fuel_code,
        '{{ name }}' as component,
        {{ name }}_kg_m2 as load_kg_m2,
        plots as observations
    from chosen
    {{ 'union all' if not loop.last }}
{% endfor %}
