{{ config(meta={'part': 'top_down'}) }}

with detections as (
    select
        'active_fires' as input,
        file,
        row_number,
        sensor,
        satellite,
        false as is_geostationary,
        detected_at_utc,
        x_m,
        y_m,
        frp_mw,
        is_repeat
    from {{ ref('int_detections') }}
    union all
    select
        input,
        file,
        row_number,
        sensor,
        satellite,
        is_geostationary,
        detected_at_utc,
        x_m,
        y_m,
        frp_mw,
        false as is_repeat
    from {{ ref('int_power_detections') }}
)

select
    detections.* exclude (x_m, y_m),
    {{ cell_centre('detections.x_m', 'settings.cell_size_m') }} as x_m,
    {{ cell_centre('detections.y_m', 'settings.cell_size_m') }} as y_m
from detections
cross join {{ ref('int_settings') }} as settings
