{{ config(materialized='view', meta={'part': 'observed_moisture'}) }}

{{ source_notes('fuel_moisture', ref('src_station_moisture')) }}

union all by name

{{ alaskan_notes('fuel_moisture', ref('src_station_moisture')) }}
