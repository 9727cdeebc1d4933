{{ config(meta={'per': 'fire_year', 'repeats': true}) }}

-- Repeats of a day, one per fuel model in FEMS files, are averaged.
with observations as (
    select
        station_id,
        observed_date,
        min(struct_pack(x_m, y_m)) as position,
        round(avg(moisture_1000h_percent), 9) as moisture_percent
    from {{ ref('int_year_station_moisture') }}
    where rejection is null
    group by station_id, observed_date
),

spans as (
    select
        *,
        lead(observed_date) over in_order - observed_date as span_days,
        lead(moisture_percent) over in_order as next_moisture_percent
    from observations
    window in_order as (partition by station_id order by observed_date)
),

days as (
    select
        spans.*,
        unnest(
            range(case when spans.span_days - 1 <= settings.stations_max_gap_days then spans.span_days else 1 end)
        ) as days_after
    from spans
    cross join {{ ref('int_settings') }} as settings
)

select
    station_id,
    observed_date + cast(days_after as integer) as observed_date,
    position['x_m'] as x_m,
    position['y_m'] as y_m,
    case
        when days_after = 0 then moisture_percent
        else round(moisture_percent + (next_moisture_percent - moisture_percent) * days_after / span_days, 9)
    end as moisture_1000h_percent,
    days_after > 0 as is_interpolated
from days
