{{ config(materialized='view', meta={'part': 'detections'}) }}

select
    detections.* exclude (rejection, warning),
    repeats.file is not null as is_repeat
from {{ ref('src_active_fires') }} as detections
left join {{ ref('int_repeated_detections') }} as repeats
    on detections.file = repeats.file and detections.row_number = repeats.row_number
where detections.rejection is null
