{{ config(meta={'part': 'wfeis'}) }}

{%- set canopy_load = 'fuelbeds.' ~ consume_strata()[:9] | join('_load + fuelbeds.') ~ '_load' -%}

{{ source_notes('fccs_summary', ref('src_fccs_summary')) }}

union all by name

select
    'fccs_summary' as input,
    false as is_rejected,
    format(
        'fuelbed {} has no crown fire potentials, so {:g}% of its canopy burns; give them in fccs_summary, '
        || 'or set consume.canopy_consumption_pct',
        cells.fuelbed_number,
        cells.canopy_consumption_pct
    ) as reason,
    sum(cells.mapped_area_m2) as area_m2
from {{ ref('int_wfeis_cells') }} as cells
inner join {{ ref('int_fuelbeds') }} as fuelbeds on cells.fuelbed_number = fuelbeds.fuelbed_number
where cells.canopy_method = 'default' and {{ canopy_load }} > 0
group by cells.fuelbed_number, cells.canopy_consumption_pct
