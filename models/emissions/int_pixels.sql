{{ config(materialized='view', meta={'per': 'fire_year'}) }}

with pixels as (
    select * from {{ ref('int_mflei_pixels') }}
    union all by name
    select * from {{ ref('int_wfeis_pixels') }}
    union all by name
    select * from {{ ref('int_wfei_pixels') }}
    union all by name
    select * from {{ ref('int_top_down_pixels') }}
)

select
    pixels.*,
    coalesce(time_zones.utc_offset_hours, states.utc_offset_hours) as utc_offset_hours
from pixels
left join {{ ref('states') }} as states on pixels.state = states.state
left join {{ ref('county_time_zones') }} as time_zones on pixels.county_fips = time_zones.county_fips
