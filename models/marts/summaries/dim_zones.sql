{{ config(meta={'part': 'zones'}) }}

select
    layer,
    zone,
    crs,
    hex(geometry) as geometry_wkb
from {{ ref('src_zones') }}
where rejection is null
