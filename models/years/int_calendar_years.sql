{{ config(meta={'part': 'inventory'}) }}

with years as (
    select year(burn_date) as year from {{ ref('int_county_days') }}
    union
    select fire_year as year from {{ ref('dim_fires') }}
)

select
    year,
    make_date(year, 1, 1) as first_date,
    make_date(year, 12, 31) as last_date
from years
