# What release 0.1.0 offers to programs, taken from its code. test_release.py holds later code to it.
# It is frozen: change the code, not this file. A later release gets a record of its own.
#
# Each kind lists owners, and each owner its items, one a line. A list of types or choices may grow and bounds may
# widen. Under `python`, a name with a leading dot is an attribute, and any other a parameter.

commands:
  smokehouse: {}
  smokehouse demo:
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --threads: {type: [int], min: 1, default: null}
  smokehouse init:
    argument 1: {type: [Path], required: true}
    --force: {type: [bool], default: false}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
  smokehouse build:
    argument 1: {type: [Path], required: true}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --threads: {type: [int], min: 1, default: null}
    --memory-limit: {type: [str], default: null}
    --scheduler: {type: [str], default: null}
  smokehouse sql:
    argument 1: {type: [str], required: true}
    --format: {type: [str], choices: [table, csv, json], default: table}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse verify:
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse scales:
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
    --fuel-spread: {type: [float], default: null}
    --km: {type: [str], repeats: true, default: null}
    --days: {type: [str], repeats: true, default: null}
    --samples: {type: [int], min: 100, max: 200000, default: 10000}
    --sensitivity: {type: [bool], default: true}
    --no-sensitivity: {type: [bool], default: true}
    --out: {type: [Path], default: null}
    --format: {type: [str], choices: [table, csv, json], default: table}
  smokehouse compare:
    argument 1: {type: [str], required: true}
    argument 2: {type: [str], required: true}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --state: {type: [str], repeats: true, default: null}
    --start-year: {type: [int], min: 1800, max: 2100, default: null}
    --end-year: {type: [int], min: 1800, max: 2100, default: null}
    --file-year: {type: [int], min: 1800, max: 2100, default: null}
    --table: {type: [str], choices: [statistics, years, differences, split, fires], default: null}
    --format: {type: [str], choices: [table, csv, json], default: table}
  smokehouse evaluate:
    argument 1: {type: [str], required: true}
    argument 2: {type: [str], required: true}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --screen: {type: [bool], default: true}
    --no-screen: {type: [bool], default: true}
    --table: {type: [str], choices: [statistics, screening, cells], default: null}
    --format: {type: [str], choices: [table, csv, json], default: table}
  smokehouse plumes:
    argument 1: {type: [str], default: latest}
    argument 2: {type: [str], default: null}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --match: {type: [str], repeats: true, default: null}
    --gfed: {type: [str], repeats: true, default: null}
    --feer: {type: [str], repeats: true, default: null}
    --feer-coefficients: {type: [str], default: null}
    --file-year: {type: [int], min: 1800, max: 2100, default: null}
    --table: {type: [str], choices: [statistics, coefficients, transects, days, uncertainties, unmatched], default: null}
    --out: {type: [Path], default: null}
    --format: {type: [str], choices: [table, csv, json], default: table}
  smokehouse export:
    argument 1: {type: [str], required: true, choices: [smoke, netcdf, geotiff, shapefile, gpkg, kml, csv, text]}
    --out: {type: [Path], required: true}
    --start: {type: [datetime], default: null}
    --end: {type: [datetime], default: null}
    --state: {type: [str], repeats: true, default: null}
    --county: {type: [str], repeats: true, default: null}
    --region: {type: [str], repeats: true, default: null}
    --zone: {type: [str], repeats: true, default: null}
    --zone-layer: {type: [str], default: null}
    --box: {type: [str], default: null}
    --polygon: {type: [Path], default: null}
    --fire: {type: [str], repeats: true, default: null}
    --species: {type: [str], repeats: true, default: null}
    --units: {type: [str], choices: [metric, us], default: metric}
    --level: {type: [str], default: null, choices: [pixel, fire_day, fire]}
    --layout: {type: [str], default: null}
    --resolution: {type: [float], default: null}
    --grid: {type: [str], default: null}
    --griddesc: {type: [Path], default: null}
    --hourly: {type: [bool], default: false}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse report:
    --out: {type: [Path], required: true}
    --units: {type: [str], choices: [metric, us], default: metric}
    --title: {type: [str], default: null}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse serve:
    --port: {type: [int], min: 0, max: 65535, default: 8000}
    --host: {type: [str], default: 127.0.0.1}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
  smokehouse explain:
    argument 1: {type: [str], required: true}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse dictionary:
    --out: {type: [Path], default: null}
    --format: {type: [str], choices: [markdown, json], default: markdown}
  smokehouse snapshots:
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
  smokehouse snapshots link:
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}
    --snapshot: {type: [str], default: null}
  smokehouse snapshots prune:
    argument 1: {type: [str], repeats: true, default: null}
    --keep: {type: [int], min: 1, default: null}
    --except: {type: [str], repeats: true, default: null}
    --dry-run: {type: [bool], default: false}
    --warehouse: {type: [Path], variable: SMOKEHOUSE_WAREHOUSE, default: warehouse}

variables:
  environment:
    SMOKEHOUSE_CACHE: {}
    SMOKEHOUSE_CONFIG: {}
    SMOKEHOUSE_WAREHOUSE: {}

keys:
  top level:
    method: {type: [string], choices: [mflei, wfeis, wfei, top_down], default: mflei}
    seed: {type: [integer], min: 0, max: 9223372036854775808, default: 1}
    day_boundary: {type: [string], choices: [utc, local], default: utc}
    cell_size_m: {type: [integer], min: 30, max: 1000, default: 250}
    uncertainty: {type: [boolean], default: true}
    non_fire_year: {type: [integer, 'null'], min: 1970, max: 2069, default: null}
    inputs: {type: [object]}
    defaults: {type: [object]}
    stations: {type: [object]}
    moisture: {type: [object]}
    monte_carlo: {type: [object]}
    consume: {type: [object]}
    wfeis: {type: [object]}
    wfei: {type: [object]}
    top_down: {type: [object]}
    tables: {type: [object]}
    aircraft: {type: [object]}
    seeds: {type: [object], default: {}}
  inputs:
    mtbs_perimeters: {type: [array], default: []}
    mtbs_severity: {type: [array], default: []}
    incident_perimeters: {type: [array], default: []}
    mcd64_burn_dates: {type: [array], default: []}
    fire_occurrences: {type: [array], default: []}
    burn_scars: {type: [array], default: []}
    active_fires: {type: [array], default: []}
    goes_fires: {type: [array], default: []}
    hms_fires: {type: [array], default: []}
    feer_coefficients: {type: [array], default: []}
    burned_pixels: {type: [array], default: []}
    land_cover: {type: [array], default: []}
    rangeland_loading: {type: [array], default: []}
    vegetation_type: {type: [array], default: []}
    vegetation_height: {type: [array], default: []}
    vegetation_cover: {type: [array], default: []}
    peak_ndvi: {type: [array], default: []}
    soil_production: {type: [array], default: []}
    fuel_moisture: {type: [array], default: []}
    weather: {type: [array], default: []}
    ecoregions: {type: [array], default: []}
    fuel_plots: {type: [array], default: []}
    understory_loads: {type: [array], default: []}
    fia_tables: {type: [array], default: []}
    understory_carbon: {type: [array], default: []}
    forest_type_map: {type: [array], default: []}
    herb_loading_cv: {type: [array], default: []}
    shrub_loading_low: {type: [array], default: []}
    shrub_loading_high: {type: [array], default: []}
    non_fire_emissions: {type: [array], default: []}
    fccs_loadings: {type: [array], default: []}
    fccs_summary: {type: [array], default: []}
    consume_cases: {type: [array], default: []}
    flights: {type: [array], default: []}
    lidar_curtains: {type: [array], default: []}
    zones: {type: [array], default: []}
  defaults:
    moisture_regime: {type: [string], choices: [very_dry, dry, moderate, moist], default: dry}
    detection_window_days: {type: [integer], min: 0, max: 366, default: 120}
  stations:
    max_distance_km: {type: [number], min: 0, default: 300}
    max_gap_days: {type: [integer], min: 0, max: 366, default: 31}
  moisture:
    interpolation: {type: [string], choices: [nearest, kriging], default: nearest}
    climate_class: {type: [integer], min: 1, max: 4, default: 2}
  monte_carlo:
    samples: {type: [integer], choices: [256, 512, 1024, 2048, 4096, 8192, 16384], default: 2048}
    min_fia_plots: {type: [integer], min: 1, default: 10}
  consume:
    factors: {type: [string], choices: [sera, legacy], default: sera}
    fm_1000hr_pct: {type: [number, 'null'], min: 0, max: 140, default: null}
    fm_duff_pct: {type: [number, 'null'], min: 0, max: 200, default: null}
    fm_litter_pct: {type: [number, 'null'], min: 0, max: 100, default: null}
    canopy_consumption_pct: {type: [number, 'null'], min: 0, max: 100, default: null}
    shrub_blackened_pct: {type: [number], min: 0, max: 100, default: 50.0}
  wfeis:
    burned_area: {type: [string, 'null'], choices: [mtbs, mcd64a1, mtbs_progression], default: null}
  wfei:
    fofem: {type: [boolean, 'null'], default: null}
    canopy_consumption_pct: {type: [number], min: 0, max: 100, default: 0.0}
  top_down:
    coefficient_kg_mj: {type: [number, 'null'], min: 0, max: 1, default: null}
    factor_group: {type: [string], choices: [western_northern_forest, southern_forest, rangeland], default: western_northern_forest}
  tables:
    surface_fuel: {type: [string], choices: [published, rebuilt], default: published}
    canopy_fuel: {type: [string], choices: [published, rebuilt], default: published}
    emission_factors: {type: [string], choices: [published, rebuilt], default: published}
    completeness: {type: [string], choices: [published, rebuilt, continuous], default: published}
    min_plots: {type: [integer], min: 1, default: 30}
  aircraft:
    columns: {type: [object], choices: [altitude, pressure, temperature, wind_speed, ground_speed, co, co2, ch4, oa, sulfate, nitrate, ammonium, bc, extinction, smoke_age, timestamp, seconds, stop_seconds, date, latitude, longitude, wind_direction, oa_to_oc, smoke_flag, fire], default: {}}
    units: {type: [object], choices: [altitude, pressure, temperature, wind_speed, ground_speed, co, co2, ch4, oa, sulfate, nitrate, ammonium, bc, extinction, smoke_age], default: {}}
    lidar_variables: {type: [object], choices: [time, altitude, ground, backscatter, extinction], default: {}}
    lidar_units: {type: [object], choices: [time, altitude, ground, backscatter, extinction], default: {}}
    fires: {type: [array], default: []}
    use_smoke_flags: {type: [boolean], default: true}
    min_co_excess_ppb: {type: [number], min: 0, default: 200.0}
    backscatter_threshold_km_sr: {type: [number], min: 0, default: 1.0}
  inputs.land_cover:
    path: {type: [array], required: true}
    legend: {type: [string], choices: [mflei, forest_type_group, fccs, nlcd, fbfm40, landfire_evt, flm], required: true}
  inputs.ecoregions:
    path: {type: [array], required: true}
    name_field: {type: [string], required: true}
    layer: {type: [string, 'null'], default: null}
  inputs.zones:
    path: {type: [array], required: true}
    name_field: {type: [string], required: true}
    layer: {type: [string, 'null'], default: null}
  aircraft.fires:
    name: {type: [string], required: true}
    longitude: {type: [number], min: -180, max: 180, required: true}
    latitude: {type: [number], max: 90, required: true}
    label: {type: [string, 'null'], default: null}
    first_date: {type: [date, 'null'], default: null}
    last_date: {type: [date, 'null'], default: null}

seeds:
  agricultural_codes:
    code: {}
    label: {}
    source: {}
  aircraft_parameters:
    parameter: {}
    value: {}
    source: {}
  aircraft_species:
    species: {}
    molar_mass_g_mol: {}
    carbon_fraction: {}
    source: {}
  burn_day_distributions:
    size_class: {}
    day_number: {}
    area_fraction: {}
    source: {}
  canopy_consumption:
    burn_severity: {}
    consumed_fraction: {}
    low_fraction: {}
    high_fraction: {}
    source: {}
  canopy_weibull:
    fuel_code: {}
    mean_kg_m2: {}
    weibull_shape: {}
    weibull_scale_tons_per_acre: {}
    source: {}
  coarse_wood_classes:
    component: {}
    min_decay_class: {}
    max_decay_class: {}
    from_diameter_in: {}
    below_diameter_in: {}
    source: {}
  combustion_completeness:
    fire_type: {}
    component: {}
    moisture_regime: {}
    consumed_fraction: {}
    low_fraction: {}
    high_fraction: {}
    source: {}
  consume_coefficients:
    coefficient: {}
    western: {}
    southern: {}
    source: {}
  consume_cover_types:
    cover_type: {}
    factor_group: {}
    source: {}
  consume_ecoregions:
    state: {}
    ecoregion: {}
    source: {}
  consume_emission_factors:
    factor_set: {}
    factor_group: {}
    species: {}
    flaming_lb_per_ton: {}
    smoldering_lb_per_ton: {}
    source: {}
  consume_moistures:
    fuel: {}
    fallback_percent: {}
    highest_percent: {}
    source: {}
  consume_pile_factors:
    pile: {}
    species: {}
    flaming_lb_per_ton: {}
    smoldering_lb_per_ton: {}
    source: {}
  consume_strata:
    stratum: {}
    stratum_group: {}
    flaming_fraction: {}
    smoldering_fraction: {}
    residual_fraction: {}
    source: {}
  county_time_zones:
    county_fips: {}
    county_name: {}
    utc_offset_hours: {}
    source: {}
  crown_class_factors:
    crown_group: {}
    dominant: {}
    codominant: {}
    intermediate: {}
    suppressed: {}
    other: {}
    source: {}
  crown_equations:
    equation: {}
    species: {}
    lb_per_mass_unit: {}
    available_branch_fraction: {}
    source: {}
  crown_fire_rule:
    max_quiet_initiation_potential: {}
    pct_per_transmissivity: {}
    pct_per_spread: {}
    fallback_pct: {}
    source: {}
  crown_terms:
    equation: {}
    term: {}
    above_diameter_in: {}
    form: {}
    a: {}
    b: {}
    source: {}
  emission_factors:
    fire_type: {}
    mce: {}
    mce_sd: {}
    co2_g_per_kg: {}
    co_g_per_kg: {}
    ch4_g_per_kg: {}
    pm25_g_per_kg: {}
    source: {}
  extra_field_emission_factors:
    fire: {}
    cover: {}
    mce: {}
    co2_g_per_kg: {}
    co_g_per_kg: {}
    ch4_g_per_kg: {}
    pm25_g_per_kg: {}
    source: {}
  extra_shrub_equations:
    vegetation_type: {}
    intercept_g: {}
    coefficient: {}
    exponent: {}
    source: {}
  extra_species_factors:
    species: {}
    factor_group: {}
    basis: {}
    g_per_kg: {}
    source: {}
  factor_regressions:
    regression: {}
    species: {}
    intercept_g_per_kg: {}
    slope_g_per_kg: {}
    standard_error_g_per_kg: {}
    source: {}
  fallback_spreads:
    stratum: {}
    log_sd: {}
    source: {}
  fia_forest_groups:
    group_code: {}
    last_type_code: {}
    mapped_fuel_code: {}
    source: {}
  field_emission_factors:
    fire: {}
    cover: {}
    is_wildfire: {}
    mce: {}
    co2_g_per_kg: {}
    co_g_per_kg: {}
    ch4_g_per_kg: {}
    pm25_g_per_kg: {}
    source: {}
  fire_size_classes:
    size_class: {}
    above_ha: {}
    up_to_ha: {}
    default_mean_day: {}
    fires: {}
    source: {}
  flm_loads:
    flm_model: {}
    litter: {}
    duff: {}
    wood_1h: {}
    wood_10h: {}
    wood_100h: {}
    logs: {}
    herb: {}
    shrub: {}
    rotten_fraction: {}
    source: {}
  flm_log_sizes:
    logs_3_9_fraction: {}
    logs_9_20_fraction: {}
    logs_gt20_fraction: {}
    source: {}
  flm_supplemental_fuelbeds:
    fuelbed_number: {}
    label: {}
    flm_model: {}
    source: {}
  flm_supplemental_loads:
    flm_model: {}
    litter_kg_m2: {}
    fine_wood_kg_m2: {}
    herb_kg_m2: {}
    shrub_kg_m2: {}
    fofem_cover_group: {}
    source: {}
  fofem_moisture_classes:
    fuel: {}
    step_pct: {}
    lowest_pct: {}
    highest_pct: {}
    source: {}
  forest_fuel_loads:
    fuel_code: {}
    plots: {}
    litter_kg_m2: {}
    wood_1h_kg_m2: {}
    wood_10h_kg_m2: {}
    wood_100h_kg_m2: {}
    sound_3_9in_kg_m2: {}
    sound_9_20in_kg_m2: {}
    sound_over_20in_kg_m2: {}
    rotten_3_9in_kg_m2: {}
    rotten_9_20in_kg_m2: {}
    rotten_over_20in_kg_m2: {}
    duff_kg_m2: {}
    herb_kg_m2: {}
    shrub_kg_m2: {}
    canopy_kg_m2: {}
    source: {}
  fuel_code_recodes:
    mapped_fuel_code: {}
    western_fuel_code: {}
    eastern_fuel_code: {}
    source: {}
  fuel_types:
    fuel_code: {}
    label: {}
    cover: {}
    severity_group: {}
    fire_type: {}
    source: {}
  generic_forest_groups:
    state: {}
    generic_forest: {}
    fuel_code: {}
    basis: {}
    source: {}
  hourly_profile:
    hour: {}
    percent: {}
    source: {}
  kriging_parameters:
    parameter: {}
    value: {}
    description: {}
    source: {}
  legend_fbfm40:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  legend_fccs:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  legend_flm:
    code: {}
    label: {}
    flm_model: {}
    source: {}
  legend_forest_type_group:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  legend_landfire_evt:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  legend_mflei:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  legend_nlcd:
    code: {}
    label: {}
    fuel_code: {}
    generic_forest: {}
    source: {}
  log_consumption_coefficients:
    fire_type: {}
    component: {}
    intercept: {}
    per_1000h_percent: {}
    per_duff_percent: {}
    per_ton_per_acre: {}
    source: {}
  method_parameters:
    parameter: {}
    value: {}
    description: {}
    source: {}
  methods:
    step: {}
    method: {}
    is_fallback: {}
    description: {}
  moisture_regimes:
    moisture_regime: {}
    moisture_class: {}
    up_to_percent: {}
    typical_1000h_percent: {}
    typical_duff_percent: {}
    source: {}
  power_parameters:
    reach_m: {}
    match_days: {}
    max_gap_hours: {}
    min_measured_hours: {}
    same_scan_m: {}
    source: {}
  power_sensors:
    sensor: {}
    is_geostationary: {}
    pixel_size_m: {}
    source: {}
  published_codes:
    field: {}
    code: {}
    method: {}
    source: {}
  rangeland_fuel_loads:
    region: {}
    fuel_code: {}
    load_kg_m2: {}
    source: {}
  rangeland_parameters:
    parameter: {}
    value: {}
    description: {}
    source: {}
  rangeland_spreads:
    fuel_code: {}
    load_step_kg_m2: {}
    load_bins: {}
    cv_step: {}
    cv_bins: {}
    default_cv: {}
    mean_cv: {}
    source: {}
  scar_parameters:
    reach_m: {}
    detection_days: {}
    record_days: {}
    source: {}
  severity_shares:
    severity_group: {}
    burn_severity: {}
    share_percent: {}
    source: {}
  shrub_covers:
    coding: {}
    code: {}
    cover_percent: {}
    source: {}
  shrub_equations:
    equation: {}
    intercept_g: {}
    coefficient: {}
    exponent: {}
    source: {}
  shrub_heights:
    coding: {}
    code: {}
    low_m: {}
    middle_m: {}
    high_m: {}
    source: {}
  small_fire_durations:
    above_ha: {}
    up_to_ha: {}
    duration_days: {}
    source: {}
  species:
    species: {}
    label: {}
    note: {}
  species_factors:
    species: {}
    factor_group: {}
    basis: {}
    g_per_kg: {}
    source: {}
  states:
    state: {}
    state_fips: {}
    name: {}
    region: {}
    is_western: {}
    utc_offset_hours: {}
    source: {}
  top_down_factors:
    factor_group: {}
    co2_g_per_kg: {}
    co_g_per_kg: {}
    ch4_g_per_kg: {}
    pm25_g_per_kg: {}
    tpm_g_per_kg: {}
    source: {}
  top_down_parameters:
    parameter: {}
    value: {}
    description: {}
    source: {}
  tree_species:
    species_code: {}
    equation: {}
    crown_group: {}
    is_stand_in: {}
    source: {}
  understory_carbon_content:
    carbon_fraction: {}
    source: {}
  weather_coefficients:
    parameter: {}
    value: {}
    description: {}
    source: {}
  wfei_area_factors:
    burned_area_source: {}
    area_factor: {}
    source: {}
  wfei_emission_factors:
    cover_group: {}
    species: {}
    distribution: {}
    mu: {}
    sigma: {}
    source: {}
  wfeis_parameters:
    carbon_fraction: {}
    interpolation_neighbours: {}
    interpolation_power: {}
    source: {}

tables:
  dim_consume_coefficients:
    coefficient: {type: varchar}
    western: {type: double}
    southern: {type: double}
  dim_consume_strata:
    stratum: {type: varchar}
    stratum_group: {type: varchar}
    flaming_fraction: {type: double}
    smoldering_fraction: {type: double}
    residual_fraction: {type: double}
  dim_fires:
    fire_id: {type: varchar}
    fire_name: {type: varchar}
    fire_type: {type: varchar}
    fire_year: {type: integer}
    start_date: {type: date}
    containment_date: {type: date}
    first_burn_date: {type: date}
    last_burn_date: {type: date}
    state: {type: varchar}
    longitude: {type: double}
    latitude: {type: double}
    burned_area_source: {type: varchar}
    mapping_method: {type: varchar}
    file: {type: varchar}
    mapped_area_m2: {type: double}
    non_fuel_area_m2: {type: double}
    unknown_cover_area_m2: {type: double}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  dim_forest_components:
    fuel_code: {type: integer}
    fire_type: {type: varchar}
    moisture_regime: {type: varchar}
    burn_severity: {type: integer}
    component: {type: varchar}
    load_kg_m2: {type: double}
    consumed_fraction: {type: double}
  dim_fuel_classes:
    fuel_code: {type: integer}
    moisture_regime: {type: varchar}
    burn_severity: {type: integer}
    label: {type: varchar}
    cover: {type: varchar}
    fire_type: {type: varchar}
    load_kg_m2: {type: double}
    consumed_fraction: {type: double}
    co2_g_per_kg: {type: double}
    co_g_per_kg: {type: double}
    ch4_g_per_kg: {type: double}
    pm25_g_per_kg: {type: double}
  dim_herb_fits:
    vegetation_type: {type: integer}
    sites: {type: bigint}
    intercept_kg_ha: {type: double}
    slope_kg_ha: {type: double}
    r_squared: {type: double}
    least_ndvi: {type: double}
    greatest_ndvi: {type: double}
    is_usable: {type: boolean}
  dim_hourly_profile:
    hour: {type: integer}
    fraction: {type: double}
    day_boundary: {type: varchar}
    source: {type: varchar}
  dim_log_equations:
    fire_type: {type: varchar}
    component: {type: varchar}
    intercept: {type: double}
    per_1000h_percent: {type: double}
    per_duff_percent: {type: double}
  dim_moisture_regimes:
    moisture_regime: {type: varchar}
    moisture_class: {type: integer}
    up_to_percent: {type: double}
    typical_1000h_percent: {type: double}
    typical_duff_percent: {type: double}
  dim_shrub_loads:
    equation: {type: varchar}
    height_coding: {type: varchar}
    height_code: {type: integer}
    cover_coding: {type: varchar}
    cover_code: {type: integer}
    at_low_height_kg_ha: {type: double}
    load_kg_ha: {type: double}
    at_high_height_kg_ha: {type: double}
    low_kg_ha: {type: double}
    high_kg_ha: {type: double}
  dim_species:
    species: {type: varchar}
    label: {type: varchar}
    note: {type: varchar}
  dim_species_factors:
    species: {type: varchar}
    factor_group: {type: varchar}
    basis: {type: varchar}
    g_per_kg: {type: double}
    source: {type: varchar}
  dim_wfeis_factors:
    fuelbed_number: {type: integer}
    species: {type: varchar}
    flaming_lb_per_ton: {type: double}
    smoldering_lb_per_ton: {type: double}
    pile_flaming_lb_per_ton: {type: double}
    pile_smoldering_lb_per_ton: {type: double}
  dim_wfeis_fuelbeds:
    fuelbed_number: {type: integer}
    cover: {type: varchar}
    prefire_fuel_kg_m2: {type: double}
    canopy_consumed_percent: {type: double}
    canopy_method: {type: varchar}
    shrub_blackened_percent: {type: double}
    burned_area_m2: {type: double}
  dim_wfeis_loads:
    fuelbed_number: {type: integer}
    stratum: {type: varchar}
    load_tons_per_acre: {type: double}
  dim_zones:
    layer: {type: varchar}
    zone: {type: varchar}
    crs: {type: varchar}
    geometry_wkb: {type: varchar}
  fct_annual_emissions:
    region: {type: varchar}
    year: {type: integer}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_area_emissions:
    scope: {type: varchar}
    area: {type: varchar}
    period_years: {type: bigint}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_canopy_fuel:
    fuel_code: {type: integer}
    plots: {type: bigint}
    mean_tons_per_acre: {type: double}
    weibull_shape: {type: double}
    weibull_scale: {type: double}
  fct_class_uncertainty:
    fuel_code: {type: integer}
    moisture_regime: {type: varchar}
    burn_severity: {type: integer}
    load_kg_m2: {type: double}
    load_cv: {type: double}
    quantity: {type: varchar}
    best_estimate: {type: double}
    q05: {type: double}
    q10: {type: double}
    q25: {type: double}
    q50: {type: double}
    q75: {type: double}
    q90: {type: double}
    q95: {type: double}
    fuel_distribution: {type: varchar}
    understory_distribution: {type: varchar}
  fct_coarse_wood_conditions:
    plot_id: {type: varchar}
    condition_number: {type: integer}
    sound_3_9in_kg_m2: {type: double}
    sound_9_20in_kg_m2: {type: double}
    sound_over_20in_kg_m2: {type: double}
    rotten_3_9in_kg_m2: {type: double}
    rotten_9_20in_kg_m2: {type: double}
    rotten_over_20in_kg_m2: {type: double}
    total_kg_m2: {type: double}
    fia_total_kg_m2: {type: double}
  fct_consume_case_emissions:
    case_id: {type: varchar}
    factor_set: {type: varchar}
    species: {type: varchar}
    flaming_lb_per_acre: {type: double}
    smoldering_lb_per_acre: {type: double}
    residual_lb_per_acre: {type: double}
  fct_consume_case_strata:
    case_id: {type: varchar}
    stratum: {type: varchar}
    stratum_group: {type: varchar}
    flaming_tons_per_acre: {type: double}
    smoldering_tons_per_acre: {type: double}
    residual_tons_per_acre: {type: double}
  fct_consume_cases:
    case_id: {type: varchar}
    fuelbed_number: {type: integer}
    consumed_tons_per_acre: {type: double}
    flaming_tons_per_acre: {type: double}
    smoldering_tons_per_acre: {type: double}
    residual_tons_per_acre: {type: double}
    heat_btu_per_acre: {type: double}
    pm25_lb_per_acre: {type: double}
  fct_county_monthly_emissions:
    county_fips: {type: varchar}
    state: {type: varchar}
    year: {type: integer}
    month: {type: integer}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_factor_regressions:
    regression: {type: varchar}
    species: {type: varchar}
    intercept_g_per_kg: {type: double}
    slope_g_per_kg: {type: double}
    r_squared: {type: double}
    standard_error_g_per_kg: {type: double}
    fires: {type: bigint}
    mean_mce: {type: double}
    mce_sum_of_squares: {type: double}
  fct_field_emission_factors:
    fire: {type: varchar}
    cover: {type: varchar}
    regression: {type: varchar}
    mce: {type: double}
    implied_mce: {type: double}
    co2_g_per_kg: {type: double}
    co_g_per_kg: {type: double}
    ch4_g_per_kg: {type: double}
    pm25_g_per_kg: {type: double}
    is_flagged: {type: boolean}
    is_added: {type: boolean}
    source: {type: varchar}
  fct_fire_daily_emissions:
    fire_id: {type: varchar}
    burn_date: {type: date}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_fire_daily_energy:
    fire_id: {type: varchar}
    burn_date: {type: date}
    sensor: {type: varchar}
    energy_method: {type: varchar}
    energy_mj: {type: double}
    coefficient_kg_mj: {type: double}
    coefficient_method: {type: varchar}
    tpm_kg: {type: double}
  fct_fire_hourly_emissions:
    fire_id: {type: varchar}
    burn_date: {type: date}
    hour_start_utc: {type: timestamp}
    hourly_method: {type: varchar}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_fire_hourly_shares:
    fire_id: {type: varchar}
    burn_date: {type: date}
    hour: {type: integer}
    hour_start_utc: {type: timestamp}
    fraction: {type: double}
    satellite: {type: varchar}
    frp_mw: {type: double}
    power_method: {type: varchar}
    scans: {type: integer}
    pixels_without_power: {type: integer}
  fct_fire_peak_days:
    fire_id: {type: varchar}
    peak_date: {type: date}
    emitting_days: {type: bigint}
    peak_pm25_kg: {type: double}
    peak_pm25_fraction: {type: double}
  fct_fire_power:
    fire_id: {type: varchar}
    satellite: {type: varchar}
    detected_at_utc: {type: timestamp}
    frp_mw: {type: double}
    pixels: {type: integer}
    pixels_without_power: {type: integer}
  fct_grid_daily_emissions:
    cell_id: {type: integer}
    burn_date: {type: date}
    x_m: {type: double}
    y_m: {type: double}
    burned_pixels: {type: bigint}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_grid_daily_uncertainty:
    cell_id: {type: integer}
    burn_date: {type: date}
    quantity: {type: varchar}
    best_estimate: {type: double}
    q05: {type: double}
    q10: {type: double}
    q25: {type: double}
    q50: {type: double}
    q75: {type: double}
    q90: {type: double}
    q95: {type: double}
    relative_interquartile_range: {type: double}
    relative_interdecile_range: {type: double}
    burned_pixels: {type: bigint}
    has_few_pixels: {type: boolean}
    fuel_distribution: {type: varchar}
    fallback_fuel_fraction: {type: double}
  fct_log_completeness:
    fire_type: {type: varchar}
    component: {type: varchar}
    moisture_regime: {type: varchar}
    consumed_fraction: {type: double}
    low_fraction: {type: double}
    high_fraction: {type: double}
    published_fraction: {type: double}
    difference_fraction: {type: double}
  fct_mflei_what_if:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    longitude: {type: double}
    latitude: {type: double}
    x_m: {type: double}
    y_m: {type: double}
    cell_id: {type: integer}
    state: {type: varchar}
    county_fips: {type: varchar}
    region: {type: varchar}
    utc_offset_hours: {type: integer}
    cover: {type: varchar}
    fuel_code: {type: integer}
    fuelbed_number: {type: integer}
    consume_ecoregion: {type: varchar}
    factor_group: {type: varchar}
    burn_severity: {type: integer}
    moisture_regime: {type: varchar}
    moisture_1000h_percent: {type: double}
    moisture_duff_percent: {type: double}
    moisture_litter_percent: {type: double}
    moisture_source: {type: varchar}
    prefire_fuel_kg_m2: {type: double}
    load_cv: {type: double}
    burned_area_source: {type: varchar}
    mapping_method: {type: varchar}
    burn_date_method: {type: varchar}
    severity_method: {type: varchar}
    cover_method: {type: varchar}
    loading_method: {type: varchar}
    ensemble_members: {type: varchar}
    load_cv_method: {type: varchar}
    moisture_method: {type: varchar}
    completeness_method: {type: varchar}
    energy_method: {type: varchar}
    coefficient_method: {type: varchar}
    mapped_area_m2: {type: double}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_non_fire_exceedances:
    scope: {type: varchar}
    area: {type: varchar}
    year: {type: integer}
    multiple: {type: integer}
    non_fire_year: {type: integer}
    non_fire_pm25_kg_per_day: {type: double}
    days_above: {type: bigint}
  fct_peak_cell_day_shares:
    top_percent: {type: integer}
    cell_days: {type: bigint}
    top_cell_days: {type: bigint}
    pm25_fraction: {type: double}
  fct_peak_day_shares:
    scope: {type: varchar}
    area: {type: varchar}
    top_percent: {type: integer}
    period_days: {type: bigint}
    top_days: {type: bigint}
    pm25_fraction: {type: double}
  fct_pixel_emissions:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    longitude: {type: double}
    latitude: {type: double}
    x_m: {type: double}
    y_m: {type: double}
    cell_id: {type: integer}
    state: {type: varchar}
    county_fips: {type: varchar}
    region: {type: varchar}
    utc_offset_hours: {type: integer}
    cover: {type: varchar}
    fuel_code: {type: integer}
    fuelbed_number: {type: integer}
    consume_ecoregion: {type: varchar}
    factor_group: {type: varchar}
    burn_severity: {type: integer}
    moisture_regime: {type: varchar}
    moisture_1000h_percent: {type: double}
    moisture_duff_percent: {type: double}
    moisture_litter_percent: {type: double}
    moisture_source: {type: varchar}
    prefire_fuel_kg_m2: {type: double}
    load_cv: {type: double}
    burned_area_source: {type: varchar}
    mapping_method: {type: varchar}
    burn_date_method: {type: varchar}
    severity_method: {type: varchar}
    cover_method: {type: varchar}
    loading_method: {type: varchar}
    ensemble_members: {type: varchar}
    load_cv_method: {type: varchar}
    moisture_method: {type: varchar}
    completeness_method: {type: varchar}
    energy_method: {type: varchar}
    coefficient_method: {type: varchar}
    mapped_area_m2: {type: double}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_pixel_ensemble:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    x_m: {type: double}
    y_m: {type: double}
    member: {type: varchar}
    fuel_consumed_kg: {type: double}
  fct_pixel_uncertainty:
    fire_id: {type: varchar}
    burn_date: {type: date}
    longitude: {type: double}
    latitude: {type: double}
    cell_id: {type: integer}
    fuel_code: {type: integer}
    quantity: {type: varchar}
    best_estimate: {type: double}
    q05: {type: double}
    q10: {type: double}
    q25: {type: double}
    q50: {type: double}
    q75: {type: double}
    q90: {type: double}
    q95: {type: double}
    fuel_distribution: {type: varchar}
    load_cv_method: {type: varchar}
  fct_rebuilt_emission_factors:
    fire_type: {type: varchar}
    mce: {type: double}
    mce_sd: {type: double}
    co2_g_per_kg: {type: double}
    co_g_per_kg: {type: double}
    ch4_g_per_kg: {type: double}
    pm25_g_per_kg: {type: double}
    fires: {type: bigint}
  fct_region_daily_emissions:
    region: {type: varchar}
    burn_date: {type: date}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_region_monthly_emissions:
    region: {type: varchar}
    year: {type: integer}
    month: {type: integer}
    cover: {type: varchar}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_seasonal_emissions:
    region: {type: varchar}
    year: {type: integer}
    season: {type: varchar}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_species_emissions:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    species: {type: varchar}
    emitted_kg: {type: double}
  fct_state_monthly_emissions:
    state: {type: varchar}
    region: {type: varchar}
    year: {type: integer}
    month: {type: integer}
    cover: {type: varchar}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_surface_fuel:
    fuel_code: {type: integer}
    plots: {type: bigint}
    litter_kg_m2: {type: double}
    wood_1h_kg_m2: {type: double}
    wood_10h_kg_m2: {type: double}
    wood_100h_kg_m2: {type: double}
    sound_3_9in_kg_m2: {type: double}
    sound_9_20in_kg_m2: {type: double}
    sound_over_20in_kg_m2: {type: double}
    rotten_3_9in_kg_m2: {type: double}
    rotten_9_20in_kg_m2: {type: double}
    rotten_over_20in_kg_m2: {type: double}
    duff_kg_m2: {type: double}
  fct_surface_plots:
    fuel_code: {type: integer}
    plot_id: {type: varchar}
    origin: {type: varchar}
    litter_kg_m2: {type: double}
    wood_1h_kg_m2: {type: double}
    wood_10h_kg_m2: {type: double}
    wood_100h_kg_m2: {type: double}
    sound_3_9in_kg_m2: {type: double}
    sound_9_20in_kg_m2: {type: double}
    sound_over_20in_kg_m2: {type: double}
    rotten_3_9in_kg_m2: {type: double}
    rotten_9_20in_kg_m2: {type: double}
    rotten_over_20in_kg_m2: {type: double}
    duff_kg_m2: {type: double}
  fct_total_uncertainty:
    scope: {type: varchar}
    scope_key: {type: varchar}
    quantity: {type: varchar}
    best_estimate: {type: double}
    q05: {type: double}
    q10: {type: double}
    q25: {type: double}
    q50: {type: double}
    q75: {type: double}
    q90: {type: double}
    q95: {type: double}
    fuel_load_variance_fraction: {type: double}
    completeness_variance_fraction: {type: double}
    mce_variance_fraction: {type: double}
    factor_residual_variance_fraction: {type: double}
    class_mean_variance_fraction: {type: double}
    regression_variance_fraction: {type: double}
    fuel_distribution: {type: varchar}
    fallback_fuel_fraction: {type: double}
  fct_transects:
    transect_id: {type: varchar}
    flight: {type: varchar}
    fire_name: {type: varchar}
    start_utc: {type: timestamp}
    end_utc: {type: timestamp}
    longitude: {type: double}
    latitude: {type: double}
    altitude_m: {type: double}
    source_longitude: {type: double}
    source_latitude: {type: double}
    transect_method: {type: varchar}
    samples: {type: bigint}
    duration_s: {type: double}
    background_sides: {type: bigint}
    wind_speed_m_s: {type: double}
    ground_speed_m_s: {type: double}
    crossing_angle_deg: {type: double}
    smoke_age_s: {type: double}
    smoke_age_method: {type: varchar}
    emitted_at_utc: {type: timestamp}
    excess_co_ppb: {type: double}
    excess_co2_ppb: {type: double}
    excess_carbon_ug_m3: {type: double}
    excess_pm_ug_m3: {type: double}
    missing_species: {type: varchar}
    organic_carbon_method: {type: varchar}
    mce: {type: double}
    co2_factor_g_kg: {type: double}
    co_factor_g_kg: {type: double}
    ch4_factor_g_kg: {type: double}
    pm_factor_g_kg: {type: double}
    lidar_coverage_fraction: {type: double}
    plume_thickness_m: {type: double}
    carbon_flux_kg_s: {type: double}
    pm_flux_kg_s: {type: double}
    mass_extinction_m2_g: {type: double}
    optical_thickness: {type: double}
    lidar_pm_flux_kg_s: {type: double}
  fct_understory_fuel:
    fuel_code: {type: integer}
    pixels: {type: bigint}
    herb_kg_m2: {type: double}
    shrub_kg_m2: {type: double}
  fct_weather_moisture:
    site_kind: {type: varchar}
    site_id: {type: varchar}
    observed_date: {type: date}
    longitude: {type: double}
    latitude: {type: double}
    moisture_1h_percent: {type: double}
    moisture_10h_percent: {type: double}
    moisture_100h_percent: {type: double}
    moisture_1000h_percent: {type: double}
    duff_moisture_code: {type: double}
    moisture_duff_percent: {type: double}
    is_spin_up: {type: boolean}
    follows_gap: {type: boolean}
    is_noon_estimated: {type: boolean}
    is_sky_estimated: {type: boolean}
    is_rain_duration_estimated: {type: boolean}
    is_humidity_capped: {type: boolean}
  fct_wfeis_ecoregion_consumption:
    layer: {type: varchar}
    zone: {type: varchar}
    year: {type: integer}
    burned_area_m2: {type: double}
    fuel_available_kg: {type: double}
    fuel_consumed_kg: {type: double}
    consumed_percent: {type: double}
  fct_wfeis_emissions:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    fuelbed_number: {type: integer}
    stratum_group: {type: varchar}
    phase: {type: varchar}
    fuel_consumed_kg: {type: double}
    carbon_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
    pm10_kg: {type: double}
    nmhc_kg: {type: double}
  fct_wfeis_strata:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    fuelbed_number: {type: integer}
    stratum: {type: varchar}
    stratum_group: {type: varchar}
    fuel_available_kg: {type: double}
    fuel_consumed_kg: {type: double}
    flaming_kg: {type: double}
    smoldering_kg: {type: double}
    residual_kg: {type: double}
  fct_wfeis_what_if:
    fire_id: {type: varchar}
    fire_year: {type: integer}
    burn_date: {type: date}
    longitude: {type: double}
    latitude: {type: double}
    x_m: {type: double}
    y_m: {type: double}
    cell_id: {type: integer}
    state: {type: varchar}
    county_fips: {type: varchar}
    region: {type: varchar}
    utc_offset_hours: {type: integer}
    cover: {type: varchar}
    fuel_code: {type: integer}
    fuelbed_number: {type: integer}
    consume_ecoregion: {type: varchar}
    factor_group: {type: varchar}
    burn_severity: {type: integer}
    moisture_regime: {type: varchar}
    moisture_1000h_percent: {type: double}
    moisture_duff_percent: {type: double}
    moisture_litter_percent: {type: double}
    moisture_source: {type: varchar}
    prefire_fuel_kg_m2: {type: double}
    load_cv: {type: double}
    burned_area_source: {type: varchar}
    mapping_method: {type: varchar}
    burn_date_method: {type: varchar}
    severity_method: {type: varchar}
    cover_method: {type: varchar}
    loading_method: {type: varchar}
    ensemble_members: {type: varchar}
    load_cv_method: {type: varchar}
    moisture_method: {type: varchar}
    completeness_method: {type: varchar}
    energy_method: {type: varchar}
    coefficient_method: {type: varchar}
    mapped_area_m2: {type: double}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  fct_zone_monthly_emissions:
    layer: {type: varchar}
    zone: {type: varchar}
    year: {type: integer}
    month: {type: integer}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  rpt_flight_quality:
    flight: {type: varchar}
    finding: {type: varchar}
    quantity: {type: varchar}
    unit: {type: varchar}
    occurrences: {type: bigint}
  rpt_method_shares:
    step: {type: varchar}
    method: {type: varchar}
    is_fallback: {type: boolean}
    description: {type: varchar}
    pixels: {type: bigint}
    mapped_area_m2: {type: double}
    burned_area_m2: {type: double}
    fuel_consumed_kg: {type: double}
    co2_kg: {type: double}
    co_kg: {type: double}
    ch4_kg: {type: double}
    pm25_kg: {type: double}
  rpt_rebuilt_tables:
    table_name: {type: varchar}
    class_key: {type: varchar}
    observations: {type: bigint}
  rpt_rejected_records:
    input: {type: varchar}
    file: {type: varchar}
    row_number: {type: bigint}
    reason: {type: varchar}
    fire_id: {type: varchar}
    area_m2: {type: double}
  rpt_warnings:
    input: {type: varchar}
    file: {type: varchar}
    row_number: {type: bigint}
    records: {type: bigint}
    warning: {type: varchar}
    fire_id: {type: varchar}

routes:
  GET /openapi.json: {}
  GET /docs: {}
  GET /: {}
  GET /api/snapshots: {}
  GET /api/snapshots/{snapshot_id}:
    snapshot_id: {type: [string], required: true}
  GET /api/snapshots/{snapshot_id}/places:
    snapshot_id: {type: [string], required: true}
    kind: {type: [string], choices: [state, county, region, zone], required: true}
  GET /api/snapshots/{snapshot_id}/totals:
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    species: {type: [array], default: []}
    stratum: {type: [string, 'null'], default: null}
    phase: {type: [string, 'null'], default: null}
    moisture_regime: {type: [string, 'null'], default: null}
    fm_1000hr_pct: {type: [number, 'null'], default: null}
    fm_duff_pct: {type: [number, 'null'], default: null}
    canopy_consumption_pct: {type: [number, 'null'], default: null}
    shrub_blackened_pct: {type: [number, 'null'], default: null}
  GET /api/snapshots/{snapshot_id}/series:
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    species: {type: [array], default: []}
    stratum: {type: [string, 'null'], default: null}
    phase: {type: [string, 'null'], default: null}
    moisture_regime: {type: [string, 'null'], default: null}
    fm_1000hr_pct: {type: [number, 'null'], default: null}
    fm_duff_pct: {type: [number, 'null'], default: null}
    canopy_consumption_pct: {type: [number, 'null'], default: null}
    shrub_blackened_pct: {type: [number, 'null'], default: null}
    step: {type: [string], choices: [day, month, year], default: day}
  GET /api/snapshots/{snapshot_id}/grid:
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    species: {type: [array], default: []}
    stratum: {type: [string, 'null'], default: null}
    phase: {type: [string, 'null'], default: null}
    moisture_regime: {type: [string, 'null'], default: null}
    fm_1000hr_pct: {type: [number, 'null'], default: null}
    fm_duff_pct: {type: [number, 'null'], default: null}
    canopy_consumption_pct: {type: [number, 'null'], default: null}
    shrub_blackened_pct: {type: [number, 'null'], default: null}
    cell_km: {type: [number], default: 10}
    corners: {type: [boolean], default: false}
  GET /api/snapshots/{snapshot_id}/fires:
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    q: {type: [string], default: ''}
    limit: {type: [integer], min: 1, max: 1000, default: 20}
  GET /api/snapshots/{snapshot_id}/fires/{fire_id}/progression:
    fire_id: {type: [string], required: true}
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    species: {type: [array], default: []}
    stratum: {type: [string, 'null'], default: null}
    phase: {type: [string, 'null'], default: null}
    moisture_regime: {type: [string, 'null'], default: null}
    fm_1000hr_pct: {type: [number, 'null'], default: null}
    fm_duff_pct: {type: [number, 'null'], default: null}
    canopy_consumption_pct: {type: [number, 'null'], default: null}
    shrub_blackened_pct: {type: [number, 'null'], default: null}
    cell_km: {type: [number], default: 0.25}
    corners: {type: [boolean], default: false}
  GET /api/snapshots/{snapshot_id}/fires/{fire_id}:
    fire_id: {type: [string], required: true}
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
  GET /api/snapshots/{snapshot_id}/exports/{format}:
    format: {type: [string], choices: [smoke, netcdf, geotiff, shapefile, gpkg, kml, csv, text], required: true}
    snapshot_id: {type: [string], required: true}
    units: {type: [string], choices: [metric, us], default: metric}
    start: {type: [date, 'null'], default: null}
    end: {type: [date, 'null'], default: null}
    state: {type: [array], default: []}
    county: {type: [array], default: []}
    region: {type: [array], default: []}
    zone: {type: [array], default: []}
    zone_layer: {type: [string, 'null'], default: null}
    fire: {type: [array], default: []}
    box: {type: [string, 'null'], default: null}
    polygon: {type: [string, 'null'], default: null}
    species: {type: [array], default: []}
    stratum: {type: [string, 'null'], default: null}
    phase: {type: [string, 'null'], default: null}
    moisture_regime: {type: [string, 'null'], default: null}
    fm_1000hr_pct: {type: [number, 'null'], default: null}
    fm_duff_pct: {type: [number, 'null'], default: null}
    canopy_consumption_pct: {type: [number, 'null'], default: null}
    shrub_blackened_pct: {type: [number, 'null'], default: null}
    level: {type: [string, 'null'], choices: [pixel, fire_day, fire], default: null}
    layout: {type: [string, 'null'], choices: [smokehouse, bluesky], default: null}
    resolution: {type: [number, 'null'], default: null}
    grid: {type: [string, 'null'], default: null}
    hourly: {type: [boolean], default: false}
  GET /api/boundaries/{level}:
    level: {type: [string], choices: [states, counties], required: true}

python:
  smokehouse.__all__:
    BuildError: {}
    InputError: {}
    Snapshot: {}
    build: {}
    open_snapshot: {}
    query: {}
  smokehouse.BuildError: {}
  smokehouse.InputError: {}
  smokehouse.Snapshot:
    path: {type: [Path], position: 1, required: true}
    manifest: {type: [dict], position: 2, required: true}
    .path: {}
    .manifest: {}
    .id: {}
    .cell_size_m: {}
    .tables: {}
    .views: {}
  smokehouse.build:
    config: {type: [str, Path], position: 1, required: true}
    warehouse: {type: [str, Path], position: 2, default: warehouse}
    threads: {type: [int, None], default: null}
    scheduler: {type: [str, None], default: null}
    return: {type: Snapshot}
  smokehouse.open_snapshot:
    warehouse: {type: [str, Path], position: 1, default: warehouse}
    snapshot: {type: [str, Path, None], position: 2, default: null}
    return: {type: Snapshot}
  smokehouse.query:
    sql: {type: [str], position: 1, required: true}
    warehouse: {type: [str, Path], position: 2, default: warehouse}
    snapshot: {type: [str, None], position: 3, default: null}
    return: {type: DataFrame}
  smokehouse.analysis.selection.Selection:
    start: {type: [date, None], position: 1, default: null}
    end: {type: [date, None], position: 2, default: null}
    states: {type: [tuple], position: 3, default: []}
    box: {type: [tuple, None], position: 4, default: null}
    polygon: {type: [Any], position: 5, default: null}
    fire_ids: {type: [tuple], position: 6, default: []}
    counties: {type: [tuple], position: 7, default: []}
    regions: {type: [tuple], position: 8, default: []}
    zones: {type: [tuple], position: 9, default: []}
    zone_layer: {type: [str, None], position: 10, default: null}
    what_if: {type: [WhatIf], position: 11, default: <factory>}
    .start: {}
    .end: {}
    .states: {}
    .box: {}
    .polygon: {}
    .fire_ids: {}
    .counties: {}
    .regions: {}
    .zones: {}
    .zone_layer: {}
    .what_if: {}
  smokehouse.analysis.selection.select_pixels:
    snapshot: {type: [Snapshot], position: 1, required: true}
    selection: {type: [Selection], position: 2, required: true}
    species: {type: [Sequence], position: 3, default: []}
    return: {type: DuckDBPyConnection}
  smokehouse.analysis.what_if.WhatIf:
    moisture_regime: {type: [str, None], position: 1, default: null}
    fm_1000hr_pct: {type: [float, None], position: 2, default: null}
    fm_duff_pct: {type: [float, None], position: 3, default: null}
    canopy_consumption_pct: {type: [float, None], position: 4, default: null}
    shrub_blackened_pct: {type: [float, None], position: 5, default: null}
    stratum: {type: [str, None], position: 6, default: null}
    phase: {type: [str, None], position: 7, default: null}
    .moisture_regime: {}
    .fm_1000hr_pct: {}
    .fm_duff_pct: {}
    .canopy_consumption_pct: {}
    .shrub_blackened_pct: {}
    .stratum: {}
    .phase: {}
  smokehouse.readers.boundaries.read_boundaries:
    level: {type: [Literal], choices: [county, state], position: 1, required: true}
    with_alaska: {type: [bool], position: 2, default: false}
    return: {type: tuple}
  smokehouse.science.grid.to_grid:
    longitude: {type: [ndarray], position: 1, required: true}
    latitude: {type: [ndarray], position: 2, required: true}
    return: {type: tuple}
  smokehouse.Snapshot.files:
    table: {type: [str], position: 1, required: true}
    return: {type: list}
  smokehouse.Snapshot.connect:
    tables: {type: [Iterable, None], position: 1, default: null}
    return: {type: DuckDBPyConnection}
  smokehouse.Snapshot.create_views:
    connection: {type: [DuckDBPyConnection], position: 1, required: true}
    names: {type: [Iterable, None], position: 2, default: null}
    return: {type: None}
  smokehouse.Snapshot.execute:
    sql: {type: [str], position: 1, required: true}
    parameters: {type: [Sequence, None], position: 2, default: null}
    return: {type: DuckDBPyConnection}
  smokehouse.Snapshot.query:
    sql: {type: [str], position: 1, required: true}
    parameters: {type: [Sequence, None], position: 2, default: null}
    return: {type: DataFrame}
