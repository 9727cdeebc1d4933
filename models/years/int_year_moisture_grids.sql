{{ config(materialized='view', meta={'slice': 'fire_year', 'observations': true}) }}

-- The first file that covers a cell gives its moisture, so their order counts. Other years' files do not.
select * replace (rank() over (order by position) as position)
from {{ ref('src_moisture_grids') }}
where last_date >= {{ first_day() }} and first_date <= {{ last_day() }}
