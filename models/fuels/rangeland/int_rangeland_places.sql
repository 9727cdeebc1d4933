{{ config(meta={'part': 'rangeland'}) }}

-- Where the rasters are read: fires' herb and shrub cells, and soil sites, which count as herb.
select
    cells.pixel_key as place,
    cells.fire_year,
    cover.fuel_code,
    cells.x_m,
    cells.y_m
from {{ ref('int_mapped_cells') }} as cells
inner join {{ ref('int_cell_cover') }} as cover on cells.pixel_key = cover.pixel_key
where cover.fuel_code in (1, 2)

union all

select
    place,
    null as fire_year,
    1 as fuel_code,
    x_m,
    y_m
from {{ ref('src_soil_production') }}
where rejection is null and x_m is not null
