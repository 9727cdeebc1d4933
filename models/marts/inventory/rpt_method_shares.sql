{{ config(meta={'part': 'inventory'}) }}

with steps as (
    unpivot {{ ref('int_method_sums') }}
    on burned_area, mapping, burn_date, severity, cover, loading, moisture, completeness, energy, coefficient
    into name step value method
)

select
    steps.step,
    steps.method,
    methods.is_fallback,
    methods.description,
    cast(sum(steps.pixels) as bigint) as pixels,
    fsum(steps.mapped_area_m2) as mapped_area_m2,
    {{ sum_masses() }}
from steps
left join {{ ref('methods') }} as methods on steps.step = methods.step and steps.method = methods.method
group by all
