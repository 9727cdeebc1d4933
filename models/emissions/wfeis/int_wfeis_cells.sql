{{ config(materialized='view', meta={'part': 'wfeis', 'per': 'fire_year'}) }}

select
    cells.*,
    canopy.canopy_consumption_pct,
    canopy.canopy_method,
    settings.consume_shrub_blackened_pct as shrub_blackened_pct
from {{ ref('int_fuelbed_cells') }} as cells
left join {{ ref('int_canopy_consumption') }} as canopy on cells.fuelbed_number = canopy.fuelbed_number
cross join {{ ref('int_settings') }} as settings
