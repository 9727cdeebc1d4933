{{ config(
    description='A legend may give only fuel codes of MFLEI (Urbanski et al. 2018, Table 1).',
    meta={'part': 'mflei_mapping', 'per': 'fire_year'},
) }}

select *
from {{ ref('int_cover_codes') }}
where
    fuel_code not in (select known.fuel_code from {{ ref('fuel_types') }} as known)
    and fuel_code not in (select recodes.mapped_fuel_code from {{ ref('fuel_code_recodes') }} as recodes)
