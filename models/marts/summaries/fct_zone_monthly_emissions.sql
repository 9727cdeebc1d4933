{{ config(meta={'part': 'zones'}) }}

select
    layer,
    zone,
    year,
    month,
    {{ sum_masses() }}
from {{ ref('int_zone_sums') }}
group by all
