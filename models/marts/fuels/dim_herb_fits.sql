{{ config(meta={'part': 'rangeland'}) }}

select
    vegetation_type,
    sites,
    intercept_kg_ha,
    slope_kg_ha,
    r_squared,
    least_ndvi,
    greatest_ndvi,
    is_usable
from {{ ref('int_herb_fits') }}
