{{ config(meta={'per': 'fire_year'}) }}

with cells as (
    select * from {{ ref('int_observed_dates') }}
    where burn_date_method != 'perimeter_progression'
),

fire_days as (
    select
        fires.fire_id,
        fires.fire_year,
        classes.size_class,
        -- Detections may precede the reported start.
        greatest(cells.burn_date - fires.start_date, 0) as day_number,
        fires.mapped_area_m2,
        sum(cells.mapped_area_m2) as area_m2
    from {{ ref('int_mapped_fires') }} as fires
    inner join cells on fires.fire_id = cells.fire_id
    inner join {{ ref('fire_size_classes') }} as classes
        on
            fires.mapped_area_m2 / 10000 > classes.above_ha
            and fires.mapped_area_m2 / 10000 <= coalesce(classes.up_to_ha, 'infinity')
    where fires.burned_area_source = 'mtbs' and fires.containment_date is not null
    group by all
)

select fire_days.* exclude (mapped_area_m2)
from fire_days
cross join {{ ref('int_settings') }} as settings
qualify
    sum(fire_days.area_m2) over (partition by fire_days.fire_id) / fire_days.mapped_area_m2
    > settings.well_dated_fraction
