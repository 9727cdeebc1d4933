{{ config(meta={'part': 'inventory'}) }}

select
    county_fips,
    state,
    cast(year(burn_date) as integer) as year,
    cast(month(burn_date) as integer) as month,
    {{ sum_masses() }}
from {{ ref('int_county_days') }}
group by all
