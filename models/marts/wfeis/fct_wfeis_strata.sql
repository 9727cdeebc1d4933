{{ config(materialized='view', post_hook=after_commit('{{ store_by_fire_year(this) }}'), meta={'part': 'wfeis'}) }}

with areas as (
    select
        fire_id,
        fire_year,
        burn_date,
        {{ wfeis_case_columns() | join(', ') }},
        fsum(mapped_area_m2) * {{ kg_m2_per_ton_acre() }} as kg_per_ton_acre
    from {{ ref('int_wfeis_cells') }}
    group by all
),

sums as (
    select
        areas.fire_id,
        areas.fire_year,
        areas.burn_date,
        areas.fuelbed_number,
        [
            {% for name in consume_strata() -%}
                fsum(areas.kg_per_ton_acre * cases.{{ name }}_amount),
            {% endfor %}
        ] as amounts_kg,
        fsum(areas.kg_per_ton_acre) as kg_per_ton_acre
    from areas
    inner join {{ ref('int_wfeis_cases') }} as cases on {{ same_wfeis_case('areas', 'cases') }}
    group by all
),

amounts as (
    select
        sums.* exclude (amounts_kg),
        unnest({{ consume_strata() }}) as stratum,
        unnest(sums.amounts_kg) as amount_kg,
        unnest([
            {% for name in consume_strata() %}
                fuelbeds.{{ name }}_load{{ ',' if not loop.last }}
            {% endfor %}
        ]) as load_tons_per_acre
    from sums
    inner join {{ ref('int_fuelbeds') }} as fuelbeds on sums.fuelbed_number = fuelbeds.fuelbed_number
)

select
    amounts.fire_id,
    cast(amounts.fire_year as integer) as fire_year,
    amounts.burn_date,
    amounts.fuelbed_number,
    amounts.stratum,
    strata.stratum_group,
    amounts.load_tons_per_acre * amounts.kg_per_ton_acre as fuel_available_kg,
    amounts.amount_kg * (strata.flaming_fraction + strata.smoldering_fraction + strata.residual_fraction)
        as fuel_consumed_kg,
    amounts.amount_kg * strata.flaming_fraction as flaming_kg,
    amounts.amount_kg * strata.smoldering_fraction as smoldering_kg,
    amounts.amount_kg * strata.residual_fraction as residual_kg
from amounts
inner join {{ ref('consume_strata') }} as strata on amounts.stratum = strata.stratum
where amounts.load_tons_per_acre > 0
