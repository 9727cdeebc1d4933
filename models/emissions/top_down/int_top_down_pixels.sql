{{ config(materialized='view', meta={'part': 'top_down'}) }}

select
    cells.*,
    fires.fire_year,
    fires.mapping_method,
    states.state,
    states.region,
    factors.factor_group,
    'detections' as burned_area_source,
    'radiative_power' as burn_date_method,
    'one_factor_group' as cover_method,
    {% for name in ['cover', 'moisture_regime', 'moisture_source'] -%}
        cast(null as varchar) as {{ name }},
    {% endfor -%}
    {% for name in ['severity_method', 'loading_method', 'moisture_method'] -%}
        cast(null as varchar) as {{ name }},
    {% endfor -%}
    {% for name in ['moisture_1000h_percent', 'prefire_fuel_kg_m2', 'mapped_area_m2', 'burned_area_m2'] -%}
        cast(null as double) as {{ name }},
    {% endfor -%}
    cells.energy_mj * settings.fuel_kg_mj as fuel_consumed_kg,
    {% for gas in ['co2', 'co', 'ch4'] -%}
        cells.energy_mj * settings.fuel_kg_mj * factors.{{ gas }}_g_per_kg / 1000 as {{ gas }}_kg,
    {% endfor -%}
    cells.energy_mj * cells.coefficient_kg_mj * factors.pm25_g_per_kg / factors.tpm_g_per_kg as pm25_kg
from {{ ref('int_top_down_cells') }} as cells
inner join {{ ref('int_top_down_fires') }} as fires on cells.fire_id = fires.fire_id
left join {{ ref('states') }} as states on left(cells.county_fips, 2) = states.state_fips
cross join {{ ref('int_top_down_settings') }} as settings
left join {{ ref('top_down_factors') }} as factors on settings.top_down_factor_group = factors.factor_group
