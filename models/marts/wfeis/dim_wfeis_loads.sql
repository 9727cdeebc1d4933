{{ config(meta={'part': 'wfeis'}) }}

select
    fuelbeds.fuelbed_number,
    unnest({{ consume_strata() }}) as stratum,
    unnest([
        {% for name in consume_strata() %}
            fuelbeds.{{ name }}_load{{ ',' if not loop.last }}
        {% endfor %}
    ]) as load_tons_per_acre
from {{ ref('int_fuelbeds') }} as fuelbeds
semi join {{ ref('int_wfeis_cases') }} as cases on fuelbeds.fuelbed_number = cases.fuelbed_number
