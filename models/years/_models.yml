# `smokehouse build` runs the models named here once per fire year, and reuses a year whose slices are unchanged.
# Plain `dbt build` runs them once for all years, and must give the same tables.
models:
  - name: int_fire_years
    description: Each fire year, with the first and last day on which its fires may burn or be seen.
    config:
      meta:
        # A year's rows of the tables that all years share. Other shared tables reach it whole. Row numbers stay
        # behind where they can: a record added to one year would renumber those of all others.
        slices:
          int_fire_windows: select * exclude (row_number) from int_fire_windows where fire_year = $fire_year
          int_perimeters_to_map: >-
            select * exclude (row_number) from int_perimeters_to_map
            where fire_id in (select fire_id from int_fire_windows where fire_year = $fire_year)
          int_occurrence_candidates: >-
            select fire_id, fire_year, x_m, y_m, area_m2, radius_m, rejection from int_occurrence_candidates
            where fire_year = $fire_year and rejection is null
          int_mcd64_cells: >-
            from int_mcd64_cells where year(burn_date) = $fire_year or burn_date between $first_date and $last_date
          int_mcd64_fire_blocks: from int_mcd64_fire_blocks where fire_year = $fire_year
          int_scar_cells: from int_scar_cells where fire_year = $fire_year
          # A local day may begin or end on the UTC day before or after.
          int_detections: >-
            select x_m, y_m, detected_at_utc, sensor, scan_km, is_repeat from int_detections
            where detected_at_utc >= $first_date - 1 and detected_at_utc < $last_date + 2
          int_severity_rasters: from int_severity_rasters where fire_year = $fire_year
          # A gap is filled from the observations on either side of it.
          src_station_moisture: >-
            select station_id, observed_date, x_m, y_m, moisture_1000h_percent, rejection from src_station_moisture
            where rejection is null and observed_date
              between $first_date - (select max_gap_days::integer from int_settings)
              and $last_date + (select max_gap_days::integer from int_settings)
          int_station_days: from int_station_days where observed_date between $first_date and $last_date
          src_moisture_grids: from src_moisture_grids where last_date >= $first_date and first_date <= $last_date
          int_table_rows: >-
            select * exclude (file, row_number, warning) from int_table_rows
            where burn_date between $first_date and $last_date
          int_table_fire_blocks: from int_table_fire_blocks where fire_year = $fire_year
        # A year's models that need none of these are its maps: they run first, and are kept apart for reuse.
        observations: [int_detections, src_station_moisture, int_station_days, src_moisture_grids]
        # Inputs whose files a year's Python models read whole. A change to one rebuilds every year.
        sampled_inputs: [land_cover, rangeland_loading, herb_loading_cv, shrub_loading_low, shrub_loading_high]
        # Models whose rows each belong to one fire year. One that needs a model of all years waits for it.
        models:
          - int_perimeter_cells
          - int_occurrence_blockers
          - int_occurrence_distances
          - int_occurrence_cells
          - int_cell_claims
          - int_cell_places
          - int_placed_cell_count
          - int_mapped_cells
          - int_mapped_fires
          - int_lost_cell_notes
          - int_date_evidence
          - int_satellite_dates
          - int_observed_dates
          - int_neighbour_dates
          - int_well_dated_fire_days
          - int_burn_day_distributions
          - int_drawn_dates
          - int_progression_dates
          - int_wfeis_dates
          - int_burn_dates
          - int_cover_samples
          - int_cell_cover
          - int_rangeland_samples
          - int_severity_samples
          - int_mtbs_severity
          - int_cell_severity
          - int_gridded_moisture
          - int_station_moisture
          - int_estimated_moisture
          - int_cell_moisture
          - int_fuel_cells
          - int_fuel_notes
          - int_table_cells
          - int_table_fires
          - int_mflei_cells
          - int_mflei_emissions
          - int_mflei_pixels
          - int_cell_fuelbeds
          - int_cell_conditions
          - int_fuelbed_cells
          - int_cell_fuelbed_notes
          - int_wfeis_cells
          - int_wfeis_pixels
          - int_pixels
          - fct_pixel_emissions
          - fct_species_emissions
          - dim_fires
          - fct_fire_daily_emissions
          - fct_fire_peak_days
          - int_county_days
          - int_cell_day_sums
          - int_method_sums
          - int_pixel_totals
          - int_zone_sums
          - int_wfeis_zone_sums
          - int_burned_classes
          - int_cell_day_classes
          - int_total_groups
        # Models whose rows reach beyond the year. They run in each year, unless a model of all years reads them.
        overlapping: [int_station_days]
        # Models of codes or classes, whose rows several years may repeat.
        lookups:
          - int_cover_codes
          - int_fuelbed_codes
          - int_moisture_shifts
          - int_wfeis_cases
          - dim_wfeis_factors
          - int_wfeis_factors
        # A fire may burn into the next year, so what joins the fires of a day or a year runs after them all,
        # once per calendar year, and is reused in the same way.
        calendar_years:
          years: >-
            select year, make_date(year, 1, 1), make_date(year, 12, 31)
            from (select year(burn_date) as year from int_county_days union select fire_year from dim_fires)
          slices:
            int_cell_day_sums: from int_cell_day_sums where burn_date between $first_date and $last_date
            int_cell_day_classes: from int_cell_day_classes where burn_date between $first_date and $last_date
            int_county_days: from int_county_days where burn_date between $first_date and $last_date
            dim_fires: >-
              select fire_id, burned_area_m2, columns('_kg') from dim_fires where fire_year = $fire_year
            # A fire's draws rest on all its groups, so one that reaches into the year comes whole. Of what is
            # simulated from them, fct_total_uncertainty takes only the totals that the two slices above name.
            int_total_groups: >-
              from int_total_groups where fire_year = $fire_year
              union all
              from int_total_groups where fire_year != $fire_year and fire_id in (
                select fire_id from int_total_groups where year = $fire_year and fire_year != $fire_year
              )
          models:
            - fct_grid_daily_emissions
            - int_cell_day_groups
            - int_cell_day_quantiles
            - fct_grid_daily_uncertainty
            - int_total_quantiles
            - fct_total_uncertainty
