{{ config(meta={'part': 'mflei'}) }}

with logs as (
    select
        printed.* exclude (consumed_fraction),
        printed.consumed_fraction as published_fraction,
        {{ log_consumed_fraction('equations', 'regimes.typical_1000h_percent', 'regimes.typical_duff_percent') }}
            as rebuilt_fraction
    from {{ ref('int_log_equations') }} as equations
    inner join {{ ref('combustion_completeness') }} as printed
        on equations.fire_type = printed.fire_type and equations.component = printed.component
    inner join {{ ref('moisture_regimes') }} as regimes on printed.moisture_regime = regimes.moisture_regime
),

-- The equations give no range. The printed width is kept, centred on the new value and narrowed to fit in 0 to 1.
ranges as (
    select
        *,
        least((high_fraction - low_fraction) / 2, rebuilt_fraction, 1 - rebuilt_fraction) as half_width
    from logs
)

select
    fire_type,
    component,
    moisture_regime,
    rebuilt_fraction as consumed_fraction,
    rebuilt_fraction - half_width as low_fraction,
    rebuilt_fraction + half_width as high_fraction,
    published_fraction,
    rebuilt_fraction - published_fraction as difference_fraction
from ranges
