{{ config(meta={'per': 'fire_year'}) }}

with ruled_dates as (
    select
        pixel_key,
        burn_date,
        burn_date_method
    from {{ ref('int_observed_dates') }}
    where burn_date is not null
    union all
    select * from {{ ref('int_neighbour_dates') }}
    union all
    select * from {{ ref('int_drawn_dates') }}
),

dates as (
    select * from ruled_dates
    where (select settings.method from {{ ref('int_settings') }} as settings) != 'wfeis'
    union all
    select * from {{ ref('int_wfeis_dates') }}
)

select
    cells.pixel_key,
    cells.x_m,
    cells.y_m,
    cells.longitude,
    cells.latitude,
    dates.burn_date,
    dates.burn_date_method
from {{ ref('int_mapped_cells') }} as cells
-- A cell without a date must fail the build rather than vanish.
left join dates on cells.pixel_key = dates.pixel_key
