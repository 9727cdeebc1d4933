{{ config(meta={'part': 'mapping', 'per': 'fire_year'}) }}

select
    claims.pixel_key,
    claims.fire_id,
    claims.fire_year,
    claims.x_m,
    claims.y_m,
    places.longitude,
    places.latitude,
    places.county_fips,
    states.state,
    coalesce(time_zones.utc_offset_hours, states.utc_offset_hours) as utc_offset_hours,
    claims.mapped_area_m2,
    claims.burned_area_source,
    claims.mapping_method,
    claims.first_perimeter_date,
    case when claims.burned_area_source = 'mcd64a1' then claims.claim_date end as mcd64_date,
    case when claims.burned_area_source = 'burn_scar' then claims.claim_date end as scar_date
from {{ ref('int_cell_claims') }} as claims
inner join {{ ref('int_cell_places') }} as places on claims.pixel_key = places.pixel_key
-- A cell beyond the method's states has no county. int_activity_notes reports it.
inner join {{ ref('states') }} as states on left(places.county_fips, 2) = states.state_fips
left join {{ ref('county_time_zones') }} as time_zones on places.county_fips = time_zones.county_fips
where claims.is_first_claim
