{{ config(materialized='view', post_hook=after_commit('{{ store_by_fire_year(this) }}'), meta={'part': 'wfeis'}) }}

with phases as (
    select
        * exclude (flaming_kg, smoldering_kg, residual_kg, fuel_consumed_kg),
        unnest({{ consume_phases() }}) as phase,
        unnest([flaming_kg, smoldering_kg, residual_kg]) as consumed_kg
    from {{ ref('fct_wfeis_strata') }}
)

select
    phases.fire_id,
    phases.fire_year,
    phases.burn_date,
    phases.fuelbed_number,
    phases.stratum_group,
    phases.phase,
    fsum(phases.consumed_kg) as fuel_consumed_kg,
    fsum(phases.consumed_kg * constants.carbon_fraction) as carbon_kg,
    -- Residual smoldering takes the smoldering factor. WFEIS burns no piles, which have factors of their own.
{% for species in wfeis_species() %}
    fsum(
        phases.consumed_kg / 2000 * case phases.phase
            when 'flaming' then factors.{{ species }}['flaming_lb_per_ton']
            else factors.{{ species }}['smoldering_lb_per_ton']
        end
    ) as {{ species }}_kg{{ ',' if not loop.last }}
{% endfor %}
from phases
left join {{ ref('int_wfeis_factors') }} as factors on phases.fuelbed_number = factors.fuelbed_number
cross join {{ ref('wfeis_parameters') }} as constants
where phases.consumed_kg > 0
group by all
