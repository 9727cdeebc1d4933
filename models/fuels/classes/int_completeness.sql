{{ config(materialized='view') }}

with rebuilt as (
    select log_rows.*
    from {{ ref('fct_log_completeness') }} as log_rows
    cross join {{ ref('int_settings') }} as settings
    where settings.tables_completeness != 'published'
)

select
    published.fire_type,
    published.component,
    published.moisture_regime,
    coalesce(rebuilt.consumed_fraction, published.consumed_fraction) as consumed_fraction,
    coalesce(rebuilt.low_fraction, published.low_fraction) as low_fraction,
    coalesce(rebuilt.high_fraction, published.high_fraction) as high_fraction,
    rebuilt.component is not null as is_rebuilt
from {{ ref('combustion_completeness') }} as published
left join rebuilt
    on
        published.fire_type = rebuilt.fire_type
        and published.component = rebuilt.component
        and published.moisture_regime = rebuilt.moisture_regime
