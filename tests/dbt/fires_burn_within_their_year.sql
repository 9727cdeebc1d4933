{{ config(
    description='A fire year is given detections and moisture only for its own days, so none may burn beyond.',
    meta={'part': 'inventory'},
) }}

select fires.fire_id
from {{ ref('dim_fires') }} as fires
inner join {{ ref('int_fire_years') }} as years on fires.fire_year = years.fire_year
where fires.first_burn_date < years.first_date or fires.last_burn_date > years.last_date
