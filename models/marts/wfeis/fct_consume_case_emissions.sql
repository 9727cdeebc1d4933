{{ config(meta={'part': 'consume_cases'}) }}

select
    cases.case_id,
    factors.factor_set,
    factors.species,
{% for phase in consume_phases() -%}
    {{ consume_lb_per_acre(phase, 'cases', 'factors') }} as {{ phase }}_lb_per_acre{{ ',' if not loop.last }}
{% endfor %}
from {{ ref('int_case_consumption') }} as cases
inner join {{ ref('int_consume_factors') }} as factors on cases.fuelbed_number = factors.fuelbed_number
