{{ config(meta={'per': 'fire_year'}) }}

with majorities as (
    {{ majority_codes('fccs') }}
),

-- As for MFLEI, the first layer that gives a fuel wins.
chosen as (
    select
        majorities.pixel_key,
        codes.fuelbed_number,
        codes.cover
    from majorities
    inner join {{ ref('int_fuelbed_codes') }} as codes on majorities.code = codes.code
    where codes.cover is not null
    qualify
        row_number() over (partition by majorities.pixel_key order by codes.cover = 'non_fuel', majorities.layer) = 1
)

select
    cells.pixel_key,
    case when chosen.cover != 'non_fuel' then chosen.fuelbed_number end as fuelbed_number,
    chosen.cover,
    case when chosen.cover is null then 'unknown' else 'fuelbed' end as cover_method,
    coalesce(ecoregions.ecoregion, 'western') as ecoregion,
    case
        when chosen.cover in ('herb', 'shrub') then 'rangeland'
        when chosen.cover = 'forest' and ecoregions.ecoregion = 'southern' then 'southern_forest'
        when chosen.cover = 'forest' then 'western_northern_forest'
    end as factor_group
from {{ ref('int_mapped_cells') }} as cells
left join chosen on cells.pixel_key = chosen.pixel_key
left join {{ ref('consume_ecoregions') }} as ecoregions on cells.state = ecoregions.state
