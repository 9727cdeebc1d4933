{{ config(meta={'part': 'consume_cases'}) }}

select
    cases.case_id,
    cases.fuelbed_number,
    cases.flaming_tons_per_acre + cases.smoldering_tons_per_acre + cases.residual_tons_per_acre
        as consumed_tons_per_acre,
    cases.flaming_tons_per_acre,
    cases.smoldering_tons_per_acre,
    cases.residual_tons_per_acre,
    cases.heat_btu_per_acre,
    {% for phase in consume_phases() -%}
        {{ '+ ' if not loop.first }}{{ consume_lb_per_acre(phase, 'cases', 'factors') }}
    {% endfor -%}
        as pm25_lb_per_acre
from {{ ref('int_case_consumption') }} as cases
cross join {{ ref('int_settings') }} as settings
left join {{ ref('int_consume_factors') }} as factors
    on
        cases.fuelbed_number = factors.fuelbed_number
        and settings.consume_factors = factors.factor_set
        and factors.species = 'pm25'
