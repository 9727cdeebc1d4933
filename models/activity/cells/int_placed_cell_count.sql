{{ config(meta={'part': 'mapping', 'per': 'fire_year'}) }}

select count(*) as cells
from {{ ref('int_cell_places') }}
where county_fips is not null
