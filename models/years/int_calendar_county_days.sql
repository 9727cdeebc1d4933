{{ config(materialized='view', meta={'slice': 'calendar_year'}) }}

select * from {{ ref('int_county_days') }}
where burn_date between {{ first_day() }} and {{ last_day() }}
