models:
  - name: dim_fuel_classes
    description: One row per fuel code, moisture regime and severity, with the coefficients that the build used.
    columns:
      - {name: fuel_code, data_type: integer, description: As in fct_pixel_emissions.}
      - {name: moisture_regime, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: burn_severity, data_type: integer, description: As in fct_pixel_emissions.}
      - {name: label, data_type: varchar, description: Name of the cover type.}
      - {name: cover, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: fire_type, data_type: varchar, description: The group that shares completeness and emission factors.}
      - name: load_kg_m2
        data_type: double
        description: Dry load of all components. Null for herb and shrub, whose load differs by cell.
      - name: consumed_fraction
        data_type: double
        description: Share of the load that a burning cell loses. Cells of severity 1 count as unburned.
      - {name: co2_g_per_kg, data_type: double, description: Carbon dioxide per dry fuel consumed.}
      - {name: co_g_per_kg, data_type: double, description: Carbon monoxide per dry fuel consumed.}
      - {name: ch4_g_per_kg, data_type: double, description: Methane per dry fuel consumed.}
      - {name: pm25_g_per_kg, data_type: double, description: PM2.5 per dry fuel consumed.}

  - name: rpt_rebuilt_tables
    description: One row per class that takes a table rebuilt from field data. All others take the published one.
    columns:
      - name: table_name
        data_type: varchar
        description: One of surface_fuel, understory_fuel, canopy_fuel, emission_factors, completeness.
      - {name: class_key, data_type: varchar, description: The fuel code or fire type.}
      - {name: observations, data_type: bigint, description: "The plots, pixels or fires behind it; null for an equation."}

  - name: dim_moisture_regimes
    description: One row per moisture regime, as the build used it.
    columns:
      - {name: moisture_regime, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: moisture_class, data_type: integer, description: "Its rank, from the driest."}
      - {name: up_to_percent, data_type: double, description: Its highest 1000-hour moisture. Null for the wettest.}
      - {name: typical_1000h_percent, data_type: double, description: The 1000-hour moisture that stands for it.}
      - {name: typical_duff_percent, data_type: double, description: The duff moisture that stands for it.}

  - name: dim_forest_components
    description: One row per forest class of dim_fuel_classes and fuel component.
    columns:
      - {name: fuel_code, data_type: integer, description: As in fct_pixel_emissions.}
      - {name: fire_type, data_type: varchar, description: As in dim_fuel_classes.}
      - {name: moisture_regime, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: burn_severity, data_type: integer, description: As in fct_pixel_emissions.}
      - {name: component, data_type: varchar, description: "Litter, a class of wood, duff, herb, shrub or canopy."}
      - {name: load_kg_m2, data_type: double, description: Its dry load.}
      - {name: consumed_fraction, data_type: double, description: Share of it that a burning cell loses.}

  - name: dim_log_equations
    description: One row per fire type and class of logs, with the logistic equation of continuous completeness.
    columns:
      - {name: fire_type, data_type: varchar, description: As in dim_fuel_classes.}
      - {name: component, data_type: varchar, description: As in dim_forest_components.}
      - {name: intercept, data_type: double, description: "Logit of the share consumed, without moisture."}
      - {name: per_1000h_percent, data_type: double, description: Its change per percent of 1000-hour moisture.}
      - {name: per_duff_percent, data_type: double, description: Its change per percent of duff moisture.}

  - name: fct_field_emission_factors
    description: One row per fire measured in the field, from Table S4 or added by the user.
    data_tests:
      - rows_are_valid:
          name: fct_field_emission_factors_is_valid
          description: >-
            In field_emission_factors and extra_field_emission_factors together, each fire stands once per cover.
            Its cover is forest, shrub or grass, its MCE lies between 0 and 1, and no factor is negative.
          arguments:
            key: [fire, cover]
            condition: >-
              cover in ('forest', 'shrub', 'grass') and mce between 0 and 1
              and least(co2_g_per_kg, co_g_per_kg, ch4_g_per_kg, pm25_g_per_kg) >= 0
    columns:
      - {name: fire, data_type: varchar, description: The fire's name in its study.}
      - {name: cover, data_type: varchar, description: "One of forest, shrub, grass."}
      - &regression {name: regression, data_type: varchar, description: "The fit: forest, or rangeland for shrub and grass."}
      - {name: mce, data_type: double, description: Modified combustion efficiency (MCE) as reported.}
      - {name: implied_mce, data_type: double, description: MCE from the fire's own CO2 and CO.}
      - &co2 {name: co2_g_per_kg, data_type: double, description: Carbon dioxide per dry fuel consumed.}
      - &co {name: co_g_per_kg, data_type: double, description: Carbon monoxide per dry fuel consumed.}
      - &ch4 {name: ch4_g_per_kg, data_type: double, description: Methane per dry fuel consumed.}
      - &pm25 {name: pm25_g_per_kg, data_type: double, description: PM2.5 per dry fuel consumed.}
      - {name: is_flagged, data_type: boolean, description: "The two MCEs differ by more than 0.01, so no fit uses the fire."}
      - {name: is_added, data_type: boolean, description: The fire is from extra_field_emission_factors.}
      - {name: source, data_type: varchar, description: The study.}

  - name: fct_factor_regressions
    description: One row per fit and species, with the least-squares line of the factor on MCE, as in Table 8.
    columns:
      - *regression
      - {name: species, data_type: varchar, description: "One of co2, co, ch4, pm25."}
      - {name: intercept_g_per_kg, data_type: double, description: The line at an MCE of zero.}
      - {name: slope_g_per_kg, data_type: double, description: Change in the factor per unit of MCE.}
      - {name: r_squared, data_type: double, description: Share of the factor's variance that the line explains.}
      - {name: standard_error_g_per_kg, data_type: double, description: Standard deviation of the residuals.}
      - {name: fires, data_type: bigint, description: Unflagged fires that measured the species.}
      - {name: mean_mce, data_type: double, description: Their mean MCE.}
      - {name: mce_sum_of_squares, data_type: double, description: Sum of their squared deviations from that mean.}

  - name: fct_rebuilt_emission_factors
    description: One row per fire type, with the fitted lines at its MCE, as in Table 9.
    columns:
      - {name: fire_type, data_type: varchar, description: As in dim_fuel_classes.}
      - {name: mce, data_type: double, description: "The fire type's MCE, from the seed emission_factors."}
      - {name: mce_sd, data_type: double, description: Its standard deviation.}
      - *co2
      - *co
      - *ch4
      - *pm25
      - {name: fires, data_type: bigint, description: Fires behind the best-measured species.}

  - name: fct_log_completeness
    description: One row per forest fire type, log class and moisture regime, from Consume 3.0's equations.
    data_tests:
      - rows_are_valid:
          name: fct_log_completeness_is_valid
          description: Each fire type and log class has one equation in log_consumption_coefficients.
          arguments:
            key: [fire_type, component, moisture_regime]
            condition: consumed_fraction is not null
    columns:
      - {name: fire_type, data_type: varchar, description: As in dim_fuel_classes.}
      - {name: component, data_type: varchar, description: "Sound or rotten logs, by diameter in inches."}
      - {name: moisture_regime, data_type: varchar, description: As in fct_pixel_emissions.}
      - {name: consumed_fraction, data_type: double, description: Share consumed at the regime's moistures in Table 5.}
      - {name: low_fraction, data_type: double, description: Low end of its range.}
      - {name: high_fraction, data_type: double, description: High end of its range.}
      - {name: published_fraction, data_type: double, description: "The share in Table 6, the seed combustion_completeness."}
      - {name: difference_fraction, data_type: double, description: The equation's share minus the published one.}
