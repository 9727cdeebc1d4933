-- Each transect's fire: the user's choice, else the nearest of its name, else the nearest to its source.
with flown as (
    select
        transect_id,
        flight,
        fire_name,
        source_longitude,
        source_latitude,
        start_utc::date as flown_date,
        source_longitude + source_latitude is not null as has_source,
        if(has_source, source_longitude, longitude) as longitude,
        if(has_source, source_latitude, latitude) as latitude,
        nullif(regexp_replace(lower(strip_accents(fire_name)), '[^\pL\pN]|\bfire\s*$', '', 'g'), '') as name_key
    from measured
),

candidates as (
    select
        flown.transect_id,
        fires.fire_id,
        flown.has_source,
        flown.longitude,
        flown.latitude,
        flown.name_key = regexp_replace(lower(strip_accents(fires.fire_name)), '[^\pL\pN]|\bfire\s*$', '', 'g')
            as has_name
    from flown
    cross join parameters
    inner join dim_fires as fires
        on
            least(fires.start_date, fires.first_burn_date) - flown.flown_date <= parameters.match_margin_days
            and flown.flown_date - greatest(fires.containment_date, fires.last_burn_date, fires.start_date)
            <= parameters.match_margin_days
),

-- Transects share their source, so each distance is worked out once.
places as (
    select distinct
        fire_id,
        longitude,
        latitude
    from candidates
    where has_source or has_name
),

distances as (
    select
        places.fire_id,
        places.longitude,
        places.latitude,
        min(2 * parameters.earth_radius_km * asin(sqrt(
            sin(radians(pixels.latitude - places.latitude) / 2) ** 2
            + cos(radians(pixels.latitude)) * cos(radians(places.latitude))
            * sin(radians(pixels.longitude - places.longitude) / 2) ** 2
        ))) as distance_km
    from places
    inner join fct_pixel_emissions as pixels on places.fire_id = pixels.fire_id
    cross join parameters
    group by all
),

found as (
    select
        candidates.transect_id,
        candidates.fire_id,
        case
            when
                candidates.has_name and coalesce(distances.distance_km, 0)
                <= if(candidates.has_source, parameters.match_name_source_km, parameters.match_name_transect_km)
                then 'name'
            when candidates.has_source and distances.distance_km <= parameters.match_source_km then 'position'
        end as match_method
    from candidates
    left join distances
        on
            candidates.fire_id = distances.fire_id
            and candidates.longitude = distances.longitude and candidates.latitude = distances.latitude
    cross join parameters
    where match_method is not null
    qualify row_number() over (
        partition by candidates.transect_id order by match_method, distances.distance_km, candidates.fire_id
    ) = 1
),

named as (
    select
        transect_id,
        bool_or(has_name) as has_name
    from candidates
    group by transect_id
),

chosen as (
    select
        flown.transect_id,
        choices.fire_id
    from flown
    inner join choices on choices.name in (flown.transect_id, flown.fire_name, flown.flight)
    qualify row_number() over (
        partition by flown.transect_id
        order by list_position([flown.transect_id, flown.fire_name, flown.flight], choices.name)
    ) = 1
)

select
    flown.transect_id,
    coalesce(chosen.fire_id, found.fire_id) as fire_id,
    if(chosen.fire_id is null, found.match_method, 'given') as match_method,
    case
        when coalesce(chosen.fire_id, found.fire_id) is not null then null
        when not exists (select 1 from dim_fires) then 'the snapshot holds no fires'
        when named.transect_id is null then 'no fire burned around that date'
        when named.has_name then 'the fire of that name is too far away'
        when flown.has_source then 'no fire of that date has its name or lies near its source'
        when flown.name_key is not null then 'no fire of that date has its name, and its source is unknown'
        else 'it has neither a fire name nor a source'
    end as reason
from flown
left join chosen on flown.transect_id = chosen.transect_id
left join named on flown.transect_id = named.transect_id
left join found on flown.transect_id = found.transect_id
