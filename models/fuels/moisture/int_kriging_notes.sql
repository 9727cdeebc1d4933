{{ config(meta={'part': 'kriging'}) }}

{{ source_notes('ecoregions', ref('src_ecoregions')) }}

union all by name

select
    'ecoregions' as input,
    false as is_rejected,
    format(
        '{:.2f} km2 of fire are not kriged: outside every ecoregion, or without a station past spin-up on their day',
        sum(cells.mapped_area_m2) / 1e6
    ) as reason,
    sum(cells.mapped_area_m2) as area_m2
from {{ ref('int_mapped_cells') }} as cells
anti join {{ ref('int_kriged_moisture') }} as kriged on cells.pixel_key = kriged.pixel_key
having count(*) > 0
