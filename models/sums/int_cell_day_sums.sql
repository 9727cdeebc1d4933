{{ config(meta={'per': 'fire_year'}) }}

select
    cell_id,
    burn_date,
    min(x_m) as x_m,
    min(y_m) as y_m,
    count(energy_method) as energy_pixels,
    count(nullif(burned_area_m2, 0)) as burned_pixels,
    {{ sum_masses() }}
from {{ ref('fct_pixel_emissions') }}
-- Cells known to be unburned add nothing, and would turn an unknown sum into a zero.
where burned_area_m2 is distinct from 0
group by cell_id, burn_date
