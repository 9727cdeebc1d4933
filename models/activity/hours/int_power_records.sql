{{ config(materialized='view') }}

select
    'goes_fires' as input,
    *
from {{ ref('src_goes_fires') }}

union all by name

select
    'hms_fires' as input,
    *
from {{ ref('src_hms_fires') }}
