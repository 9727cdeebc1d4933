{{ config(meta={'part': 'mflei'}) }}

select
    fire_type,
    component,
    intercept,
    per_1000h_percent,
    per_duff_percent
from {{ ref('int_log_equations') }}
