{{ config(meta={'part': 'inventory', 'per': 'fire_year'}) }}

select
    fire_id,
    burn_date,
    {{ sum_masses() }}
from {{ ref('fct_pixel_emissions') }}
group by fire_id, burn_date
order by fire_id, burn_date
