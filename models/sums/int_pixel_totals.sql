{{ config(meta={'per': 'fire_year'}) }}

select {{ sum_masses() }}
from {{ ref('fct_pixel_emissions') }}
