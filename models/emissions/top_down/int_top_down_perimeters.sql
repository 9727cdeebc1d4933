{{ config(meta={'part': 'top_down'}) }}

with incidents as (
    select * from {{ ref('int_incident_fires') }}
),

fires as (
    select
        mtbs.fire_id,
        mtbs.fire_name,
        mtbs.fire_type,
        mtbs.start_date,
        (
            select max(incidents.containment_date) from incidents
            where incidents.mtbs_fire_id = mtbs.fire_id
        ) as containment_date,
        mtbs.file
    from {{ ref('int_mtbs_fires') }} as mtbs

    union all by name

    select
        fire_id,
        fire_name,
        start_date,
        containment_date,
        file
    from incidents
    where mtbs_fire_id is null
),

shapes as (
    select
        'mtbs_perimeters' as input,
        file,
        row_number,
        fire_id,
        geometry
    from {{ ref('src_mtbs_perimeters') }}
    where rejection is null

    union all

    select
        'incident_perimeters' as input,
        perimeters.file,
        perimeters.row_number,
        coalesce(incidents.mtbs_fire_id, incidents.fire_id) as fire_id,
        perimeters.geometry
    from {{ ref('int_incident_perimeters') }} as perimeters
    inner join incidents on perimeters.fire_id = incidents.fire_id
)

select
    shapes.*,
    fires.fire_name,
    fires.fire_type,
    fires.start_date,
    fires.containment_date,
    fires.file as fire_file,
    fires.start_date - settings.detection_margin_days as window_start,
    coalesce(
        fires.containment_date + settings.detection_margin_days,
        fires.start_date + cast(settings.defaults_detection_window_days as integer)
    ) as window_end
from shapes
inner join fires on shapes.fire_id = fires.fire_id
cross join {{ ref('int_settings') }} as settings
