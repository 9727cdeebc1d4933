{{ config(meta={'part': 'plots'}) }}

select
    fuel_code,
    plots,
    {{ surface_loads() }}
from {{ ref('int_surface_fuel') }}
order by fuel_code
