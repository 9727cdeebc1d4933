{{ config(materialized='view', meta={'per': 'fire_year'}) }}

-- A grid speaks for the cell's own place, so it goes before a station some way off. Observed moisture, kriged
-- or not, goes before moisture from weather.
with observed as (
    select
        cells.pixel_key,
        coalesce(grid.moisture_1000h_percent, stations.moisture_1000h_percent, estimates.moisture_1000h_percent)
            as moisture_1000h_percent,
        estimates.moisture_1h_percent,
        estimates.moisture_10h_percent,
        estimates.moisture_duff_percent,
        coalesce(grid.file, stations.station_id, estimates.moisture_source) as moisture_source,
        case
            when grid.pixel_key is not null then 'grid'
            when stations.is_interpolated then 'station_interpolated'
            when stations.pixel_key is not null then 'station'
            else coalesce(estimates.moisture_method, 'default')
        end as moisture_method
    from {{ ref('int_burn_dates') }} as cells
    left join {{ ref('int_gridded_moisture') }} as grid on cells.pixel_key = grid.pixel_key
    left join {{ ref('int_estimated_moisture') }} as estimates on cells.pixel_key = estimates.pixel_key
    left join {{ ref('int_station_moisture') }} as stations
        on if(estimates.moisture_method = 'kriging', null, cells.pixel_key) = stations.pixel_key
),

regimes as (
    {{ regime_limits(ref('moisture_regimes')) }}
)

select
    observed.*,
    case
        when observed.moisture_method = 'default' then settings.defaults_moisture_regime
        else {{ regime_of('observed.moisture_1000h_percent', 'regimes') }}
    end as moisture_regime
from observed
cross join regimes
cross join {{ ref('int_settings') }} as settings
