{{ config(materialized='view', meta={'per': 'fire_year'}) }}

with loads as (
    select distinct
        fuel_code,
        load_kg_m2
    from {{ ref('int_fuel_classes') }}
),

loaded as (
    select
        cells.* exclude (rangeland_load_kg_m2, rangeland_load_method),
        fuel_types.cover,
        case fuel_types.cover
            when 'non_fuel' then 0
            when 'forest' then loads.load_kg_m2
            else coalesce(cells.rangeland_load_kg_m2, regional.load_kg_m2)
        end as prefire_fuel_kg_m2,
        case
            when fuel_types.cover = 'forest' then 'forest_type_group'
            when cells.rangeland_load_kg_m2 is not null then cells.rangeland_load_method
            when regional.load_kg_m2 is not null then 'regional_mean'
            else 'none'
        end as loading_method,
        -- Severity class 1 counts as unburned. Without cover or severity nobody knows whether a cell burned.
        case
            when cells.fuel_code is not null or cells.burn_severity is not null
                then coalesce(cells.fuel_code != 0, true) and coalesce(cells.burn_severity, 1) > 1
        end as is_burned
    from {{ ref('int_mflei_cells') }} as cells
    left join {{ ref('fuel_types') }} as fuel_types on cells.fuel_code = fuel_types.fuel_code
    left join loads on cells.fuel_code = loads.fuel_code
    left join {{ ref('rangeland_fuel_loads') }} as regional
        on cells.region = regional.region and cells.fuel_code = regional.fuel_code
),

emitted as (
    {{ mflei_masses('loaded', ref('int_fuel_classes')) }}
)

select * from emitted
