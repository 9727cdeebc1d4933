{{ config(materialized='view') }}

select
    published.fire_type,
    published.mce,
    published.mce_sd,
    {% for name in quantity_names()[1:] -%}
        if(settings.tables_emission_factors = 'rebuilt', rebuilt.{{ name }}_g_per_kg, published.{{ name }}_g_per_kg)
            as {{ name }}_g_per_kg,
    {% endfor -%}
    settings.tables_emission_factors = 'rebuilt' as is_rebuilt
from {{ ref('emission_factors') }} as published
left join {{ ref('fct_rebuilt_emission_factors') }} as rebuilt on published.fire_type = rebuilt.fire_type
cross join {{ ref('int_settings') }} as settings
