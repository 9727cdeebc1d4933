{{ config(meta={'part': 'rangeland'}) }}

select * from {{ ref('int_shrub_cells') }}
union all by name
select * from {{ ref('int_herb_cells') }}
