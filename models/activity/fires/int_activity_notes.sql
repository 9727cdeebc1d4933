{{ config(meta={'part': 'mapping'}) }}

select
    'incident_perimeters' as input,
    perimeters.file,
    perimeters.row_number,
    incidents.mtbs_fire_id as fire_id,
    true as is_rejected,
    concat('the same fire as ', incidents.mtbs_fire_id, ', which MTBS maps') as reason,
    perimeters.area_m2
from {{ ref('int_incident_perimeters') }} as perimeters
inner join {{ ref('int_incident_fires') }} as incidents on perimeters.fire_id = incidents.fire_id
where incidents.mtbs_fire_id is not null

union all by name

select
    'fire_occurrences' as input,
    occurrences.file,
    occurrences.row_number,
    occurrences.fire_id,
    true as is_rejected,
    coalesce(
        occurrences.rejection,
        concat(
            'within its own diameter of a cell that MCD64A1',
            if(exists (select 1 from {{ ref('src_burn_scars') }}), ', a burn scar', ''),
            ' or an incident perimeter maps that year'
        )
    ) as reason,
    occurrences.area_m2
from {{ ref('int_occurrence_candidates') }} as occurrences
where
    occurrences.rejection is not null
    or occurrences.fire_id not in (select cells.fire_id from {{ ref('int_occurrence_cells') }} as cells)

union all by name

-- Inside the fire's window the pixel is used, for its date.
select
    'mcd64_burn_dates' as input,
    cells.file,
    cells.row_number,
    cells.claimed_by as fire_id,
    true as is_rejected,
    'under a perimeter of the same year, and outside that fire''s dates' as reason,
    sum(settings.cell_size_m ** 2) as area_m2
from {{ ref('int_mcd64_cells') }} as cells
cross join {{ ref('int_settings') }} as settings
where not cells.is_in_window
group by all

union all by name

select
    'active_fires' as input,
    detections.file,
    detections.row_number,
    true as is_rejected,
    case
        when detections.is_repeat then 'repeats another record of the same detection'
        else '{{ only_wfeis_covers_alaska() }}'
    end as reason
from {{ ref('int_detections') }} as detections
cross join {{ ref('int_settings') }} as settings
where detections.is_repeat or ({{ is_alaskan('detections.y_m') }} and settings.method != 'wfeis')

{% for input, source in {
    'mtbs_perimeters': 'src_mtbs_perimeters',
    'incident_perimeters': 'src_incident_perimeters',
    'mcd64_burn_dates': 'src_mcd64_cells',
    'fire_occurrences': 'src_fire_occurrences',
    'active_fires': 'src_active_fires',
}.items() %}
    union all by name

    {{ source_notes(input, ref(source)) }}
{% endfor %}
