{{ config(materialized='view', meta={'part': 'understory'}) }}

{%- set components = ['herb', 'shrub'] %}

with chosen as (
    select fuel.*
    from {{ ref('int_understory_fuel') }} as fuel
    cross join {{ ref('int_settings') }} as settings
    where settings.tables_surface_fuel = 'rebuilt' and fuel.pixels >= settings.tables_min_plots
)

{% for name in components %}
    select
        'understory_fuel' as table_name,
        fuel_code,
        '{{ name }}' as component,
        {{ name }}_kg_m2 as load_kg_m2,
        pixels as observations
    from chosen
    {{ 'union all' if not loop.last }}
{% endfor %}
