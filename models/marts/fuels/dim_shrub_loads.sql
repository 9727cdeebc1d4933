{{ config(meta={'part': 'rangeland'}) }}

select
    stands.equation,
    stands.coding as height_coding,
    stands.code as height_code,
    covers.coding as cover_coding,
    covers.code as cover_code,
    stands.at_low_height_kg_ha * covers.cover_percent / 100 as at_low_height_kg_ha,
    stands.load_kg_ha * covers.cover_percent / 100 as load_kg_ha,
    stands.at_high_height_kg_ha * covers.cover_percent / 100 as at_high_height_kg_ha,
    stands.low_kg_ha * covers.cover_percent / 100 as low_kg_ha,
    stands.high_kg_ha * covers.cover_percent / 100 as high_kg_ha
from {{ ref('int_shrub_stands') }} as stands
cross join {{ ref('shrub_covers') }} as covers
