{{ config(materialized='view', meta={'part': 'occurrences'}) }}

select
    occurrences.* exclude (is_repeat),
    year(occurrences.start_date) as fire_year,
    sqrt(occurrences.area_m2 / pi()) as radius_m,
    case
        when occurrences.is_repeat then 'repeats another record of the same fire'
        when matches.fire_id is not null
            then concat('the same fire as ', matches.matched_fire_id, ', by ', matches.matched_by)
        when occurrences.area_m2 < settings.min_occurrence_area_m2
            then format('smaller than {:g} ha', settings.min_occurrence_area_m2 / 10000)
    end as rejection
from {{ ref('int_occurrences') }} as occurrences
left join {{ ref('int_occurrence_matches') }} as matches on occurrences.fire_id = matches.fire_id
cross join {{ ref('int_settings') }} as settings
