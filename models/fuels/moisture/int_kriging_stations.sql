{{ config(materialized='view') }}

select
    'observed' as origin,
    observed_date,
    x_m,
    y_m,
    cast(null as double) as moisture_1h_percent,
    cast(null as double) as moisture_10h_percent,
    moisture_1000h_percent,
    cast(null as double) as moisture_duff_percent
from {{ ref('int_station_days') }}

union all

select
    'weather' as origin,
    observed_date,
    x_m,
    y_m,
    moisture_1h_percent,
    moisture_10h_percent,
    moisture_1000h_percent,
    moisture_duff_percent
from {{ ref('int_weather_moisture') }}
where site_kind = 'station' and not is_spin_up
