{{ config(
    description='Each mapped cell and each usable row of a cell table must give exactly one pixel.',
    tags='inventory',
) }}

with expected as (
    select 0 as cells
    {% if part_is_on('mapping') %}
        union all
        select cells from {{ ref('int_placed_cell_count') }}
        where {{ part_is_wanted('mapping') }}
    {% endif %}
    {% if part_is_on('top_down') %}
        union all
        select count(*) from {{ ref('int_top_down_cells') }}
    {% endif %}
    {% if part_is_on('cell_table') %}
        union all
        select count(*) from {{ ref('int_table_rows') }}
        where rejection is null
    {% endif %}
)

select sum(cells) as cells
from expected
having sum(cells) != (select count(*) from {{ ref('fct_pixel_emissions') }})
