with years as (
    select unnest(generate_series(year(min(burn_date)), year(max(burn_date)))) as year
    from {{ ref('int_county_days') }}
)

select
    cast(year as integer) as year,
    cast(dayofyear(make_date(year, 12, 31)) as integer) as calendar_days
from years
