{{ config(materialized='view') }}

with loads as (
    unpivot (select * exclude (plots) from {{ ref('int_forest_loads') }})
    on columns(* exclude (fuel_code))
    into name load_column value load_kg_m2
),

-- One equation has a term in the load, for which the paper states no value. It takes the fire type's mean.
mean_loads as (
    select
        fuel_types.fire_type,
        replace(loads.load_column, '_kg_m2', '') as component,
        avg(loads.load_kg_m2 order by loads.fuel_code) / {{ kg_m2_per_ton_acre() }} as tons_per_acre
    from loads
    inner join {{ ref('fuel_types') }} as fuel_types on loads.fuel_code = fuel_types.fuel_code
    group by all
)

select
    equations.fire_type,
    equations.component,
    equations.intercept + equations.per_ton_per_acre * mean_loads.tons_per_acre as intercept,
    equations.per_1000h_percent,
    equations.per_duff_percent
from {{ ref('log_consumption_coefficients') }} as equations
inner join mean_loads on equations.fire_type = mean_loads.fire_type and equations.component = mean_loads.component
