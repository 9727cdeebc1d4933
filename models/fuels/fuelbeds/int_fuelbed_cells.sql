{{ config(meta={'per': 'fire_year'}) }}

select
    cells.pixel_key,
    cells.fire_id,
    cells.fire_year,
    cells.burn_date,
    cells.longitude,
    cells.latitude,
    cells.x_m,
    cells.y_m,
    cells.state,
    cells.county_fips,
    cells.region,
    cells.mapped_area_m2,
    fuelbeds.* exclude (pixel_key),
    conditions.* exclude (pixel_key),
    conditions.fm_1000hr_pct as moisture_1000h_percent,
    conditions.fm_duff_pct as moisture_duff_percent,
    cells.burned_area_source,
    cells.mapping_method,
    cells.burn_date_method,
    'not_used' as severity_method
from {{ ref('int_dated_cells') }} as cells
left join {{ ref('int_cell_fuelbeds') }} as fuelbeds on cells.pixel_key = fuelbeds.pixel_key
left join {{ ref('int_cell_conditions') }} as conditions on cells.pixel_key = conditions.pixel_key
