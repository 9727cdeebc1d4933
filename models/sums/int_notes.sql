{{ config(materialized='view') }}

with notes as (
    select * from {{ ref('int_activity_notes') }}
    union all by name
    select * from {{ ref('int_lost_cell_notes') }}
    union all by name
    select * from {{ ref('int_station_notes') }}
    union all by name
    select * from {{ ref('int_severity_notes') }}
    union all by name
    select * from {{ ref('int_scar_notes') }}
    union all by name
    select * from {{ ref('int_factor_notes') }}
    union all by name
    select * from {{ ref('int_fuel_notes') }}
    union all by name
    select * from {{ ref('int_rangeland_notes') }}
    union all by name
    select * from {{ ref('int_cell_fuelbed_notes') }}
    union all by name
    select * from {{ ref('int_wfeis_notes') }}
    union all by name
    select * from {{ ref('int_wfei_notes') }}
    union all by name
    select * from {{ ref('int_top_down_notes') }}
    union all by name
    select * from {{ ref('int_fuelbed_notes') }}
    union all by name
    select * from {{ ref('int_case_notes') }}
    union all by name
    select * from {{ ref('int_table_notes') }}
    union all by name
    select * from {{ ref('int_uncertainty_notes') }}
    union all by name
    select * from {{ ref('int_plot_notes') }}
    union all by name
    select * from {{ ref('int_surface_notes') }}
    union all by name
    select * from {{ ref('int_understory_notes') }}
    union all by name
    select * from {{ ref('int_tree_notes') }}
    union all by name
    select * from {{ ref('int_non_fire_notes') }}
    union all by name
    select * from {{ ref('int_weather_notes') }}
    union all by name
    select * from {{ ref('int_cell_weather_notes') }}
    union all by name
    select * from {{ ref('int_kriging_notes') }}
    union all by name
    select * from {{ ref('int_condition_notes') }}
    union all by name
    select * from {{ ref('int_power_notes') }}
    union all by name
    select * from {{ ref('int_hourly_notes') }}
    union all by name
    select * from {{ ref('int_zone_notes') }}
    union all by name
    select * from {{ ref('int_aircraft_notes') }}
)

-- A fire year does not know the rows that its fires came from.
select notes.* replace (coalesce(notes.row_number, fires.row_number) as row_number)
from notes
left join {{ ref('int_fire_windows') }} as fires on notes.fire_id = fires.fire_id and notes.file = fires.file
