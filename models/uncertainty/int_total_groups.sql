{{ config(meta={'per': 'fire_year'}) }}

with class_groups as (
    select
        fire_id,
        fire_year,
        state,
        year(burn_date) as year,
        class_id,
        fuel_distribution,
        {{ sum_class_group() }}
    from {{ ref('int_burned_classes') }}
    group by all
)

select
    class_groups.* exclude (squared_fuel_kg2),
    {{ effective_pixels('class_groups') }} as effective_pixels,
    {{ uniform_draw('settings.seed', 'fire', 'class_groups.fire_id') }} as draw
from class_groups
cross join {{ ref('int_settings') }} as settings
