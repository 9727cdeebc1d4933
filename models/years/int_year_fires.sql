{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

-- Row numbers stay behind: a record added to one year would renumber those of all others.
select * exclude (row_number) from {{ ref('int_fire_windows') }}
where {{ is_this_year('fire_year') }}
