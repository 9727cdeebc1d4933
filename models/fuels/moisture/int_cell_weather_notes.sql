{{ config(meta={'part': 'cell_weather'}) }}

with areas as (
    select
        estimates.pixel_key is null as is_unserved,
        sum(cells.mapped_area_m2) as area_m2
    from {{ ref('int_mapped_cells') }} as cells
    left join {{ ref('int_estimated_moisture') }} as estimates
        on cells.pixel_key = estimates.pixel_key and estimates.moisture_duff_percent is not null
    where estimates.pixel_key is null or estimates.uses_spin_up
    group by is_unserved
)

select
    'weather' as input,
    false as is_rejected,
    format(
        case
            when is_unserved then '{:.2f} km2 of fire have no weather within reach on their day'
            else '{:.2f} km2 of fire take moisture from weather in spin-up; start the weather earlier'
        end,
        area_m2 / 1e6
    ) as reason,
    area_m2
from areas
