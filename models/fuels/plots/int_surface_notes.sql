{{ config(materialized='view', meta={'part': 'plots'}) }}

with counts as (
    select
        (select count(*) from {{ ref('src_fia_conditions') }}) as conditions,
        (select count(*) from {{ ref('src_fia_down_wood') }}) as down_wood,
        (select count(*) from {{ ref('int_rebuilt_surface_loads') }}) as rebuilt_loads
),

reasons as (
    select
        case
            when counts.down_wood = 0 then 'table COND_DWM_CALC is absent or empty, so FIA gives no surface fuel'
            when counts.conditions = 0
                then 'table COND is absent or empty, so no plot has a forest type and FIA gives no surface fuel'
            when settings.tables_surface_fuel = 'rebuilt' and counts.rebuilt_loads = 0
                then 'no fuel code has tables.min_plots usable plots, so all surface fuel is the published one'
        end as reason
    from counts
    cross join {{ ref('int_settings') }} as settings
    where counts.conditions + counts.down_wood > 0

    union all

    select
        format(
            'fuel code {} keeps its published surface fuel: it has {} of the {} plots that tables.min_plots asks for',
            fuel.fuel_code, fuel.plots, settings.tables_min_plots
        ) as reason
    from {{ ref('int_surface_fuel') }} as fuel
    cross join {{ ref('int_settings') }} as settings
    where settings.tables_surface_fuel = 'rebuilt' and fuel.plots < settings.tables_min_plots

    union all

    select distinct
        format(
            'fuel code {} is rebuilt from FIA, whose plots the Monte Carlo takes in place of those in fuel_plots',
            plots.fuel_code
        ) as reason
    from {{ ref('int_surface_plots') }} as plots
    inner join {{ ref('int_rebuilt_surface_loads') }} as rebuilt on plots.fuel_code = rebuilt.fuel_code
    where plots.origin = 'plot_table'
)

select
    'fia_tables' as input,
    false as is_rejected,
    reason
from reasons
where reason is not null
