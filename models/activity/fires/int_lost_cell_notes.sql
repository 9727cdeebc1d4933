{{ config(meta={'part': 'mapping', 'per': 'fire_year'}) }}

with inputs (burned_area_source, input) as (
    values
    ('mtbs', 'mtbs_perimeters'),
    ('incident_perimeter', 'incident_perimeters'),
    ('mcd64a1', 'mcd64_burn_dates'),
    ('burn_scar', 'burn_scars'),
    ('occurrence', 'fire_occurrences')
),

fires as (
    select * from {{ ref('int_year_fires') }}
),

claims as (
    select
        claims.*,
        places.county_fips is null as is_outside
    from {{ ref('int_cell_claims') }} as claims
    inner join {{ ref('int_cell_places') }} as places on claims.pixel_key = places.pixel_key
)

select
    inputs.input,
    coalesce(claims.file, fires.file) as file,
    claims.row_number,
    claims.fire_id,
    true as is_rejected,
    case
        when not claims.is_outside then 'another fire of the same year maps this area; a cell burns once a year'
        when settings.method = 'wfeis' then 'this area is outside the contiguous United States (CONUS) and Alaska'
        when {{ is_alaskan('claims.y_m') }} then 'this area is {{ only_wfeis_covers_alaska() }}'
        else 'this area is outside the contiguous United States (CONUS)'
    end as reason,
    sum(claims.mapped_area_m2) as area_m2
from claims
inner join inputs on claims.burned_area_source = inputs.burned_area_source
left join fires on claims.fire_id = fires.fire_id
cross join {{ ref('int_settings') }} as settings
where claims.is_outside or not claims.is_first_claim
group by all
