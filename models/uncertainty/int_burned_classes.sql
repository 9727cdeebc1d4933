{{ config(materialized='view', meta={'per': 'fire_year'}) }}

select
    pixels.fire_id,
    pixels.fire_year,
    pixels.state,
    pixels.cell_id,
    pixels.burn_date,
    classes.class_id,
    classes.fuel_distribution,
    classes.fuel_distribution = 'lognormal' or coalesce(pixels.load_cv_method = 'assumed', false) as is_fallback,
    pixels.fuel_consumed_kg
from {{ ref('fct_pixel_emissions') }} as pixels
inner join {{ ref('int_error_classes') }} as classes on {{ class_id('pixels') }} = classes.class_id
where pixels.fuel_consumed_kg > 0
