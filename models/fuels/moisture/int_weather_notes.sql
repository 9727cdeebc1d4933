{{ config(meta={'part': 'weather'}) }}

{%- set messages = {
    'is_noon_estimated': 'take the highest temperature and lowest humidity for the midday observation',
    'is_sky_estimated': 'have no sky code, and count as clear if dry and overcast if not',
    'is_rain_duration_estimated': 'have hours of rain estimated from its amount and moisture.climate_class',
    'is_humidity_capped': 'have a humidity above 100%, which is taken as 100%',
    'follows_gap': 'follow a gap in the weather',
    'is_spin_up': 'are in spin-up, and still show their starting values',
} -%}

{{ source_notes('weather', ref('src_station_weather')) }}

union all by name

{{ source_notes('weather', ref('int_gridded_weather')) }}

{% for flag, message in messages.items() %}
    union all by name

    select
        'weather' as input,
        false as is_rejected,
        format('{} of {} site-days {{ message }}', count(*) filter (where {{ flag }}), count(*)) as reason
    from {{ ref('int_weather_moisture') }}
    having bool_or({{ flag }})
{% endfor %}
