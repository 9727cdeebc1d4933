{{ config(meta={'part': 'trees'}) }}

select
    fuel_code,
    plots,
    mean_tons_per_acre,
    weibull_shape,
    weibull_scale
from {{ ref('int_canopy_fuel') }}
