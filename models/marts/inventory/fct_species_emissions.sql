{{ config(
    materialized='view',
    post_hook=after_commit('{{ store_by_fire_year(this) }}'),
    meta={'part': 'inventory', 'per': 'fire_year'},
) }}

with fire_days as (
    select
        fire_id,
        fire_year,
        burn_date,
        factor_group,
        {{ sum_masses() }}
    from {{ ref('fct_pixel_emissions') }}
    where fuel_consumed_kg > 0
    group by all
),

factors as (
    select
        species,
        factor_group,
        {% for name in quantity_names() %}
            sum(g_per_kg) filter (where basis = '{{ name }}') / 1000 as per_{{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('dim_species_factors') }}
    group by species, factor_group
)

select
    fire_days.fire_id,
    fire_days.fire_year,
    fire_days.burn_date,
    factors.species,
    sum(
        {% for name in quantity_names() -%}
            {{ '+ ' if not loop.first }}if(
                factors.per_{{ name }} is null, 0, factors.per_{{ name }} * fire_days.{{ name }}_kg
            )
        {% endfor %}
    ) as emitted_kg
from fire_days
inner join factors on fire_days.factor_group = factors.factor_group
group by all
