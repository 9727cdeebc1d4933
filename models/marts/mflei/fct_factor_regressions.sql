{{ config(meta={'part': 'mflei'}) }}

{%- set species = quantity_names()[1:] -%}

with measurements as (
    select
        regression,
        mce,
        unnest({{ species }}) as species,
        unnest([{{ species | join('_g_per_kg, ') }}_g_per_kg]) as factor_g_per_kg
    from {{ ref('fct_field_emission_factors') }}
    where not is_flagged
),

-- Ordered sums give the same digits in every build.
moments as (
    select
        regression,
        species,
        count(*) as fires,
        avg(mce order by mce) as mean_mce,
        avg(factor_g_per_kg order by factor_g_per_kg) as mean_factor,
        var_pop(mce order by mce) as mce_variance,
        var_pop(factor_g_per_kg order by factor_g_per_kg) as factor_variance,
        covar_pop(factor_g_per_kg, mce order by mce, factor_g_per_kg) as covariance
    from measurements
    where factor_g_per_kg is not null
    group by regression, species
)

select
    regression,
    species,
    mean_factor - covariance / mce_variance * mean_mce as intercept_g_per_kg,
    covariance / mce_variance as slope_g_per_kg,
    covariance ** 2 / (mce_variance * factor_variance) as r_squared,
    sqrt(greatest(factor_variance - covariance ** 2 / mce_variance, 0) * fires / (fires - 2))
        as standard_error_g_per_kg,
    fires,
    mean_mce,
    mce_variance * fires as mce_sum_of_squares
from moments
