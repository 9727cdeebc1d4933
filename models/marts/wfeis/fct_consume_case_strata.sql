{{ config(meta={'part': 'consume_cases'}) }}

with amounts as (
    select
        case_id,
        unnest({{ consume_strata() }}) as stratum,
        unnest([{{ consume_strata() | join('_amount, ') }}_amount]) as amount
    from {{ ref('int_case_consumption') }}
)

select
    amounts.case_id,
    amounts.stratum,
    strata.stratum_group,
    amounts.amount * strata.flaming_fraction as flaming_tons_per_acre,
    amounts.amount * strata.smoldering_fraction as smoldering_tons_per_acre,
    amounts.amount * strata.residual_fraction as residual_tons_per_acre
from amounts
inner join {{ ref('consume_strata') }} as strata on amounts.stratum = strata.stratum
