{{ config(materialized='view', meta={'per': 'fire_year'}) }}

-- Observed values go before computed ones, and weather in spin-up comes last.
with candidates as (
    select
        * exclude (origin, ecoregion),
        if(origin = 'observed', 1, 3) as precedence,
        if(origin = 'observed', 'kriging', 'weather_kriging') as moisture_method,
        ecoregion as moisture_source
    from {{ ref('int_kriged_moisture') }}

    union all by name

    select
        * exclude (site_kind, site_id, is_spin_up),
        if(site_kind = 'grid', 2, 4) + if(is_spin_up, 10, 0) as precedence,
        if(is_spin_up, 'weather_spin_up', 'weather_' || site_kind) as moisture_method,
        site_id as moisture_source
    from {{ ref('int_cell_weather') }}
)

-- arg_min skips nulls, so weather fills in the fuels that were not observed.
select
    pixel_key,
    {% for name in [
        'moisture_method', 'moisture_source', 'moisture_1h_percent', 'moisture_10h_percent',
        'moisture_1000h_percent', 'moisture_duff_percent',
    ] %}
        arg_min({{ name }}, (precedence, moisture_source)) as {{ name }},
    {% endfor %}
    min(precedence) filter (where moisture_duff_percent is not null) > 10 as uses_spin_up
from candidates
group by pixel_key
