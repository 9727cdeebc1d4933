{{ config(meta={'per': 'fire_year'}) }}

with cells as (
    select * from {{ ref('int_mapped_cells') }}
),

fires as (
    select * from {{ ref('int_mapped_fires') }}
),

underlying as (
    select
        cells.pixel_key,
        min(mcd64.burn_date) as burn_date
    from cells
    inner join {{ ref('int_year_mcd64_cells') }} as mcd64 on cells.x_m = mcd64.x_m and cells.y_m = mcd64.y_m
    inner join fires on cells.fire_id = fires.fire_id
    where mcd64.burn_date between fires.window_start and fires.window_end
    group by cells.pixel_key
)

select
    cells.pixel_key,
    cells.fire_id,
    cells.x_m,
    cells.y_m,
    cells.mapped_area_m2,
    coalesce(
        cells.mcd64_date,
        cells.scar_date,
        satellite.burn_date,
        underlying.burn_date,
        -- Perimeters are redrawn long after a fire has stopped, so containment bounds the date too.
        case
            when cells.first_perimeter_date > fires.containment_date then fires.containment_date
            when cells.first_perimeter_date < fires.start_date then fires.start_date
            else cells.first_perimeter_date
        end
    ) as burn_date,
    case
        when cells.mcd64_date is not null then 'mcd64a1'
        when cells.scar_date is not null then 'burn_scar'
        when satellite.burn_date is not null then satellite.burn_date_method
        when underlying.burn_date is not null then 'mcd64a1_underlying'
        when cells.first_perimeter_date is not null then 'perimeter_progression'
    end as burn_date_method
from cells
inner join fires on cells.fire_id = fires.fire_id
left join {{ ref('int_satellite_dates') }} as satellite on cells.pixel_key = satellite.pixel_key
left join underlying on cells.pixel_key = underlying.pixel_key
