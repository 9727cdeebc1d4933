{{ config(meta={'part': 'wfeis'}) }}

select
    coefficient,
    western,
    southern
from {{ ref('consume_coefficients') }}
