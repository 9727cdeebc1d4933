{{ config(meta={'part': 'plots'}) }}

select
    fuel_code,
    plot_id,
    'plot_table' as origin,
    {{ surface_loads() }}
from {{ ref('int_table_plots') }}
where rejection is null

union all

select
    fuel_code,
    plot_id,
    'fia_plots' as origin,
    {{ surface_loads() }}
from {{ ref('int_fia_plots') }}
where rejection is null
