{{ config(meta={'part': 'wfei'}) }}

with majorities as (
    {{ majority_codes('flm') }}
),

mapped as (
    select
        majorities.pixel_key,
        arg_min(legend.flm_model, majorities.layer) as flm_model
    from majorities
    inner join {{ ref('legend_flm') }} as legend on majorities.code = legend.code
    group by majorities.pixel_key
),

cells as (
    select
        cells.*,
        case cells.cover
            when 'herb' then coalesce(crosswalk.flm_model, 'grassland')
            when 'shrub' then coalesce(crosswalk.flm_model, 'interior_shrub')
        end as supplemental_model
    from {{ ref('int_fuelbed_cells') }} as cells
    -- A disturbed fuelbed is numbered as its base fuelbed times 10,000, plus a code.
    left join {{ ref('flm_supplemental_fuelbeds') }} as crosswalk
        on crosswalk.fuelbed_number = coalesce(nullif(cells.fuelbed_number // 10000, 0), cells.fuelbed_number)
)

select
    cells.*,
    -- Appendix B: where the FLM map shows no forest, the fuelbed decides. A forest fuelbed cannot.
    case
        when cells.fuelbed_number is not null
            then coalesce(forests.flm_model, cells.supplemental_model, mapped.flm_model)
    end as flm_model,
    case
        when cells.cover = 'non_fuel' then 0
        when cells.cover is not null then cells.mapped_area_m2 * coalesce(bias.area_factor, 1)
    end as burned_area_m2
from cells
left join mapped on cells.pixel_key = mapped.pixel_key
left join {{ ref('flm_loads') }} as forests on mapped.flm_model = forests.flm_model
left join {{ ref('wfei_area_factors') }} as bias on cells.burned_area_source = bias.burned_area_source
