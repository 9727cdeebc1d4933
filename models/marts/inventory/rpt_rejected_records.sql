select
    input,
    file,
    row_number,
    reason,
    fire_id,
    area_m2
from {{ ref('int_notes') }}
where is_rejected
