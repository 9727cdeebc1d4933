{{ config(materialized='view', meta={'part': 'mflei'}) }}

select
    'seeds.extra_field_emission_factors' as input,
    true as is_rejected,
    concat(
        'the fire ', fire, ' has an MCE of ', mce, ', but its CO2 and CO give ',
        coalesce(cast(round(implied_mce, 3) as varchar), 'none')
    ) as reason
from {{ ref('fct_field_emission_factors') }}
where is_added and is_flagged
