{{ config(meta={'per': 'fire_year'}) }}

select
    county_fips,
    state,
    region,
    burn_date,
    cover,
    {{ sum_masses() }}
from {{ ref('fct_pixel_emissions') }}
group by all
