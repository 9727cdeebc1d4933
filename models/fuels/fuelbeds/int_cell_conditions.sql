{{ config(materialized='view', meta={'per': 'fire_year'}) }}

with limits as (
    select
        map(list(fuel), list(fallback_percent)) as fallback,
        map(list(fuel), list(highest_percent)) as highest
    from {{ ref('consume_moistures') }}
)

select
    moisture.pixel_key,
    coalesce(
        settings.consume_fm_1000hr_pct,
        least(coalesce(moisture.moisture_1000h_percent, regimes.typical_1000h_percent), limits.highest['1000hr'])
    ) as fm_1000hr_pct,
    coalesce(
        settings.consume_fm_duff_pct,
        least(coalesce(moisture.moisture_duff_percent, regimes.typical_duff_percent), limits.highest['duff'])
    ) as fm_duff_pct,
    coalesce(
        settings.consume_fm_litter_pct,
        least(coalesce(moisture.moisture_1h_percent, limits.fallback['litter']), limits.highest['litter'])
    ) as fm_litter_pct,
    least(coalesce(moisture.moisture_10h_percent, limits.fallback['10hr']), limits.highest['10hr']) as fm_10hr_pct,
    {{ is_spring('dates.burn_date') }} as is_spring,
    moisture.moisture_regime,
    moisture.moisture_source,
    case when settings.consume_fm_1000hr_pct is null then moisture.moisture_method else 'setting' end as moisture_method
from {{ ref('int_cell_moisture') }} as moisture
inner join {{ ref('int_burn_dates') }} as dates on moisture.pixel_key = dates.pixel_key
inner join {{ ref('moisture_regimes') }} as regimes on moisture.moisture_regime = regimes.moisture_regime
cross join {{ ref('int_settings') }} as settings
cross join limits
