{{ config(meta={'part': 'wfeis'}) }}

select
    stratum,
    stratum_group,
    flaming_fraction,
    smoldering_fraction,
    residual_fraction
from {{ ref('consume_strata') }}
