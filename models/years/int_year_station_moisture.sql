{{ config(materialized='view', meta={'slice': 'fire_year', 'observations': true}) }}

with gaps as (
    select cast(stations_max_gap_days as integer) as longest_days from {{ ref('int_settings') }}
)

select
    station_id,
    observed_date,
    x_m,
    y_m,
    moisture_1000h_percent,
    rejection
from {{ ref('src_station_moisture') }}
cross join gaps
-- A gap is filled from the observations on either side of it.
where rejection is null and observed_date between {{ first_day() }} - longest_days and {{ last_day() }} + longest_days
