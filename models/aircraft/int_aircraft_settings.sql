{%- set names = [
    'background_from_s', 'background_to_s', 'profile_reach_s', 'fuel_carbon_fraction', 'default_oa_to_oc',
    'standard_temperature_k', 'standard_pressure_hpa', 'gas_constant_j_mol_k', 'earth_radius_m', 'baseline_reach_s',
    'max_gap_s', 'min_coverage_fraction', 'wide_gap_m', 'max_fire_distance_m',
    'max_upwind_angle_deg', 'min_crossing_angle_deg',
] -%}

with parameters as (
    select
        {% for name in names %}
            max(value) filter (where parameter = '{{ name }}') as {{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('aircraft_parameters') }}
)

select
    settings.aircraft_use_smoke_flags as use_smoke_flags,
    settings.aircraft_min_co_excess_ppb as min_co_excess_ppb,
    settings.aircraft_backscatter_threshold_km_sr as backscatter_threshold_km_sr,
    parameters.*
from {{ ref('int_settings') }} as settings
cross join parameters
