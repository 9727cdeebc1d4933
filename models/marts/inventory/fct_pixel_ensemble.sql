{{ config(materialized='view', post_hook=after_commit('{{ store_by_fire_year(this) }}'), meta={'part': 'wfei'}) }}

select
    cells.fire_id,
    cast(cells.fire_year as integer) as fire_year,
    cells.burn_date,
    cells.x_m,
    cells.y_m,
    members.member_name as member,  -- noqa: RF04
    members.surface_kg + members.canopy_kg as fuel_consumed_kg
from {{ ref('int_wfei_members') }} as members
inner join {{ ref('int_wfei_cells') }} as cells on members.pixel_key = cells.pixel_key
