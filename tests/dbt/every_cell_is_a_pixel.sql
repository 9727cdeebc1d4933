{{ config(
    description='Each mapped cell and each usable row of a cell table must give exactly one pixel.',
    meta={'part': 'inventory'},
) }}

with expected as (
    select cells from {{ ref('int_placed_cell_count') }}
    union all
    select count(*) from {{ ref('int_top_down_cells') }}
    union all
    select count(*) from {{ ref('int_table_rows') }}
    where rejection is null
)

select sum(cells) as cells
from expected
having sum(cells) != (select count(*) from {{ ref('fct_pixel_emissions') }})
