{{ config(meta={'part': 'scars'}) }}

select
    blocks.fire_id,
    blocks.fire_year,
    scars.x_m,
    scars.y_m,
    settings.cell_size_m ** 2 as mapped_area_m2,
    'nearest_cell' as mapping_method,
    'burn_scar' as burned_area_source,
    scars.burn_date as claim_date,
    scars.file,
    scars.row_number
from {{ ref('int_scars') }} as scars
inner join {{ ref('int_scar_fire_blocks') }} as blocks
    on scars.block_x = blocks.block_x and scars.block_y = blocks.block_y and scars.burn_date = blocks.burn_date
cross join {{ ref('int_settings') }} as settings
where scars.rejection is null
