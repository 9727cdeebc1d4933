{{ config(meta={'per': 'fire_year'}) }}

select
    cell_id,
    burn_date,
    class_id,
    fuel_distribution,
    {{ sum_class_group() }}
from {{ ref('int_burned_classes') }}
group by cell_id, burn_date, class_id, fuel_distribution
