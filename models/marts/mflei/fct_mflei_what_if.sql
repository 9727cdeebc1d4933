{#- A snapshot stores this query, not its rows, so it names the snapshot's tables without a database. -#}
{{ config(materialized='view', meta={'part': 'mflei', 'published_as_view': true}) }}

{%- set regimes = ref('dim_moisture_regimes').identifier %}
{%- set components = ref('dim_forest_components').identifier %}

with limits as (
    {{ regime_limits(regimes) }}
),

given as (
    select
        {{ what_if('fm_1000hr_pct') }} as moisture_percent,
        case
            when moisture_percent is null then {{ what_if('moisture_regime', 'varchar') }}
            else {{ regime_of('moisture_percent', 'limits') }}
        end as regime
    from limits
),

cells as not materialized (
    select
        pixels.* exclude ({{ mass_columns() | join(', ') }}) replace (
            coalesce(given.regime, pixels.moisture_regime) as moisture_regime,
            if(given.regime is null, pixels.moisture_1000h_percent, given.moisture_percent) as moisture_1000h_percent,
            if(given.regime is null, pixels.moisture_source, null) as moisture_source,
            if(given.regime is null, pixels.moisture_method, 'setting') as moisture_method
        ),
        pixels.burned_area_m2 > 0 as is_burned
    from {{ ref('fct_pixel_emissions').identifier }} as pixels
    cross join given
),

shifts as (
    {{ moisture_shifts(
        '(select * from cells where completeness_method is not null)',
        regimes,
        '(select distinct fire_type, component, moisture_regime, consumed_fraction from ' ~ components ~ ')',
        components,
        ref('dim_log_equations').identifier,
    ) }}
),

shifted as (
    select
        cells.* replace (
            {{ completeness_method('(cells.completeness_method is not null)', 'shifts.shift_fraction', 'cells.cover') }}
                as completeness_method
        ),
        shifts.shift_fraction as moisture_shift_fraction
    from cells
    left join shifts
        on
            cells.fuel_code = shifts.fuel_code
            and cells.moisture_regime = shifts.moisture_regime
            and cells.moisture_1000h_percent = shifts.moisture_1000h_percent
),

emitted as (
    {{ mflei_masses('shifted', ref('dim_fuel_classes').identifier) }}
)

select * from emitted
