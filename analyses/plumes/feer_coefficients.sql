-- The mean of FEER's 1 degree cells that hold a part of a fire, each cell once.
with places as (
    select
        fire_id as fire,
        longitude,
        latitude
    from fct_pixel_emissions
    where fire_id in (select fire_id from fires)
    union all
    select
        fire,
        longitude,
        latitude
    from fires
    where fire_id is null
),

cells as (
    select distinct
        unnest([null, fire]) as fire,
        floor(longitude) + 0.5 as longitude,
        floor(latitude) + 0.5 as latitude
    from places
)

select
    'feer' as estimate,
    if(cells.fire is null, 'all', 'fire') as scope,
    cells.fire,
    1000 * avg(feer_map.coefficient_kg_mj) as coefficient_g_mj
from cells
left join feer_map on cells.longitude = feer_map.longitude and cells.latitude = feer_map.latitude
group by cells.fire
order by cells.fire nulls first
