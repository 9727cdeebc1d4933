{{ config(meta={'part': 'inventory'}) }}

select
    fire_id,
    burn_date,
    cast(local_hour as integer) as hour,  -- noqa: RF04
    hour_start_utc,
    fraction,
    satellite,
    frp_mw,
    power_method,
    cast(scans as integer) as scans,
    cast(pixels_without_power as integer) as pixels_without_power
from {{ ref('int_power_shares') }}
