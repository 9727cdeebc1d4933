{{ config(meta={'part': 'non_fire'}) }}

-- A row of the file is one record per year, and is reported once.
select distinct * from ({{ source_notes('non_fire_emissions', ref('src_non_fire_emissions')) }})
