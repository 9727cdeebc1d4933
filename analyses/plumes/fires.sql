-- The fire behind each transect. An unmatched one keeps its own name and source, so that grids can still be tested.
with zones as (
    select
        fire_id,
        quantile_disc(utc_offset_hours, 0.5) as utc_offset_hours
    from fct_pixel_emissions
    where fire_id in (select fire_id from matches)
    group by fire_id
),

named as (
    select
        measured.transect_id,
        matches.fire_id,
        coalesce(matches.fire_id, measured.fire_name, measured.flight) as fire,
        coalesce(dim_fires.longitude, median(measured.source_longitude) over same_fire) as longitude,
        coalesce(dim_fires.latitude, median(measured.source_latitude) over same_fire) as latitude,
        median(measured.longitude) over same_fire as flown_longitude
    from measured
    inner join matches on measured.transect_id = matches.transect_id
    left join dim_fires on matches.fire_id = dim_fires.fire_id
    window same_fire as (partition by coalesce(matches.fire_id, measured.fire_name, measured.flight))
)

select
    named.* exclude (flown_longitude),
    -- Without a county, the zone of the meridian.
    coalesce(zones.utc_offset_hours, round(coalesce(named.longitude, named.flown_longitude) / 15))::integer
        as utc_offset_hours
from named
left join zones on named.fire_id = zones.fire_id
