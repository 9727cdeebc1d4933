{{ config(meta={'part': 'inventory'}) }}

select
    region,
    year,
    case
        when month in (12, 1, 2) then 'winter'
        when month in (3, 4, 5) then 'spring'
        when month in (6, 7, 8) then 'summer'
        when month in (9, 10, 11) then 'autumn'
    end as season,
    {{ sum_masses() }}
from {{ ref('fct_region_monthly_emissions') }}
group by all
