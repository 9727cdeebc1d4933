{{ config(meta={'part': 'wfeis', 'per': 'fire_year', 'repeats': true}) }}

select
    factors.fuelbed_number,
    factors.species,
    factors.flaming_lb_per_ton,
    factors.smoldering_lb_per_ton,
    factors.pile_flaming_lb_per_ton,
    factors.pile_smoldering_lb_per_ton
from {{ ref('int_consume_factors') }} as factors
inner join {{ ref('int_settings') }} as settings on factors.factor_set = settings.consume_factors
semi join {{ ref('int_wfeis_cases') }} as cases on factors.fuelbed_number = cases.fuelbed_number
