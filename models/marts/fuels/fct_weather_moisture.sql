{{ config(meta={'part': 'weather'}) }}

select
    site_kind,
    site_id,
    observed_date,
    longitude,
    latitude,
    moisture_1h_percent,
    moisture_10h_percent,
    moisture_100h_percent,
    moisture_1000h_percent,
    duff_moisture_code,
    moisture_duff_percent,
    is_spin_up,
    follows_gap,
    is_noon_estimated,
    is_sky_estimated,
    is_rain_duration_estimated,
    is_humidity_capped
from {{ ref('int_weather_moisture') }}
