{{ config(meta={'part': 'power'}) }}

with records as (
    select * from {{ ref('int_power_records') }}
    where rejection is null
),

scanned as (
    select * from {{ ref('src_goes_fires') }}
    where rejection is null
),

-- HMS copies its GOES points from the scans, but need not put them in the same place.
copies as (
    select distinct
        records.file,
        records.row_number
    from records
    inner join scanned on records.satellite = scanned.satellite and records.detected_at_utc = scanned.detected_at_utc
    cross join {{ ref('power_parameters') }} as limits
    where
        records.input = 'hms_fires'
        and (records.x_m - scanned.x_m) ** 2 + (records.y_m - scanned.y_m) ** 2 <= limits.same_scan_m ** 2
)

select
    records.input,
    records.file,
    records.row_number,
    records.sensor,
    records.satellite,
    sensors.is_geostationary,
    records.detected_at_utc,
    records.longitude,
    records.latitude,
    records.x_m,
    records.y_m,
    coalesce(records.pixel_size_m, sensors.pixel_size_m) as pixel_size_m,
    records.frp_mw
from records
left join {{ ref('power_sensors') }} as sensors on records.sensor = sensors.sensor
anti join copies on records.file = copies.file and records.row_number = copies.row_number
-- Of the records of one pixel in one scan, one with a power is kept.
qualify row_number() over (
    partition by records.satellite, records.detected_at_utc, round(records.longitude, 3), round(records.latitude, 3)
    order by -records.frp_mw nulls last, records.longitude, records.latitude, records.file, records.row_number
) = 1
