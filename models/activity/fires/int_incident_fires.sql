{{ config(meta={'part': 'incidents'}) }}

with settings as (
    select * from {{ ref('int_settings') }}
),

mtbs as (
    select * from {{ ref('int_mtbs_fires') }}
),

incidents as (
    select
        fire_id,
        arg_max(fire_name, (observed_at, fire_name)) as fire_name,
        arg_max(name_key, (observed_at, fire_name)) as name_key,
        min(fire_code) as fire_code,
        min(irwin_id) as irwin_id,
        coalesce(min(start_date), cast(min(observed_at) as date)) as start_date,
        min(start_date) is not null as has_stated_start,
        max(containment_date) as containment_date,
        max(observed_at) as last_observed_at,
        max(area_m2) as area_m2,
        min(min_x_m) as min_x_m,
        min(min_y_m) as min_y_m,
        max(max_x_m) as max_x_m,
        max(max_y_m) as max_y_m,
        max(file) as file,
        arg_max(row_number, (file, row_number)) as row_number
    from {{ ref('int_incident_perimeters') }}
    group by fire_id
),

matches as (
    select
        incidents.fire_id,
        mtbs.fire_id as mtbs_fire_id,
        0 as distance_m
    from incidents
    inner join mtbs on upper(incidents.fire_id) = mtbs.fire_id

    union all

    select
        incidents.fire_id,
        mtbs.fire_id as mtbs_fire_id,
        0 as distance_m
    from incidents
    inner join mtbs on incidents.irwin_id = mtbs.irwin_id

    union all

    -- Names repeat from place to place and from year to year, so a name alone is not enough.
    select
        incidents.fire_id,
        mtbs.fire_id as mtbs_fire_id,
        1 + {{ box_distance_m('incidents', 'mtbs') }} as distance_m
    from incidents
    inner join mtbs on incidents.name_key = mtbs.name_key
    cross join settings
    where
        abs(incidents.start_date - mtbs.start_date) <= settings.same_fire_days
        and {{ box_distance_m('incidents', 'mtbs') }} <= settings.same_fire_reach_m
),

best_matches as (
    select
        fire_id,
        arg_min(mtbs_fire_id, (distance_m, mtbs_fire_id)) as mtbs_fire_id
    from matches
    group by fire_id
)

select
    incidents.*,
    best_matches.mtbs_fire_id
from incidents
left join best_matches on incidents.fire_id = best_matches.fire_id
