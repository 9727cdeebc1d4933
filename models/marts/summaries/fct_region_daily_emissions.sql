{{ config(meta={'part': 'inventory'}) }}

select
    region,
    burn_date,
    {{ sum_masses() }}
from {{ ref('int_county_days') }}
group by all
