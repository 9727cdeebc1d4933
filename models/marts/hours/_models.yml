models:
  - name: dim_hourly_profile
    description: One row per hour of the standard profile, which serves where a fire has no curve of its own.
    columns:
      - &hour {name: hour, data_type: integer, description: "The hour of local standard time that starts then, 0 to 23."}
      - &fraction {name: fraction, data_type: double, description: "The hour's share of the day; a day's add up to one."}
      - {name: day_boundary, data_type: varchar, description: "The days that the snapshot divides: utc or local."}
      - {name: source, data_type: varchar, description: Where the value is published.}

  - name: fct_fire_hourly_shares
    description: One row per fire, day and hour, for the days that have a curve from the fire's own geostationary power.
    columns:
      - &fire_id {name: fire_id, data_type: varchar, description: As in dim_fires.}
      - &burn_date {name: burn_date, data_type: date, description: As in fct_fire_daily_emissions.}
      - *hour
      - {name: hour_start_utc, data_type: timestamp, description: The start of the hour.}
      - *fraction
      - {name: satellite, data_type: varchar, description: The one satellite whose power shapes the day.}
      - {name: frp_mw, data_type: double, description: "The fire's mean radiative power in MW; null if unobserved."}
      - name: power_method
        data_type: varchar
        description: "How the power is known: measured, interpolated, not_detected or unobserved."
      - {name: scans, data_type: integer, description: The hour's scans that gave the fire a power.}
      - name: pixels_without_power
        data_type: integer
        description: The fire's detections in the hour that have no power, and so add none.

  - name: fct_fire_hourly_emissions
    description: A view with one row per fire, day and hour. The hours add up to fct_fire_daily_emissions.
    columns:
      - *fire_id
      - *burn_date
      - name: hour_start_utc
        data_type: timestamp
        description: The start of the hour. Pixels with no time zone and no curve stand in one row, where it is null.
      - name: hourly_method
        data_type: varchar
        description: "What divides the day: geostationary_power or standard_profile."
      - name: burned_area_m2
        data_type: double
        description: The day's burned area times the hour's share, in m2; null where the method has none.
      - name: fuel_consumed_kg
        data_type: double
        description: Dry fuel consumed in the hour, in kg.
      - name: co2_kg
        data_type: double
        description: CO2 emitted in the hour, in kg.
      - name: co_kg
        data_type: double
        description: CO emitted in the hour, in kg.
      - name: ch4_kg
        data_type: double
        description: CH4 emitted in the hour, in kg.
      - name: pm25_kg
        data_type: double
        description: PM2.5 emitted in the hour, in kg.

  - name: fct_fire_power
    description: One row per fire and geostationary scan that detected it. Never sum across scans or satellites.
    columns:
      - {name: fire_id, data_type: varchar, description: As in dim_fires.}
      - {name: satellite, data_type: varchar, description: The satellite that made the scan.}
      - {name: detected_at_utc, data_type: timestamp, description: The time of the scan.}
      - {name: frp_mw, data_type: double, description: Radiative power of the fire's pixels. Null if none has one.}
      - {name: pixels, data_type: integer, description: The scan's fire pixels on this fire.}
      - {name: pixels_without_power, data_type: integer, description: Those that the sum lacks.}

  - name: fct_fire_daily_energy
    description: >-
      One row per fire and day of a top-down snapshot. Where a day has several sensors or methods, as a UTC day may,
      the columns name the one with the largest part.
    data_tests:
      - rows_are_valid:
          name: fire_days_have_energy
          description: Each fire and day stands once, with energy.
          arguments: {key: [fire_id, burn_date], condition: energy_mj > 0 and tpm_kg >= 0}
    columns:
      - {name: fire_id, data_type: varchar, description: The fire in dim_fires.}
      - {name: burn_date, data_type: date, description: "The day, UTC or local as the manifest's day_boundary says."}
      - {name: sensor, data_type: varchar, description: "The sensor used, and its satellite if that is geostationary."}
      - {name: energy_method, data_type: varchar, description: How power became energy; see rpt_method_shares.}
      - {name: energy_mj, data_type: double, description: Fire radiative energy.}
      - {name: coefficient_kg_mj, data_type: double, description: "Total particulate per energy, weighted by energy."}
      - {name: coefficient_method, data_type: varchar, description: "feer, given_constant or default_constant."}
      - {name: tpm_kg, data_type: double, description: "Total particulate matter emitted, of all sizes."}
