{{ config(meta={'part': 'occurrences'}) }}

with settings as (
    select * from {{ ref('int_settings') }}
),

occurrences as (
    select
        *,
        x_m as min_x_m,
        x_m as max_x_m,
        y_m as min_y_m,
        y_m as max_y_m
    from {{ ref('int_occurrences') }}
    where not is_repeat
),

perimeters as (
    select
        * exclude (fire_id, mtbs_fire_id),
        coalesce(mtbs_fire_id, fire_id) as fire_id
    from {{ ref('int_incident_fires') }}
    union all by name
    select * from {{ ref('int_mtbs_fires') }}
),

by_id as (
    select
        occurrences.fire_id,
        perimeters.fire_id as matched_fire_id,
        'MTBS id' as matched_by,
        1 as precedence,
        0 as distance_m
    from occurrences
    inner join perimeters on occurrences.mtbs_id = perimeters.fire_id
),

occurrence_labels as (
    select
        *,
        unnest([name_key, fire_code]) as label
    from occurrences
),

perimeter_labels as (
    select
        *,
        unnest([name_key, fire_code]) as label
    from perimeters
),

sharing_a_label as (
    select
        occurrences.fire_id,
        perimeters.fire_id as matched_fire_id,
        occurrences.name_key = perimeters.name_key as has_same_name,
        occurrences.fire_code = perimeters.fire_code as has_same_code,
        abs(occurrences.start_date - perimeters.start_date) as days_apart,
        {{ box_distance_m('occurrences', 'perimeters') }} as distance_m
    from occurrence_labels as occurrences
    inner join perimeter_labels as perimeters on occurrences.label = perimeters.label
),

-- Name and code together are enough. Where a record lacks one of them, the other needs a near position.
by_label as (
    select
        pairs.fire_id,
        pairs.matched_fire_id,
        case
            when pairs.has_same_name and pairs.has_same_code then 'name and fire code'
            when pairs.has_same_name then 'name and place'
            else 'fire code and place'
        end as matched_by,
        case when pairs.has_same_name and pairs.has_same_code then 2 else 3 end as precedence,
        pairs.distance_m
    from sharing_a_label as pairs
    cross join settings
    where
        pairs.days_apart <= settings.same_fire_days
        and coalesce(
            pairs.has_same_name and pairs.has_same_code,
            coalesce(pairs.has_same_name, pairs.has_same_code) and pairs.distance_m <= settings.same_fire_reach_m
        )
),

possible_starts as (
    select
        perimeters.*,
        settings.same_size_ratio,
        perimeters.start_date
        + cast(unnest(generate_series(-settings.same_start_days, settings.same_start_days)) as integer) as day
    from perimeters
    cross join settings
),

-- Extracts of the database often lack names and ids; such a record would count its fire twice.
by_likeness as (
    select
        occurrences.fire_id,
        possible_starts.fire_id as matched_fire_id,
        'place, date and size' as matched_by,
        4 as precedence,
        {{ box_distance_m('occurrences', 'possible_starts') }} as distance_m
    from occurrences
    inner join possible_starts on occurrences.start_date = possible_starts.day
    where
        (occurrences.name_key is null or possible_starts.name_key is null)
        -- Nearly all records are too small for any perimeter, and need not be paired with each of their day.
        and occurrences.area_m2 >= (select min(sizes.area_m2 / sizes.same_size_ratio) from possible_starts as sizes)
        and occurrences.area_m2 / possible_starts.area_m2
        between 1 / possible_starts.same_size_ratio and possible_starts.same_size_ratio
        and {{ box_distance_m('occurrences', 'possible_starts') }} <= sqrt(occurrences.area_m2 / pi())
),

matches as (
    select * from by_id
    union all
    select * from by_label
    union all
    select * from by_likeness
)

select
    fire_id,
    matched_fire_id,
    matched_by
from matches
qualify row_number() over (partition by fire_id order by precedence, distance_m, matched_fire_id) = 1
