{{ config(meta={'part': 'power'}) }}

{{ source_notes('goes_fires', ref('src_goes_fires')) }}

union all by name

{{ source_notes('hms_fires', ref('src_hms_fires')) }}

union all by name

select
    records.input,
    records.file,
    records.row_number,
    true as is_rejected,
    'repeats another record of the same pixel and scan' as reason
from {{ ref('int_power_records') }} as records
anti join {{ ref('int_power_detections') }} as kept on records.file = kept.file and records.row_number = kept.row_number
where records.rejection is null
