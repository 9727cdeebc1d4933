{{ config(materialized='view') }}

{%- set cases -%}
    (select * exclude (file, row_number, rejection, warning) from {{ ref('int_consume_cases') }} where rejection is null)
{%- endset %}

{{ consume(cases, ref('int_fuelbeds')) }}
