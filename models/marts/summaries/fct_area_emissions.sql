{{ config(meta={'part': 'inventory'}) }}

select
    scope,
    area,
    (select count(*) from {{ ref('int_period_years') }}) as period_years,
    {{ sum_masses() }}
from {{ ref('int_area_days') }}
group by scope, area
