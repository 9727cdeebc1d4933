{{ config(meta={'part': 'mflei'}) }}

select
    fuel_code,
    fire_type,
    moisture_regime,
    burn_severity,
    component,
    load_kg_m2,
    consumed_fraction
from {{ ref('int_forest_components') }}
