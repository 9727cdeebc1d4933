{{ config(meta={'part': 'inventory'}) }}

select
    region,
    year,
    month,
    cover,
    {{ sum_masses() }}
from {{ ref('fct_state_monthly_emissions') }}
group by all
