{{ config(meta={'part': 'inventory'}) }}

select distinct
    factors.species,
    coalesce(names.label, factors.species) as label,
    names.note
from {{ ref('dim_species_factors') }} as factors
left join {{ ref('species') }} as names on factors.species = names.species
