{{ config(meta={'per': 'fire_year'}) }}

select
    burned_area_source as burned_area,
    mapping_method as mapping,
    burn_date_method as burn_date,
    severity_method as severity,
    cover_method as cover,
    loading_method as loading,
    moisture_method as moisture,
    completeness_method as completeness,
    energy_method as energy,
    coefficient_method as coefficient,
    count(*) as pixels,
    fsum(mapped_area_m2) as mapped_area_m2,
    {{ sum_masses() }}
from {{ ref('fct_pixel_emissions') }}
group by all
