select count(*) as cells
from {{ ref('int_cell_places') }}
where county_fips is not null
