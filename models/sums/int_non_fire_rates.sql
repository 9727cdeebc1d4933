with state_years as (
    select
        state,
        year,
        fsum(emitted_kg) as pm25_kg
    from {{ ref('src_non_fire_emissions') }}
    where rejection is null and year is not null and tier_name not in ('WILDFIRES', 'PRESCRIBED FIRES')
    group by state, year
),

-- With `non_fire_year` set, the source holds that year alone.
chosen_years as (
    select
        period.year,
        arg_min(state_years.year, (abs(state_years.year - period.year), state_years.year)) as non_fire_year
    from {{ ref('int_period_years') }} as period
    cross join state_years
    group by period.year
),

members as (
    {{ in_each_area(ref('states')) }}
)

select
    members.scope,
    members.area,
    chosen_years.year,
    cast(chosen_years.non_fire_year as integer) as non_fire_year,
    -- An area that lacks a state is unknown: a partial sum would inflate the ratio.
    case when count(state_years.pm25_kg) = count(*) then fsum(state_years.pm25_kg) end
    / dayofyear(make_date(chosen_years.non_fire_year, 12, 31)) as non_fire_pm25_kg_per_day
from members
cross join chosen_years
left join state_years on members.state = state_years.state and chosen_years.non_fire_year = state_years.year
group by members.scope, members.area, chosen_years.year, chosen_years.non_fire_year
