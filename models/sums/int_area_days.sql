with state_days as (
    select
        state,
        region,
        burn_date,
        {{ sum_masses() }}
    from {{ ref('int_county_days') }}
    group by all
)

select
    scope,
    area,
    burn_date,
    {{ sum_masses() }}
from ({{ in_each_area('state_days') }})
group by all
