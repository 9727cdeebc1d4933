{{ config(meta={'part': 'top_down'}) }}

select
    input,
    file,
    row_number,
    true as is_rejected,
    rejection as reason
from {{ ref('int_top_down_screened') }}
where rejection is not null

union all by name

select
    perimeters.input,
    perimeters.file,
    perimeters.row_number,
    perimeters.fire_id,
    true as is_rejected,
    'no detection with power lies in this fire on its days' as reason
from {{ ref('int_top_down_perimeters') }} as perimeters
anti join {{ ref('int_top_down_fires') }} as fires on perimeters.fire_id = fires.fire_id

{% for input, source in {
    'mtbs_perimeters': 'src_mtbs_perimeters',
    'incident_perimeters': 'src_incident_perimeters',
    'active_fires': 'src_active_fires',
    'feer_coefficients': 'src_feer_coefficients',
}.items() %}
    union all by name

    {{ source_notes(input, ref(source)) }}
{% endfor %}
