{{ config(materialized='view', meta={'slice': 'fire_year'}) }}

select * from {{ ref('int_mcd64_cells') }}
where {{ is_this_year('year(burn_date)') }} or burn_date between {{ first_day() }} and {{ last_day() }}
