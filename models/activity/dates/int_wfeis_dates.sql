{{ config(materialized='view', meta={'part': 'wfeis', 'per': 'fire_year'}) }}

select
    cells.pixel_key,
    coalesce(cells.mcd64_date, progression.burn_date, fires.start_date) as burn_date,
    case
        when cells.mcd64_date is not null then 'mcd64a1'
        when progression.burn_date is not null then 'detections_interpolated'
        when settings.wfeis_burned_area = 'mtbs_progression' then 'start_date_undetected'
        else 'start_date'
    end as burn_date_method
from {{ ref('int_mapped_cells') }} as cells
inner join {{ ref('int_mapped_fires') }} as fires on cells.fire_id = fires.fire_id
left join {{ ref('int_progression_dates') }} as progression on cells.pixel_key = progression.pixel_key
cross join {{ ref('int_settings') }} as settings
