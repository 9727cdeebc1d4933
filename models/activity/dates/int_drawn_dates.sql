{{ config(meta={'per': 'fire_year'}) }}

with observed as (
    select * from {{ ref('int_observed_dates') }}
),

dateless_fires as (
    select
        fires.*,
        fires.containment_date - fires.start_date as last_day_number,
        classes.size_class
    from {{ ref('int_mapped_fires') }} as fires
    anti join observed on fires.fire_id = observed.fire_id and observed.burn_date is not null
    left join {{ ref('fire_size_classes') }} as classes
        on
            fires.mapped_area_m2 / 10000 > classes.above_ha
            and fires.mapped_area_m2 / 10000 <= coalesce(classes.up_to_ha, 'infinity')
),

-- Cells are shuffled and dealt out, so that each day gets its share and not a noisy sample of it.
shuffled as (
    select
        observed.pixel_key,
        observed.fire_id,
        row_number() over (
            partition by observed.fire_id
            order by {{ uniform_draw('settings.seed', 'burn_date', 'observed.pixel_key') }}, observed.pixel_key
        ) - 1 as position,
        count(*) over (partition by observed.fire_id) as cell_count
    from observed
    semi join dateless_fires on observed.fire_id = dateless_fires.fire_id
    cross join {{ ref('int_settings') }} as settings
),

small_fire_dates as (
    select
        shuffled.pixel_key,
        fires.start_date
        + cast(shuffled.position % coalesce(fires.last_day_number + 1, durations.duration_days) as integer)
            as burn_date,
        case
            when fires.last_day_number is not null then 'small_fire_containment'
            else 'small_fire_duration'
        end as burn_date_method
    from shuffled
    inner join dateless_fires as fires on shuffled.fire_id = fires.fire_id
    left join {{ ref('small_fire_durations') }} as durations
        on fires.mapped_area_m2 / 10000 > durations.above_ha and fires.mapped_area_m2 / 10000 <= durations.up_to_ha
    where fires.size_class is null
),

-- Each fire's curve is cut at its containment date. A curve that begins only later leaves that date itself.
curves as (
    select
        fires.fire_id,
        fires.start_date + cast(least(curves.day_number, fires.last_day_number) as integer) as burn_date,
        curves.burn_date_method,
        curves.area_fraction
    from dateless_fires as fires
    inner join {{ ref('int_burn_day_distributions') }} as curves
        on fires.fire_year = curves.fire_year and fires.size_class = curves.size_class
    qualify
        coalesce(curves.day_number <= fires.last_day_number, true)
        or curves.day_number = min(curves.day_number) over (partition by fires.fire_id)
),

cumulative as (
    select
        *,
        round(
            sum(area_fraction) over (partition by fire_id order by burn_date)
            / sum(area_fraction) over (partition by fire_id),
            12
        ) as burned_fraction
    from curves
    -- The far tail of a curve would tie at 1.
    qualify area_fraction / max(area_fraction) over (partition by fire_id) > 1e-9
)

select * from small_fire_dates

union all

select
    shuffled.pixel_key,
    cumulative.burn_date,
    cumulative.burn_date_method
from shuffled
asof join cumulative
    on
        shuffled.fire_id = cumulative.fire_id
        and (shuffled.position + 0.5) / shuffled.cell_count <= cumulative.burned_fraction
