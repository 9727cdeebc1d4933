with fuelbeds as (
    select * from {{ ref('int_fuelbeds') }}
),

factor_groups as (
    select
        fuelbeds.fuelbed_number,
        'sera' as factor_set,
        cover_types.factor_group
    from fuelbeds
    inner join {{ ref('consume_cover_types') }} as cover_types on fuelbeds.cover_type = cover_types.cover_type

    union all

    select
        fuelbed_number,
        'legacy' as factor_set,
        cast(legacy_group as varchar) as factor_group
    from fuelbeds
),

-- Consume derives SERA's PM10 from its PM2.5.
factors as (
    select * from {{ ref('consume_emission_factors') }}
    union all by name
    select
        factor_set,
        factor_group,
        'pm10' as species,
        1.111 * flaming_lb_per_ton as flaming_lb_per_ton,
        1.111 * smoldering_lb_per_ton as smoldering_lb_per_ton
    from {{ ref('consume_emission_factors') }}
    where factor_set = 'sera' and species = 'pm25'
),

piles as (
    select
        fuelbed_number,
        unnest(['clean', 'dirty', 'very_dirty']) as pile,
        unnest([clean_piles, dirty_piles, very_dirty_piles]) / piles_load as load_fraction
    from fuelbeds
    where piles_load > 0
),

pile_factors as (
    select
        piles.fuelbed_number,
        factors.species,
        sum(piles.load_fraction * factors.flaming_lb_per_ton) as flaming_lb_per_ton,
        sum(piles.load_fraction * factors.smoldering_lb_per_ton) as smoldering_lb_per_ton
    from piles
    inner join {{ ref('consume_pile_factors') }} as factors on piles.pile = factors.pile
    group by all
)

select
    factor_groups.fuelbed_number,
    factors.factor_set,
    factors.species,
    factors.flaming_lb_per_ton,
    factors.smoldering_lb_per_ton,
    -- Consume gives piles no factor for the other species.
    coalesce(pile_factors.flaming_lb_per_ton, 0) as pile_flaming_lb_per_ton,
    coalesce(pile_factors.smoldering_lb_per_ton, 0) as pile_smoldering_lb_per_ton
from factor_groups
inner join
    factors
    on factor_groups.factor_set = factors.factor_set and factor_groups.factor_group = factors.factor_group
left join
    pile_factors
    on factor_groups.fuelbed_number = pile_factors.fuelbed_number and factors.species = pile_factors.species
