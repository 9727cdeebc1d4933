{{ config(meta={'part': 'trees'}) }}

select
    'canopy_fuel' as table_name,
    canopy.fuel_code,
    'canopy' as component,
    canopy.mean_tons_per_acre * {{ kg_m2_per_ton_acre() }} as load_kg_m2,
    canopy.plots as observations
from {{ ref('int_canopy_fuel') }} as canopy
cross join {{ ref('int_settings') }} as settings
where
    settings.tables_canopy_fuel = 'rebuilt'
    and canopy.plots >= settings.tables_min_plots
    and canopy.weibull_shape is not null
