{{ config(meta={'part': 'mapping'}) }}

with fires as (
    select * from {{ ref('int_perimeter_fires') }}

    union all by name

    select
        fire_id,
        fire_name,
        'occurrence' as burned_area_source,
        fire_year,
        start_date,
        containment_date,
        file,
        row_number
    from {{ ref('int_occurrence_candidates') }}
    where rejection is null
)

select
    fires.*,
    fires.start_date - settings.detection_margin_days as window_start,
    coalesce(
        fires.containment_date + settings.detection_margin_days,
        fires.start_date + cast(settings.defaults_detection_window_days as integer)
    ) as window_end
from fires
cross join {{ ref('int_settings') }} as settings
