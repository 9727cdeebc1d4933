anchors:
  - &fire_id
    name: fire_id
    data_type: varchar
    description: The MTBS id where there is one, else the incident's id, or one made from the record or its cells.
  - &fire_year
    name: fire_year
    data_type: integer
    description: The year in which the fire began.
  - &burn_date
    name: burn_date
    data_type: date
    description: The day of burning. The manifest's day_boundary says whether days are UTC or local standard time.
  - &cell_id
    name: cell_id
    data_type: integer
    description: The 10 km cell, (floor(x_m / 10000) + 500) * 1000 + floor(y_m / 10000). Alaska's rows start at 500.
  - &state {name: state, data_type: varchar, description: Postal code of the state.}
  - &region
    name: region
    data_type: varchar
    description: One of northwest, california, southwest, south_central, southeast, north, alaska.
  - &year {name: year, data_type: integer, description: Calendar year of burning.}
  - &month {name: month, data_type: integer, description: "Month of burning, 1 to 12."}
  - &cover
    name: cover
    data_type: varchar
    description: One of forest, shrub, herb, non_fuel; null where no land-cover layer classes the cell.
  - &fuel_code
    name: fuel_code
    data_type: integer
    description: 0 non-fuel, 1 herb, 2 shrub, or 1000 plus the FIA forest type group (2000 for eastern variants). MFLEI only.
  - &burn_severity
    name: burn_severity
    data_type: integer
    description: 1 unburned, 2 low, 3 moderate, 4 high. May be null for a cell with no fuel or no known cover.
  - &moisture_regime
    name: moisture_regime
    data_type: varchar
    description: One of very_dry, dry, moderate, moist.
  - &mapped_area_m2
    name: mapped_area_m2
    data_type: double
    description: Area mapped as fire, burned or not.
  - &burned_area_m2
    name: burned_area_m2
    data_type: double
    description: Mapped area less unburned and non-fuel cells.
  - &fuel_consumed_kg {name: fuel_consumed_kg, data_type: double, description: Dry fuel consumed.}
  - &co2_kg {name: co2_kg, data_type: double, description: Carbon dioxide emitted.}
  - &co_kg {name: co_kg, data_type: double, description: Carbon monoxide emitted.}
  - &ch4_kg {name: ch4_kg, data_type: double, description: Methane emitted.}
  - &pm25_kg {name: pm25_kg, data_type: double, description: Particles up to 2.5 micrometres emitted.}
  - &species {name: species, data_type: varchar, description: "A short name, such as nox; see dim_species."}
  - &input {name: input, data_type: varchar, description: The configuration's key for the input.}
  - &file {name: file, data_type: varchar, description: "The file, from the configuration's folder."}
  - &reports_fire_id {name: fire_id, data_type: varchar, description: "The fire concerned, where there is one."}

models:
  - name: fct_pixel_emissions
    description: >-
      One row per mapped cell of a fire. Unburned cells carry zeros; cells of unknown cover carry nulls.
      Under top_down a cell has a row for each day on which it burns, and no area.
    data_tests:
      - rows_are_valid:
          name: pixels_are_complete
          description: >-
            Each pixel needs a date and a region, and emissions that are not negative wherever its cover is known.
            A seed that lacks a row for some fuel, state or size leaves them out.
          arguments:
            condition: >-
              burn_date is not null and region is not null and if(energy_method is not null, pm25_kg >= 0,
              moisture_regime is not null
              and (cover_method = 'unknown' or (cover is not null and pm25_kg >= 0))
              and (cover_method in ('unknown', 'cell_table') or cover = 'non_fuel' or burn_severity is not null
              or severity_method = 'not_used'))
    columns: &pixel_columns
      - *fire_id
      - *fire_year
      - *burn_date
      - {name: longitude, data_type: double, description: "Of the cell's centre, in degrees east (NAD83)."}
      - {name: latitude, data_type: double, description: "Of the cell's centre, in degrees north (NAD83)."}
      - {name: x_m, data_type: double, description: "Easting of the cell's centre in EPSG:5070; in Alaska, EPSG:3338."}
      - name: y_m
        data_type: double
        description: "Northing of the cell's centre in EPSG:5070; in Alaska, EPSG:3338 plus 5,000,000 m."
      - *cell_id
      - *state
      - {name: county_fips, data_type: varchar, description: "Five-digit county code, as of 2016."}
      - *region
      - {name: utc_offset_hours, data_type: integer, description: "The county's standard time less UTC."}
      - *cover
      - *fuel_code
      - {name: fuelbed_number, data_type: integer, description: "The FCCS fuelbed, under WFEIS and WFEI."}
      - {name: consume_ecoregion, data_type: varchar, description: "Under WFEIS, one of western, southern, boreal."}
      - name: factor_group
        data_type: varchar
        description: The group that shares emission factors; western_northern_forest, southern_forest or rangeland.
      - *burn_severity
      - *moisture_regime
      - name: moisture_1000h_percent
        data_type: double
        description: The 1000-hour fuel moisture behind the regime, where a station or a grid gave one.
      - {name: moisture_duff_percent, data_type: double, description: "The duff moisture, under WFEIS and WFEI."}
      - {name: moisture_litter_percent, data_type: double, description: "The litter moisture, under WFEIS."}
      - {name: moisture_source, data_type: varchar, description: The id of that station or the grid's file.}
      - {name: prefire_fuel_kg_m2, data_type: double, description: Dry fuel load before the fire.}
      - name: load_cv
        data_type: double
        description: Standard deviation over mean of a herb or shrub load, to the nearest bin. Null for other cover.
      - name: burned_area_source
        data_type: varchar
        description: What mapped the cell; mtbs, incident_perimeter, mcd64a1, burn_scar, occurrence, detections or unstated.
      - {name: mapping_method, data_type: varchar, description: How the fire got this cell; see rpt_method_shares.}
      - {name: burn_date_method, data_type: varchar, description: The rule that gave the date.}
      - {name: severity_method, data_type: varchar, description: Where the severity came from.}
      - {name: cover_method, data_type: varchar, description: Where the fuel code came from.}
      - {name: loading_method, data_type: varchar, description: Where the fuel load came from.}
      - {name: ensemble_members, data_type: varchar, description: "Under WFEI, the members whose mean is the fuel consumed."}
      - {name: load_cv_method, data_type: varchar, description: "spread_map, shrub_heights, ndvi_years or assumed."}
      - {name: moisture_method, data_type: varchar, description: Where the moisture regime came from.}
      - name: completeness_method
        data_type: varchar
        description: Whether consumption follows the cell's own moisture. Null unless completeness is continuous.
      - {name: energy_method, data_type: varchar, description: "Under top_down, how power became energy."}
      - {name: coefficient_method, data_type: varchar, description: "Under top_down, the source of particulate per energy."}
      - *mapped_area_m2
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_mflei_what_if
    description: >-
      fct_pixel_emissions, computed anew under the DuckDB variable moisture_regime or fm_1000hr_pct.
      While neither is set, the two are equal.
    columns: *pixel_columns

  - name: fct_wfeis_what_if
    description: >-
      fct_pixel_emissions, computed anew under the DuckDB variables fm_1000hr_pct, fm_duff_pct, canopy_consumption_pct,
      shrub_blackened_pct, stratum and phase. While none is set, the two are equal.
    columns: *pixel_columns

  - name: dim_fires
    description: One row per fire. Its masses leave out cells of unknown cover, and are null where all are unknown.
    data_tests:
      - rows_are_valid:
          name: fires_stand_once
          description: Each fire id stands once, with a start date.
          arguments: {key: [fire_id], condition: start_date is not null}
          config: {meta: {per: all_years}}
    columns:
      - *fire_id
      - {name: fire_name, data_type: varchar, description: As the agency wrote it.}
      - {name: fire_type, data_type: varchar, description: "MTBS's incident type, such as Wildfire or Prescribed Fire."}
      - *fire_year
      - {name: start_date, data_type: date, description: "The reported start, or else the first day seen."}
      - {name: containment_date, data_type: date, description: "The reported containment, where a record has one."}
      - {name: first_burn_date, data_type: date, description: The earliest date of a cell.}
      - {name: last_burn_date, data_type: date, description: The latest date of a cell.}
      - {name: state, data_type: varchar, description: Postal code of the state with most of its cells.}
      - {name: longitude, data_type: double, description: "Mean of its cells, in degrees east."}
      - {name: latitude, data_type: double, description: "Mean of its cells, in degrees north."}
      - {name: burned_area_source, data_type: varchar, description: The source of most of its cells.}
      - name: mapping_method
        data_type: varchar
        description: How it got its cells; holding_cell flags a fire that keeps its own area on one cell.
      - {name: file, data_type: varchar, description: The input file of its perimeter or record.}
      - *mapped_area_m2
      - {name: non_fuel_area_m2, data_type: double, description: Mapped area on non-fuel.}
      - {name: unknown_cover_area_m2, data_type: double, description: Mapped area that no land-cover layer classes.}
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_fire_daily_emissions
    description: One row per fire and day.
    columns: [*fire_id, *burn_date, *burned_area_m2, *fuel_consumed_kg, *co2_kg, *co_kg, *ch4_kg, *pm25_kg]

  - name: fct_grid_daily_emissions
    description: One row per 10 km cell and day on which something burned, or may have.
    columns:
      - *cell_id
      - *burn_date
      - name: x_m
        data_type: double
        description: "Easting of the 10 km cell's centre in EPSG:5070; in Alaska, EPSG:3338."
      - name: y_m
        data_type: double
        description: "Northing of the 10 km cell's centre in EPSG:5070; in Alaska, EPSG:3338 plus 5,000,000 m."
      - {name: burned_pixels, data_type: bigint, description: Pixels with burned area. Null under top_down.}
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_state_monthly_emissions
    description: One row per state, month and cover.
    columns:
      [*state, *region, *year, *month, *cover, *burned_area_m2, *fuel_consumed_kg, *co2_kg, *co_kg, *ch4_kg, *pm25_kg]

  - name: fct_region_monthly_emissions
    description: One row per region, month and cover.
    columns: [*region, *year, *month, *cover, *burned_area_m2, *fuel_consumed_kg, *co2_kg, *co_kg, *ch4_kg, *pm25_kg]

  - name: rpt_method_shares
    description: One row per step and method. Each step adds up to the whole inventory; never sum across steps.
    data_tests:
      - rows_are_valid:
          name: methods_are_described
          description: Each method needs a row in the seed `methods`.
          arguments: {condition: is_fallback is not null}
    columns:
      - name: step
        data_type: varchar
        description: One of burned_area, mapping, burn_date, severity, cover, loading, moisture, completeness, energy, coefficient.
      - {name: method, data_type: varchar, description: The value of the pixels' column for that step.}
      - {name: is_fallback, data_type: boolean, description: Whether the method stands in for missing data.}
      - {name: description, data_type: varchar, description: What the method does.}
      - {name: pixels, data_type: bigint, description: Mapped cells.}
      - *mapped_area_m2
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: dim_species
    description: One row per species.
    columns:
      - *species
      - {name: label, data_type: varchar, description: Its usual name.}
      - {name: note, data_type: varchar, description: "What its mass means, such as the basis of NOx."}

  - name: dim_species_factors
    description: One row per species, factor group and basis. A species' mass is the sum over its rows.
    data_tests:
      - rows_are_valid:
          name: species_factors_are_complete
          description: >-
            A species has a name of up to 16 letters, digits and _, and factors that are not negative for `all` or for
            each factor group of the shipped seed. Its basis is fuel_consumed, co2, co, ch4 or pm25, and those five
            are changed in emission_factors.
          arguments:
            key: [species, factor_group, basis]
            condition: >-
              species similar to '[a-z][a-z0-9_]{0,15}' and g_per_kg >= 0
              and basis in ('fuel_consumed', 'co2', 'co', 'ch4', 'pm25')
              and (species not in ('fuel_consumed', 'co2', 'co', 'ch4', 'pm25') or (basis = species and g_per_kg = 1000))
              and count(distinct factor_group) over (partition by species) = count(distinct factor_group) over ()
    columns:
      - *species
      - {name: factor_group, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: basis, data_type: varchar, description: The mass that the factor multiplies.}
      - {name: g_per_kg, data_type: double, description: Grams of the species per kilogram of the basis.}
      - {name: source, data_type: varchar, description: Where the factor comes from.}

  - name: fct_species_emissions
    description: One row per fire, day and species, where fuel was consumed. Never sum across species.
    columns:
      - {name: fire_id, data_type: varchar, description: As in dim_fires.}
      - {name: fire_year, data_type: integer, description: The year in which the fire began.}
      - {name: burn_date, data_type: date, description: The day of burning.}
      - *species
      - {name: emitted_kg, data_type: double, description: Mass of the species.}

  - name: rpt_rejected_records
    description: One row per record, or part of a fire, that is not used.
    columns:
      - *input
      - *file
      - name: row_number
        data_type: bigint
        description: >-
          The row as a spreadsheet shows it, for text and workbooks; the record, feature or pixel from 1 for
          other files. Null where the reason concerns the whole file.
      - {name: reason, data_type: varchar, description: "Why it is not used, with the field and value at fault."}
      - *reports_fire_id
      - {name: area_m2, data_type: double, description: "The area concerned, where it is known."}

  - name: rpt_warnings
    description: One row per file and thing to look at in records that were used.
    columns:
      - *input
      - *file
      - {name: row_number, data_type: bigint, description: The first row concerned.}
      - {name: records, data_type: bigint, description: How many records it concerns.}
      - {name: warning, data_type: varchar, description: What to look at.}
      - *reports_fire_id

  - name: fct_pixel_ensemble
    description: >-
      One row per WFEI pixel with fuel and member of its ensemble. The pixel's fuel consumed is the mean of its rows;
      never sum across members.
    data_tests:
      - rows_are_valid:
          name: members_are_complete
          description: Each member needs a mass that is not negative.
          arguments: {condition: fuel_consumed_kg >= 0}
    columns:
      - {name: fire_id, data_type: varchar, description: As in dim_fires.}
      - {name: fire_year, data_type: integer, description: The year in which the fire began.}
      - {name: burn_date, data_type: date, description: The day of burning.}
      - {name: x_m, data_type: double, description: As in fct_pixel_emissions.}
      - {name: y_m, data_type: double, description: As in fct_pixel_emissions.}
      - name: member
        data_type: varchar
        description: Loads and consumption model; fccs_consume, fccs_fofem, flm_consume or flm_fofem.
      - {name: fuel_consumed_kg, data_type: double, description: Dry fuel consumed according to this member.}
