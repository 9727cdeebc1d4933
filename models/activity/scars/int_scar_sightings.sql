{{ config(meta={'part': 'scars'}) }}

with settings as (
    select * from {{ ref('int_settings') }}
),

sightings as (
    select
        true as is_scar,
        file,
        row_number,
        x_m,
        y_m,
        scar_date as seen_date
    from {{ ref('src_burn_scars') }}
    where rejection is null

    union all

    select
        false as is_scar,
        detections.file,
        detections.row_number,
        detections.x_m,
        detections.y_m,
        -- A detection has no county, so its longitude gives its time zone.
        cast(
            detections.detected_at_utc
            + to_hours(if(settings.day_boundary = 'local', cast(detections.longitude / 15 as integer), 0)) as date
        ) as seen_date
    from {{ ref('int_detections') }} as detections
    cross join settings
    where not detections.is_repeat
),

placed as (
    select
        sightings.*,
        {{ cell_centre('sightings.x_m', 'settings.cell_size_m') }} as cell_x_m,
        {{ cell_centre('sightings.y_m', 'settings.cell_size_m') }} as cell_y_m
    from sightings
    cross join settings
)

select
    *,
    -- Land cover has no year.
    {{ pixel_key(0, 'cell_x_m', 'cell_y_m') }} as pixel_key
from placed
