{{ config(meta={'part': 'inventory'}) }}

with ranked as (
    select
        pm25_kg,
        row_number() over (order by pm25_kg desc) as position,
        count(*) over () as cell_days
    from {{ ref('fct_grid_daily_emissions') }}
    where pm25_kg > 0 and not {{ is_alaskan('y_m') }}
),

percents as (
    {{ top_percents() }}
),

cuts as (
    select
        ranked.*,
        percents.top_percent,
        cast(ceil(ranked.cell_days * percents.top_percent / 100) as bigint) as top_cell_days
    from ranked
    cross join percents
)

select
    top_percent,
    cell_days,
    top_cell_days,
    fsum(pm25_kg) filter (where position <= top_cell_days) / fsum(pm25_kg) as pm25_fraction
from cuts
group by all
