{{ config(meta={'part': 'plots'}) }}

select
    fuel_code,
    plot_id,
    origin,
    {{ surface_loads() }}
from {{ ref('int_surface_plots') }}
order by fuel_code, origin, plot_id
