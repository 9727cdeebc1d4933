{{ config(meta={'per': 'fire_year'}) }}

with votes as (
    select
        samples.pixel_key,
        samples.layer,
        codes.fuel_code,
        codes.generic_forest,
        round(sum(samples.area_fraction), 9) as area_fraction
    from {{ ref('int_cover_samples') }} as samples
    inner join {{ ref('int_cover_codes') }} as codes on samples.legend = codes.legend and samples.code = codes.code
    group by all
),

-- In each layer the fuel that covers most of the cell wins; a tie goes to a fuel, then to the lower code.
majorities as (
    select
        pixel_key,
        layer,
        arg_min(
            struct_pack(fuel_code, generic_forest),
            struct_pack(
                share := -area_fraction,
                lacks_fuel := generic_forest is null and coalesce(fuel_code, 0) = 0,
                fuel_code,
                generic_forest
            )
        ) as winner
    from votes
    group by all
),

-- The first layer that gives a fuel wins. A cell is non-fuel where a layer says so and none gives a fuel.
winners as (
    select
        pixel_key,
        arg_min(winner, (winner['fuel_code'] is not distinct from 0, layer)) as winner
    from majorities
    where winner['fuel_code'] is not null or winner['generic_forest'] is not null
    group by pixel_key
),

chosen as (
    select
        pixel_key,
        winner['fuel_code'] as fuel_code,
        winner['generic_forest'] as generic_forest
    from winners
)

select
    cells.pixel_key,
    coalesce(
        case when states.is_western then recodes.western_fuel_code else recodes.eastern_fuel_code end,
        chosen.fuel_code,
        forests.fuel_code
    ) as fuel_code,
    case
        when chosen.fuel_code is not null then 'legend'
        when chosen.generic_forest is not null then 'forest_group_by_' || forests.basis
        else 'unknown'
    end as cover_method
from {{ ref('int_mapped_cells') }} as cells
inner join {{ ref('states') }} as states on cells.state = states.state
left join chosen on cells.pixel_key = chosen.pixel_key
left join {{ ref('generic_forest_groups') }} as forests
    on cells.state = forests.state and chosen.generic_forest = forests.generic_forest
left join {{ ref('fuel_code_recodes') }} as recodes
    on coalesce(chosen.fuel_code, forests.fuel_code) = recodes.mapped_fuel_code
