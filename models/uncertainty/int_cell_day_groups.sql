{{ config(meta={'per': 'calendar_year'}) }}

with class_groups as (
    select
        cell_id,
        burn_date,
        class_id,
        fuel_distribution,
        fsum(fuel_consumed_kg) as fuel_consumed_kg,
        fsum(squared_fuel_kg2) as squared_fuel_kg2,
        fsum(fallback_fuel_kg) as fallback_fuel_kg
    from {{ ref('int_calendar_cell_classes') }}
    group by cell_id, burn_date, class_id, fuel_distribution
)

select
    class_groups.* exclude (squared_fuel_kg2),
    {{ effective_pixels('class_groups') }} as effective_pixels,
    {{ uniform_draw('settings.seed', 'cell_day', 'class_groups.cell_id, class_groups.burn_date') }} as draw
from class_groups
cross join {{ ref('int_settings') }} as settings
