{{ config(materialized='view', meta={'part': 'cell_table'}) }}

with known_codes as (
    select list(fuel_code) as fuel_codes
    from (
        select fuel_code from {{ ref('fuel_types') }}
        union
        select mapped_fuel_code from {{ ref('fuel_code_recodes') }}
    )
)

select
    pixels.* exclude (rejection),
    {{ block('pixels.x_m', 'settings.grouping_block_m') }} as block_x,
    {{ block('pixels.y_m', 'settings.grouping_block_m') }} as block_y,
    case
        when pixels.rejection is not null then pixels.rejection
        when pixels.county_fips is null then 'outside the contiguous United States (CONUS)'
        when not list_contains(known_codes.fuel_codes, pixels.fuel_code)
            then concat('fuelcode: ''', pixels.fuel_code, ''' is not an MFLEI fuel code; correct it or remove the row')
    end as rejection
from {{ ref('src_burned_pixels') }} as pixels
cross join known_codes
cross join {{ ref('int_settings') }} as settings
