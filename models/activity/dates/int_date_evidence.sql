{{ config(meta={'per': 'fire_year'}) }}

{#- Evidence is paired with the fires in its own and the eight adjoining blocks. No reach is longer than this. -#}
{%- set block_m = 5000 -%}

with settings as (
    select * from {{ ref('int_settings') }}
),

cells as (
    select * from {{ ref('int_mapped_cells') }}
),

evidence as (
    -- Rule 1.
    select
        mcd64.x_m,
        mcd64.y_m,
        cast(mcd64.burn_date as timestamp) as seen_at,
        false as has_clock,
        settings.mcd64_reach_m as reach_m,
        'mcd64a1_nearby' as burn_date_method,
        1 as precedence
    from {{ ref('int_year_mcd64_cells') }} as mcd64
    cross join settings
    where mcd64.claimed_by is null

    union all

    -- Rule 2: VIIRS before MODIS, whose pixels grow towards the edge of the swath.
    select
        detections.x_m,
        detections.y_m,
        detections.detected_at_utc as seen_at,
        true as has_clock,
        case detections.sensor
            when 'viirs' then settings.viirs_reach_m
            else greatest(settings.modis_min_reach_m, detections.scan_km * 1000)
        end as reach_m,
        detections.sensor as burn_date_method,
        case detections.sensor when 'viirs' then 2 else 3 end as precedence
    from {{ ref('int_year_detections') }} as detections
    cross join settings
    where not detections.is_repeat
),

own_blocks as (
    select distinct
        fire_id,
        {{ block('x_m', block_m) }} as block_x,
        {{ block('y_m', block_m) }} as block_y
    from cells
    where mcd64_date is null
),

near_blocks as (
    select distinct
        own_blocks.fire_id,
        own_blocks.block_x + east.step as block_x,
        own_blocks.block_y + north.step as block_y
    from own_blocks
    cross join (values (-1), (0), (1)) as east (step)
    cross join (values (-1), (0), (1)) as north (step)
),

paired as (
    select
        fires.fire_id,
        fires.window_start,
        fires.window_end,
        evidence.* exclude (seen_at, has_clock),
        cast(
            case
                when evidence.has_clock and settings.day_boundary = 'local'
                    then evidence.seen_at + to_hours(fires.utc_offset_hours)
                else evidence.seen_at
            end as date
        ) as burn_date
    from evidence
    inner join near_blocks
        on
            {{ block('evidence.x_m', block_m) }} = near_blocks.block_x
            and {{ block('evidence.y_m', block_m) }} = near_blocks.block_y
    inner join {{ ref('int_mapped_fires') }} as fires on near_blocks.fire_id = fires.fire_id
    cross join settings
)

select * exclude (window_start, window_end)
from paired
where burn_date between window_start and window_end
