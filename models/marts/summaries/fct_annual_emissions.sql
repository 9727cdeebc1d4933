{{ config(meta={'part': 'inventory'}) }}

select
    region,
    year,
    {{ sum_masses() }}
from {{ ref('fct_region_monthly_emissions') }}
group by all
