{{ config(meta={'part': 'mflei'}) }}

with factors as (
    select
        fire_types.fire_type,
        fire_types.mce,
        fire_types.mce_sd,
        fits.species,
        fits.fires,
        fits.intercept_g_per_kg + fits.slope_g_per_kg * fire_types.mce as factor_g_per_kg
    from {{ ref('emission_factors') }} as fire_types
    left join {{ ref('fct_factor_regressions') }} as fits
        on fits.regression = case when fire_types.fire_type = 'rangeland' then 'rangeland' else 'forest' end
)

select
    fire_type,
    mce,
    mce_sd,
    {% for name in quantity_names()[1:] -%}
        max(factor_g_per_kg) filter (where species = '{{ name }}') as {{ name }}_g_per_kg,
    {% endfor -%}
    max(fires) as fires
from factors
group by fire_type, mce, mce_sd
