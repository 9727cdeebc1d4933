{#- A snapshot stores this query, not its rows, so it names the snapshot's tables without a database. -#}
{{ config(materialized='view', meta={'part': 'wfeis', 'published_as_view': true}) }}

{%- set stratum = what_if('stratum', 'varchar') %}

with cells as not materialized (
    select
        pixels.* exclude (prefire_fuel_kg_m2, loading_method, {{ mass_columns() | join(', ') }}) replace (
            coalesce({{ what_if('fm_1000hr_pct') }}, pixels.moisture_1000h_percent) as moisture_1000h_percent,
            coalesce({{ what_if('fm_duff_pct') }}, pixels.moisture_duff_percent) as moisture_duff_percent,
            if({{ what_if('fm_1000hr_pct') }} is null, pixels.moisture_method, 'setting') as moisture_method
        ),
        coalesce({{ what_if('canopy_consumption_pct') }}, fuelbeds.canopy_consumed_percent) as canopy_consumption_pct,
        coalesce({{ what_if('shrub_blackened_pct') }}, fuelbeds.shrub_blackened_percent) as shrub_blackened_pct
    from {{ ref('fct_pixel_emissions').identifier }} as pixels
    left join {{ ref('dim_wfeis_fuelbeds').identifier }} as fuelbeds on pixels.fuelbed_number = fuelbeds.fuelbed_number
),

conditions as not materialized (
    select
        *,
        consume_ecoregion as ecoregion,
        {{ is_spring('burn_date') }} as is_spring,
        moisture_1000h_percent as fm_1000hr_pct,
        moisture_duff_percent as fm_duff_pct,
        moisture_litter_percent as fm_litter_pct
    from cells
),

loads as (
    select
        {% for name in consume_strata() %}
            max(load_tons_per_acre) filter (where stratum = '{{ name }}') as {{ name }}_load,
        {% endfor %}
        fuelbed_number
    from {{ ref('dim_wfeis_loads').identifier }}
    group by fuelbed_number
),

-- All strata still burn, as some depend on others. Those not asked for count in no phase.
chosen_strata as (
    select
        {% for phase in consume_phases() %}
            {{ phase }}_fraction * cast(
                coalesce({{ stratum }}, stratum) in (stratum, stratum_group)
                and coalesce({{ what_if('phase', 'varchar') }}, '{{ phase }}') = '{{ phase }}' as integer
            ) as {{ phase }}_fraction,
        {% endfor %}
        stratum
    from {{ ref('dim_consume_strata').identifier }}
),

phase_fractions as (
    {{ consume_phase_fractions('chosen_strata') }}
),

coefficients as (
    {{ consume_constants(ref('dim_consume_coefficients').identifier) }}
),

species_factors as (
    {{ wfeis_factors(ref('dim_wfeis_factors').identifier) }}
),

consumed as (
    {{ consume(wfeis_cases('conditions'), 'loads', 'coefficients', 'phase_fractions') }}
),

emitted as (
    {{ wfeis_pixels('conditions', 'consumed', 'loads', 'species_factors') }}
)

select
    * exclude (
        ecoregion, is_spring, fm_1000hr_pct, fm_duff_pct, fm_litter_pct, canopy_consumption_pct, shrub_blackened_pct
    )
from emitted
