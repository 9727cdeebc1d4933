{{ config(meta={'part': 'power'}) }}

select
    fire_id,
    satellite,
    detected_at_utc,
    fsum(frp_mw) as frp_mw,
    cast(count(*) as integer) as pixels,
    cast(count(*) - count(frp_mw) as integer) as pixels_without_power
from {{ ref('int_power_matches') }}
group by fire_id, satellite, detected_at_utc
