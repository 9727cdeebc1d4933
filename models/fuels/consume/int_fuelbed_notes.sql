{{ config(meta={'part': 'consume'}) }}

{{ source_notes('fccs_loadings', ref('src_fccs_loadings')) }}

union all

select
    'fccs_loadings' as input,
    loadings.file,
    loadings.row_number,
    false as is_rejected,
    concat('cover_type ', loadings.cover_type, ' has no SERA factors; emissions by that set are null') as reason
from {{ ref('src_fccs_loadings') }} as loadings
anti join {{ ref('consume_cover_types') }} as cover_types on loadings.cover_type = cover_types.cover_type
where loadings.rejection is null
