{{ config(meta={'part': 'consume_cases'}) }}

select
    'consume_cases' as input,
    file,
    row_number,
    rejection is not null as is_rejected,
    case when rejection is null then warning else concat('case ' || case_id || ': ', rejection) end as reason
from {{ ref('int_consume_cases') }}
where rejection is not null or warning is not null
