{{ config(
    description='Every rollup must add up to the pixels, in each mass, to one part in a billion.',
    meta={'part': 'inventory'},
) }}

with pixels as (
    select {{ sum_masses() }} from {{ ref('int_pixel_totals') }}
),

rollups as (
    {% for name in [
        'dim_fires', 'fct_fire_daily_emissions', 'fct_grid_daily_emissions',
        'fct_state_monthly_emissions', 'fct_region_monthly_emissions',
        'fct_annual_emissions', 'fct_seasonal_emissions', 'fct_region_daily_emissions', 'fct_county_monthly_emissions',
    ] %}
        select
            '{{ name }}' as rollup_name,
            {{ sum_masses() }}
        from {{ ref(name) }}
        union all
    {% endfor %}
    select
        'fct_zone_monthly_emissions: ' || layer as rollup_name,
        {{ sum_masses() }}
    from {{ ref('fct_zone_monthly_emissions') }}
    group by layer
    union all
    select
        'fct_area_emissions' as rollup_name,
        {{ sum_masses() }}
    from {{ ref('fct_area_emissions') }}
    where area in ('conus', 'alaska')
    union all
    select
        'rpt_method_shares: ' || step as rollup_name,
        {{ sum_masses() }}
    from {{ ref('rpt_method_shares') }}
    group by step
)

select rollups.*
from rollups
cross join pixels
where
    false
    {% for column in mass_columns() %}
        or abs(coalesce(rollups.{{ column }}, 0) - coalesce(pixels.{{ column }}, 0))
        > 1e-9 * coalesce(pixels.{{ column }}, 0)
    {% endfor %}
