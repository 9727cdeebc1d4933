{{ config(meta={'part': 'inventory'}) }}

select
    state,
    region,
    cast(year(burn_date) as integer) as year,
    cast(month(burn_date) as integer) as month,
    cover,
    {{ sum_masses() }}
from {{ ref('int_county_days') }}
group by all
