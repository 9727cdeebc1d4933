{{ config(meta={'part': 'aircraft'}) }}

{%- set warnings = {
    'negative_excess': 'is no higher in the transect than beside it, so what rests on it is null',
    'no_background': 'has no value beside the transect, so what rests on it is null',
    'peak_above_limit': 'is above its detection limit in the transect, so its excess is too low',
    'no_air_density': 'the transect has no pressure or temperature, so its masses are null',
    'under_threshold': 'no bin counts as smoke, so Eq. 5 gives no flux; lower aircraft.backscatter_threshold_km_sr',
    'no_ground': 'the beam ends in smoke over unknown ground, so the profile is left out',
    'wide_gap': 'a gap in the lidar profile is far wider than that at the aircraft, and is bridged all the same',
} -%}

{{ source_notes('flights', ref('src_flights')) }}

union all

{{ source_notes('lidar_curtains', ref('src_lidar_profiles')) }}

union all

select
    'flights' as input,
    records.file,
    records.row_number,
    true as is_rejected,
    'another row of the file has the same time' as reason
from {{ ref('src_flights') }} as records
anti join {{ ref('int_flight_samples') }} as samples
    on records.file = samples.flight and records.row_number = samples.row_number
where records.rejection is null

union all

select
    'lidar_curtains' as input,
    file,
    row_number,
    true as is_rejected,
    'another profile has the same time' as reason
from {{ ref('src_lidar_profiles') }}
where rejection is null
qualify row_number() over (partition by profiled_at_utc order by file, row_number) > 1

union all

select
    'flights' as input,
    flight as file,
    null as row_number,
    false as is_rejected,
    'no transect was found: no smoke flag is set, and CO stays under aircraft.min_co_excess_ppb' as reason
from {{ ref('int_flight_samples') }}
group by flight
having count(transect_id) = 0

union all

select
    'flights' as input,
    transects.flight as file,
    transects.row_number,
    false as is_rejected,
    'another file has a transect at the same time; give each flight once' as reason
from {{ ref('int_transects') }} as transects
semi join {{ ref('int_transects') }} as rivals
    on transects.flight != rivals.flight and transects.start_s <= rivals.end_s and transects.end_s >= rivals.start_s

union all

select
    'lidar_curtains' as input,
    profiles.file,
    null as row_number,
    false as is_rejected,
    'no profile is at the time and place of a transect; check the date in its name and its unit of time' as reason
from {{ ref('src_lidar_profiles') }} as profiles
left join {{ ref('int_transect_profiles') }} as used on epoch(profiles.profiled_at_utc) = used.profile_s
group by profiles.file
having count(used.profile_s) = 0

union all

select
    'flights' as input,
    flight as file,
    row_number,
    false as is_rejected,
    concat_ws(' ', quantity, case finding
        {% for finding, text in warnings.items() %}
            when '{{ finding }}' then '{{ text }}'
        {% endfor %}
    end) as reason
from {{ ref('int_flight_findings') }}
where
    finding in ('{{ warnings | join("', '") }}')
    -- A minor species stays in the sums with its sign.
    and (finding != 'negative_excess' or quantity in ('co', 'co2', 'carbon', 'pm'))
