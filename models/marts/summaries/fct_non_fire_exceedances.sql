{{ config(meta={'part': 'non_fire'}) }}

with multiples as (
    select unnest([2, 5, 10, 15, 20]) as multiple
)

select
    rates.scope,
    rates.area,
    rates.year,
    multiples.multiple,
    rates.non_fire_year,
    rates.non_fire_pm25_kg_per_day,
    case
        when rates.non_fire_pm25_kg_per_day is not null
            then count(*) filter (where fire.pm25_kg > multiples.multiple * rates.non_fire_pm25_kg_per_day)
    end as days_above
from {{ ref('int_non_fire_rates') }} as rates
cross join multiples
left join {{ ref('int_area_days') }} as fire
    on rates.scope = fire.scope and rates.area = fire.area and rates.year = year(fire.burn_date)
-- An inventory without Alaskan fire may not cover Alaska, so its days there are not known to be zero.
where
    rates.area not in ('AK', 'alaska')
    or exists (
        select 1 from {{ ref('int_area_days') }} as burning
        where burning.area = 'alaska'
    )
group by rates.scope, rates.area, rates.year, multiples.multiple, rates.non_fire_year, rates.non_fire_pm25_kg_per_day
