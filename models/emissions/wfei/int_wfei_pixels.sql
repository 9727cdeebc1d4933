{{ config(meta={'part': 'wfei'}) }}

with means as (
    select
        pixel_key,
        string_agg(member_name, ' ' order by member_name) as ensemble_members,
        -- Summed in order, so that the number of threads cannot show.
        list_avg(list(load_kg_m2 order by member_name)) as load_kg_m2,
        list_avg(list(surface_kg order by member_name)) as surface_kg,
        max(canopy_kg) as canopy_kg
    from {{ ref('int_wfei_members') }}
    group by pixel_key
),

factors as (
    select
        cover_group,
        max(if(distribution = 'normal', mu, exp(mu))) filter (where species = 'co') / 1000 as co_per_kg,
        max(if(distribution = 'normal', mu, exp(mu))) filter (where species = 'pm25') / 1000 as pm25_per_kg
    from {{ ref('wfei_emission_factors') }}
    group by cover_group
)

select
    cells.* exclude (supplemental_model, flm_model),
    means.ensemble_members,
    case
        when means.ensemble_members is null then 'none'
        when means.ensemble_members = 'fccs_consume fccs_fofem flm_consume flm_fofem' then 'ensemble'
        when means.ensemble_members = 'fccs_consume fccs_fofem' then 'ensemble_without_flm'
        when means.ensemble_members = 'fccs_consume flm_consume' then 'ensemble_without_fofem'
        when means.ensemble_members = 'fccs_consume' then 'fccs_by_consume_alone'
        else 'ensemble_of_three'
    end as loading_method,
    if(cells.cover = 'non_fuel', 0, means.load_kg_m2) as prefire_fuel_kg_m2,
    if(cells.cover = 'non_fuel', 0, means.surface_kg + means.canopy_kg) as fuel_consumed_kg,
    {% for species in ['co', 'pm25'] -%}
        if(
            cells.cover = 'non_fuel',
            0,
            means.surface_kg * surface.{{ species }}_per_kg + means.canopy_kg * canopy.{{ species }}_per_kg
        ) as {{ species }}_kg,
    {% endfor -%}
    -- Null even on non-fuel: a zero there would make the sums zero.
    cast(null as double) as co2_kg,
    cast(null as double) as ch4_kg
from {{ ref('int_wfei_cells') }} as cells
left join means on cells.pixel_key = means.pixel_key
left join factors as surface on surface.cover_group = if(cells.cover = 'forest', 'forest', 'non_forest')
left join factors as canopy on canopy.cover_group = 'forest'
