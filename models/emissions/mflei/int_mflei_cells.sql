{{ config(materialized='view', meta={'per': 'fire_year'}) }}

with settings as (
    select tables_completeness = 'continuous' as is_continuous from {{ ref('int_settings') }}
),

cells as (
    select * from {{ ref('int_fuel_cells') }}
    union all by name
    select * from {{ ref('int_table_cells') }}
)

select
    cells.*,
    shifts.shift_fraction as moisture_shift_fraction,
    {{ completeness_method('settings.is_continuous', 'shifts.shift_fraction', 'fuel_types.cover') }}
        as completeness_method
from cells
cross join settings
left join {{ ref('fuel_types') }} as fuel_types on cells.fuel_code = fuel_types.fuel_code
left join {{ ref('int_moisture_shifts') }} as shifts
    on
        cells.fuel_code = shifts.fuel_code
        and cells.moisture_regime = shifts.moisture_regime
        and cells.moisture_1000h_percent = shifts.moisture_1000h_percent
