{{ config(meta={'part': 'mflei'}) }}

select
    fuel_code,
    moisture_regime,
    burn_severity,
    label,
    cover,
    fire_type,
    load_kg_m2,
    consumed_fraction,
    co2_g_per_kg,
    co_g_per_kg,
    ch4_g_per_kg,
    pm25_g_per_kg
from {{ ref('int_fuel_classes') }}
