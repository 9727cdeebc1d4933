{{ config(materialized='view', meta={'slice': 'calendar_year'}) }}

select
    fires.fire_id,
    {{ masses_of('fires') }}
from {{ ref('dim_fires') }} as fires
where {{ is_this_year('fires.fire_year') }}
