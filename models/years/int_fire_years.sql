{{ config(meta={'part': 'inventory'}) }}

with days as (
    select
        fire_year,
        day
    from {{ ref('int_fire_days') }}

    {% for blocks in [ref('int_mcd64_fire_blocks'), ref('int_scar_fire_blocks'), ref('int_table_fire_blocks')] %}
        union all

        select
            fire_year,
            burn_date as day
        from {{ blocks }}
    {% endfor %}
)

select
    fire_year,
    min(day) as first_date,
    max(day) as last_date
from days
group by fire_year
