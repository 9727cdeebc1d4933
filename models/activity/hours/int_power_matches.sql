with parameters as (
    select * from {{ ref('power_parameters') }}
),

detections as (
    select
        detections.*,
        cast(detections.detected_at_utc as date) as seen_date
    from {{ ref('int_power_detections') }} as detections
    where detections.is_geostationary
),

-- A geostationary pixel stays in its place, so a day's scans need one search.
places as (
    select distinct
        detections.x_m,
        detections.y_m,
        detections.seen_date,
        {{ block('detections.x_m', 'parameters.reach_m') }} + east.step as block_x,
        {{ block('detections.y_m', 'parameters.reach_m') }} + north.step as block_y
    from detections
    cross join parameters
    cross join range(-1, 2) as east (step)
    cross join range(-1, 2) as north (step)
),

pixels as (
    select
        pixels.fire_id,
        pixels.burn_date,
        pixels.x_m,
        pixels.y_m,
        {{ block('pixels.x_m', 'parameters.reach_m') }} as block_x,
        {{ block('pixels.y_m', 'parameters.reach_m') }} as block_y
    from {{ ref('fct_pixel_emissions') }} as pixels
    cross join parameters
    where pixels.burned_area_m2 is distinct from 0
),

pairs as (
    select
        places.x_m,
        places.y_m,
        places.seen_date,
        pixels.fire_id,
        sqrt((places.x_m - pixels.x_m) ** 2 + (places.y_m - pixels.y_m) ** 2) as distance_m,
        abs(places.seen_date - pixels.burn_date) as days_apart
    from places
    inner join pixels on places.block_x = pixels.block_x and places.block_y = pixels.block_y
),

nearest as (
    select
        pairs.x_m,
        pairs.y_m,
        pairs.seen_date,
        arg_min(pairs.fire_id, (pairs.distance_m, pairs.days_apart, pairs.fire_id)) as fire_id
    from pairs
    cross join parameters
    where pairs.distance_m <= parameters.reach_m and pairs.days_apart <= parameters.match_days
    group by all
)

select
    nearest.fire_id,
    detections.satellite,
    detections.detected_at_utc,
    detections.frp_mw
from detections
inner join nearest
    on detections.x_m = nearest.x_m and detections.y_m = nearest.y_m and detections.seen_date = nearest.seen_date
