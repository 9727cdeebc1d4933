models:
  - name: src_settings
    description: >-
      The configuration's settings, as one row.
  - name: int_settings
    description: The settings and the method parameters, as one row.
  - name: src_land_cover
    description: One row per land-cover file, in the order in which the layers count, with its legend.
  - name: src_loading_maps
    description: One row per raster of rangeland load or of its spread.
  - name: src_burn_scars
    description: One row per provisional burn-scar pixel and day.
  - name: src_fia_trees
    description: FIA's table TREE, with the trees of a plot visit packed into lists. A visit may take several rows.
  - name: src_fia_tree_plots
    description: One row per row of FIA's table PLOT, where TREE is given.
  - name: src_fuel_plots
    description: One row per row of a table of surface fuel by plot.
  - name: src_understory_loads
    description: One row per row of a table of understory loads.
  - name: src_fia_conditions
    description: One row per row of FIA's table COND, in FIA's units.
  - name: src_fia_down_wood
    description: One row per row of FIA's table COND_DWM_CALC, in FIA's units.
  - name: src_fia_pieces
    description: One row per row of FIA's table DWM_COARSE_WOODY_DEBRIS, in FIA's units.
  - name: src_fia_forest_types
    description: One row per row of FIA's table REF_FOREST_TYPE, in FIA's units.
  - name: src_fccs_summary
    description: One row per FCCS fuelbed record, with its three crown fire sub-potentials from 0 to 9.
  - name: src_fccs_loadings
    description: One row per FCCS fuelbed record, with loads in tons per acre.
  - name: src_ecoregions
    description: One row per polygon of the ecoregions.
  - name: src_understory_carbon
    description: One row per carbon map, code of the type map and bin of carbon. Pixels without a value have no bin.
  - name: src_feer_coefficients
    description: One row per 1 degree cell of FEER's map.
  - name: src_mtbs_perimeters
    config: {materialized: cached}
    description: >-
      One row per MTBS boundary feature, with its geometry on the grid.
  - name: src_incident_perimeters
    description: >-
      One row per incident perimeter, with its geometry on the grid.
  - name: src_fire_occurrences
    config: {materialized: cached}
    description: One row per FPA FOD record.
  - name: src_active_fires
    config: {materialized: cached}
    description: One row per MODIS or VIIRS detection.
  - name: src_mcd64_cells
    config: {materialized: cached}
    description: One row per file and cell whose centre lies in a burned MCD64A1 pixel.
  - name: src_station_moisture
    config: {materialized: cached}
    description: One row per observation of 1000-hour moisture.
  - name: src_moisture_grids
    description: One row per file of gridded moisture, with its days.
  - name: src_soil_production
    description: Sites' production in unfavourable, normal and favourable years.
  - name: src_burned_pixels
    config: {materialized: cached}
    description: One row per row of a ready cell table, with its county.
  - name: src_non_fire_emissions
    description: EPA's PM2.5, one row per state, category and year.
  - name: src_station_weather
    description: One row per record of daily weather at a station.
  - name: src_goes_fires
    description: One row per pixel of a GOES ABI scan that is marked as fire or has a power.
  - name: src_hms_fires
    description: One row per fire point of NOAA's Hazard Mapping System.
  - name: src_zones
    description: One row per polygon of each zone layer, in the layer's own coordinate system.
  - name: src_consume_cases
    description: One row per case for Consume.
  - name: src_flights
    description: One row per sample of an aircraft. Particles and extinction are at standard conditions unless listed.
  - name: src_lidar_profiles
    description: One row per lidar profile, with its bins as lists.
  - name: src_sampled_fires
    description: One row per fire in the setting aircraft.fires.
