{{ config(meta={'part': 'inventory', 'per': 'calendar_year'}) }}

select
    cell_id,
    burn_date,
    {{ cell_centre('min(x_m)', 10000) }} as x_m,
    {{ cell_centre('min(y_m)', 10000) }} as y_m,
    -- Radiative energy says nothing of area.
    if(sum(energy_pixels) = 0, cast(sum(burned_pixels) as bigint), null) as burned_pixels,
    {{ sum_masses() }}
from {{ ref('int_calendar_cell_days') }}
group by cell_id, burn_date
order by cell_id, burn_date
