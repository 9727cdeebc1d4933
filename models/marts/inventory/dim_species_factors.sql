{{ config(meta={'part': 'inventory'}) }}

with extras as (
    select
        lower(species) as species,
        lower(coalesce(factor_group, 'all')) as factor_group,
        lower(coalesce(basis, 'fuel_consumed')) as basis,
        g_per_kg,
        coalesce(source, 'The user''s table') as source
    from {{ ref('extra_species_factors') }}
),

factors as (
    select shipped.*
    from {{ ref('species_factors') }} as shipped
    anti join extras on shipped.species = extras.species
    union all
    select * from extras
),

-- WFEI has neither gas. A species that rests on one is left out whole, rather than given in part.
unknown as (
    select species from factors
    where basis in ('co2', 'ch4') and (select settings.method from {{ ref('int_settings') }} as settings) = 'wfei'
),

factor_groups as (
    select distinct factor_group
    from {{ ref('species_factors') }}
    where factor_group != 'all'
)

select
    factors.species,
    coalesce(factor_groups.factor_group, factors.factor_group) as factor_group,
    factors.basis,
    factors.g_per_kg,
    factors.source
from factors
anti join unknown on factors.species = unknown.species
left join factor_groups on factors.factor_group = 'all'
