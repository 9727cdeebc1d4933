{{ config(meta={'part': 'inventory'}) }}

with ranked as (
    select
        scope,
        area,
        pm25_kg,
        row_number() over (partition by scope, area order by pm25_kg desc nulls last) as position
    from {{ ref('int_area_days') }}
    where burn_date is not null
),

period as (
    select cast(sum(calendar_days) as bigint) as period_days from {{ ref('int_period_years') }}
),

percents as (
    {{ top_percents() }}
),

cuts as (
    select
        percents.top_percent,
        period.period_days,
        cast(ceil(period.period_days * percents.top_percent / 100) as bigint) as top_days
    from period
    cross join percents
)

select
    ranked.scope,
    ranked.area,
    cuts.top_percent,
    cuts.period_days,
    cuts.top_days,
    fsum(ranked.pm25_kg) filter (where ranked.position <= cuts.top_days)
    / nullif(fsum(ranked.pm25_kg), 0) as pm25_fraction
from ranked
cross join cuts
group by all
