{{ config(meta={'part': 'mflei'}) }}

select
    moisture_regime,
    moisture_class,
    up_to_percent,
    typical_1000h_percent,
    typical_duff_percent
from {{ ref('moisture_regimes') }}
