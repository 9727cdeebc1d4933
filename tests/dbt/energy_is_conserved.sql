{{ config(
    description='The pixels of each fire and day must hold its radiative energy, to one part in a billion.',
    meta={'part': 'top_down'},
) }}

with amounts as (
    select
        hours.fire_id,
        hours.burn_date,
        hours.energy_mj * settings.fuel_kg_mj as fuel_kg
    from {{ ref('int_top_down_hours') }} as hours
    cross join {{ ref('int_top_down_settings') }} as settings

    union all

    select
        fire_id,
        burn_date,
        -fuel_consumed_kg as fuel_kg
    from {{ ref('fct_pixel_emissions') }}
    where energy_method is not null
)

select
    fire_id,
    burn_date
from amounts
group by fire_id, burn_date
having abs(fsum(fuel_kg)) > 1e-9 * fsum(abs(fuel_kg))
