{{ config(meta={'part': 'scars'}) }}

select
    'burn_scars' as input,
    file,
    row_number,
    true as is_rejected,
    rejection as reason
from {{ ref('int_scars') }}
where rejection is not null

union all by name

{{ source_notes('burn_scars', ref('src_burn_scars')) }}
