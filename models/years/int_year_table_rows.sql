{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select * exclude (file, row_number, warning) from {{ ref('int_table_rows') }}
where burn_date between {{ first_day() }} and {{ last_day() }}
