{{ config(materialized='view', meta={'part': 'cell_table', 'per': 'fire_year'}) }}

-- The table names no fire and gives no start or containment date.
select
    fire_id,
    cast(null as varchar) as fire_name,
    cast(null as varchar) as fire_type,
    min(burn_date) as start_date,
    cast(null as date) as containment_date,
    cast(null as varchar) as file,
    cast(null as bigint) as row_number
from {{ ref('int_year_table_blocks') }}
group by fire_id
