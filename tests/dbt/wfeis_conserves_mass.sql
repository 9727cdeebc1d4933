{{ config(
    description='The WFEIS tables must add up to the pixels, in each mass, to one part in a billion.',
    meta={'part': 'wfeis'},
) }}

{%- set masses = {
    'fct_wfeis_emissions': ['fuel_consumed_kg', 'co2_kg', 'co_kg', 'ch4_kg', 'pm25_kg'],
    'fct_wfeis_strata': ['fuel_available_kg', 'fuel_consumed_kg'],
    'fct_wfeis_ecoregion_consumption': ['burned_area_m2', 'fuel_available_kg', 'fuel_consumed_kg'],
    'dim_wfeis_fuelbeds': ['burned_area_m2'],
} %}

with pixels as (
    select
        {{ sum_masses() }},
        fsum(burned_area_m2 * prefire_fuel_kg_m2) as fuel_available_kg
    from {{ ref('fct_pixel_emissions') }}
    where (select settings.method from {{ ref('int_settings') }} as settings) = 'wfeis'
),

totals as (
    {% for name, columns in masses.items() %}
        {{ 'union all' if not loop.first }}
        select
            '{{ name }}' as rollup_name,
            unnest({{ columns }}) as mass,
            unnest([fsum({{ columns | join('), fsum(') }})]) as total,
            unnest((select [pixels.{{ columns | join(', pixels.') }}] from pixels)) as expected
        from {{ ref(name) }}
        {{ 'group by layer' if name == 'fct_wfeis_ecoregion_consumption' }}
    {% endfor %}
)

select * from totals
where abs(coalesce(total, 0) - coalesce(expected, 0)) > 1e-9 * coalesce(expected, 0)
