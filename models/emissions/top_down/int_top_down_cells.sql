{{ config(meta={'part': 'top_down'}) }}

with days as (
    select
        fire_id,
        local_date,
        burn_date,
        source,
        sensor,
        energy_method,
        fsum(energy_mj) as energy_mj
    from {{ ref('int_top_down_hours') }}
    group by all
),

detections as (
    select
        fire_id,
        local_date,
        source,
        unnest(pixels) as pixel
    from {{ ref('int_top_down_looks') }}
),

-- A local day's energy goes to the cells by the power that its source saw in them.
weights as (
    select
        fire_id,
        local_date,
        source,
        pixel['x_m'] as x_m,
        pixel['y_m'] as y_m,
        fsum(pixel['frp_mw']) / sum(fsum(pixel['frp_mw'])) over (partition by fire_id, local_date, source) as fraction
    from detections
    group by fire_id, local_date, source, pixel['x_m'], pixel['y_m']
),

-- A UTC day holds parts of two local days. A cell of both is labelled by the larger part.
cells as (
    select
        days.fire_id,
        days.burn_date,
        weights.x_m,
        weights.y_m,
        arg_max(days.energy_method, (days.energy_mj * weights.fraction, days.local_date)) as energy_method,
        fsum(days.energy_mj * weights.fraction) as energy_mj
    from days
    inner join weights
        on days.fire_id = weights.fire_id and days.local_date = weights.local_date and days.source = weights.source
    where days.energy_mj > 0
    group by all
)

select
    cells.*,
    places.longitude,
    places.latitude,
    places.county_fips,
    coalesce(
        feer.coefficient_kg_mj, settings.top_down_coefficient_kg_mj, settings.default_coefficient_kg_mj
    ) as coefficient_kg_mj,
    case
        when feer.coefficient_kg_mj is not null then 'feer'
        when settings.top_down_coefficient_kg_mj is not null then 'given_constant'
        else 'default_constant'
    end as coefficient_method
from cells
inner join {{ ref('int_top_down_places') }} as places on cells.x_m = places.x_m and cells.y_m = places.y_m
left join {{ ref('src_feer_coefficients') }} as feer
    on
        floor(places.longitude) = floor(feer.longitude) and floor(places.latitude) = floor(feer.latitude)
        and feer.rejection is null
cross join {{ ref('int_top_down_settings') }} as settings
