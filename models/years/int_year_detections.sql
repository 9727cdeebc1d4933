{{ config(materialized='view', meta={'slice': 'fire_year', 'observations': true}) }}

select
    x_m,
    y_m,
    detected_at_utc,
    sensor,
    scan_km,
    is_repeat
from {{ ref('int_detections') }}
-- A local day may begin or end on the UTC day before or after.
where detected_at_utc >= {{ first_day() }} - 1 and detected_at_utc < {{ last_day() }} + 2
