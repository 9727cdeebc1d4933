{{ config(
    meta={'part': 'power'},
    description="A fire's hours must add up to its day, in each mass, to one part in a billion."
) }}

with hours as (
    select
        fire_id,
        burn_date,
        {{ sum_masses() }}
    from {{ ref('fct_fire_hourly_emissions') }}
    group by fire_id, burn_date
)

select fire_days.*
from {{ ref('fct_fire_daily_emissions') }} as fire_days
left join hours on fire_days.fire_id = hours.fire_id and fire_days.burn_date = hours.burn_date
where
    hours.fire_id is null
    {% for column in mass_columns() %}
        or abs(coalesce(hours.{{ column }}, 0) - coalesce(fire_days.{{ column }}, 0))
        > 1e-9 * coalesce(fire_days.{{ column }}, 0)
    {% endfor %}
