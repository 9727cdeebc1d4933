select
    input,
    file,
    -- What holds for many rows of a file is said once.
    min(row_number) as row_number,
    count(*) as records,
    reason as warning,
    fire_id
from {{ ref('int_notes') }}
where not is_rejected
group by input, file, reason, fire_id
