{{ config(meta={'part': 'understory'}) }}

with carbon as (
    select
        carbon.*,
        codes.code is not null as is_known
    from {{ ref('src_understory_carbon') }} as carbon
    left join {{ ref('int_plot_codes') }} as codes on carbon.code = codes.code
)

select
    'forest_type_map' as input,
    cast(null as varchar) as file,
    false as is_rejected,
    format(
        '{} pixels are left out, as their codes are not forest type groups with a fuel code: {}',
        sum(pixels),
        array_to_string(list_slice(list_sort(list(distinct code)), 1, 10), ', ')
    ) as reason
from carbon
where not is_known
having count(*) > 0

union all

select
    'understory_carbon' as input,
    file,
    false as is_rejected,
    format('{} pixels of forest are left out, as they have no value or an impossible one', sum(pixels)) as reason
from carbon
where is_known and bin is null
group by file

union all

select
    'understory_carbon' as input,
    null as file,
    false as is_rejected,
    format(
        'fuel code {} is not rebuilt: its {} pixels are fewer than tables.min_plots', fuel.fuel_code, fuel.pixels
    ) as reason
from {{ ref('int_understory_fuel') }} as fuel
cross join {{ ref('int_settings') }} as settings
where fuel.pixels < settings.tables_min_plots
