{{ config(meta={'part': 'trees'}) }}

select
    stands.fuel_code,
    count(*) as plots,
    avg(stands.tons_per_acre order by stands.tons_per_acre) as mean_tons_per_acre,
    min(fits.weibull_shape) as weibull_shape,
    min(fits.weibull_scale) as weibull_scale
from {{ ref('int_canopy_stands') }} as stands
inner join {{ ref('int_canopy_fits') }} as fits on stands.fuel_code = fits.fuel_code
where stands.exclusion is null
group by stands.fuel_code
