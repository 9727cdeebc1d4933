{{ config(materialized='view') }}

select * from {{ ref('int_rebuilt_surface_loads') }}
union all by name
select * from {{ ref('int_rebuilt_understory_loads') }}
union all by name
select * from {{ ref('int_rebuilt_canopy') }}
