with shares as (
    -- The empty first branch is all there is in a build without GOES or HMS files.
    select
        cast(null as varchar) as fire_id,
        cast(null as date) as burn_date,
        cast(null as integer) as local_hour,
        cast(null as timestamp) as hour_start_utc,
        cast(null as double) as fraction,
        cast(null as varchar) as satellite,
        cast(null as double) as frp_mw,
        cast(null as varchar) as power_method,
        cast(null as integer) as scans,
        cast(null as integer) as pixels_without_power
    where false
    {{ union_parts({'int_power_shares': 'power'}, follows_select=true) }}
)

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
from shares
