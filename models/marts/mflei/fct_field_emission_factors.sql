{{ config(meta={'part': 'mflei'}) }}

with fires as (
    select
        *,
        false as is_added
    from {{ ref('field_emission_factors') }}

    union all by name

    select
        *,
        true as is_added
    from {{ ref('extra_field_emission_factors') }}
),

checked as (
    select
        * replace (lower(cover) as cover),
        -- Moles of CO2 over moles of CO2 and CO, which weigh 44.01 and 28.01 g.
        co2_g_per_kg / nullif(co2_g_per_kg + co_g_per_kg * 44.01 / 28.01, 0) as implied_mce
    from fires
)

select
    fire,
    cover,
    case when cover = 'forest' then 'forest' else 'rangeland' end as regression,
    mce,
    implied_mce,
    co2_g_per_kg,
    co_g_per_kg,
    ch4_g_per_kg,
    pm25_g_per_kg,
    -- Table 8 leaves out the one fire of Table S4 that this rule flags.
    coalesce(abs(mce - implied_mce) > 0.01, true) as is_flagged,
    is_added,
    source
from checked
