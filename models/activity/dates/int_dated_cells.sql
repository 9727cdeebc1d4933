{{ config(materialized='view', meta={'per': 'fire_year'}) }}

select
    cells.*,
    states.region,
    dates.burn_date,
    dates.burn_date_method
from {{ ref('int_mapped_cells') }} as cells
left join {{ ref('states') }} as states on cells.state = states.state
left join {{ ref('int_burn_dates') }} as dates on cells.pixel_key = dates.pixel_key
