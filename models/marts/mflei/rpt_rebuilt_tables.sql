{{ config(meta={'part': 'mflei'}) }}

select distinct
    table_name,
    cast(fuel_code as varchar) as class_key,
    observations
from {{ ref('int_rebuilt_loads') }}

union all

select
    'emission_factors' as table_name,
    fire_type as class_key,
    fires as observations
from {{ ref('fct_rebuilt_emission_factors') }}
where (select settings.tables_emission_factors from {{ ref('int_settings') }} as settings) = 'rebuilt'

union all

select distinct
    'completeness' as table_name,
    fire_type as class_key,
    null as observations
from {{ ref('int_completeness') }}
where is_rebuilt
