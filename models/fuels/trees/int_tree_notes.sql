{{ config(meta={'part': 'trees'}) }}

{%- set remarks = {
    'unclassed_trees': 'live trees without a crown class (CCLCD), which take the factor for other crowns',
    'stand_in_trees': 'trees whose equation is missing from Table S1, which take a stand-in',
    'clipped_trees': 'trees whose equation gives negative foliage or branches, taken as none',
} -%}

-- Most of a TREE table is of no use here, so trees and plots are counted, not listed.
with counts as (
    select
        file,
        'trees not used, ' || exclusion as subject,
        min(row_number) as row_number,
        sum(trees) as records
    from {{ ref('int_tree_sums') }}
    where exclusion is not null
    group by file, exclusion
    {% for column, remark in remarks.items() %}
        union all
        select
            file,
            '{{ remark }}' as subject,
            min(row_number) as row_number,
            sum({{ column }}) as records
        from {{ ref('int_tree_sums') }}
        where exclusion is null and {{ column }} > 0
        group by file
    {% endfor %}
    union all
    select
        file,
        'plot visits not used, ' || exclusion as subject,
        min(row_number) as row_number,
        count(*) as records
    from {{ ref('int_canopy_stands') }}
    where exclusion is not null
    group by file, exclusion
)

select
    'fia_tables' as input,
    file,
    row_number,
    false as is_rejected,
    concat('canopy fuel: ', subject, ': ', records) as reason
from counts
union all
{{ source_notes('fia_tables', ref('src_fia_trees')) }}
