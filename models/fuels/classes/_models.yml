models:
  - name: int_forest_components
    description: Load and completeness of the 14 components of the 464 forest classes.
    data_tests:
      - rows_are_valid:
          name: int_forest_components_is_valid
          description: Each component needs a completeness in each regime.
          arguments:
            condition: consumed_fraction is not null
  - name: int_fuel_classes
    description: Load, completeness and factors per fuel code, moisture regime and severity.
    data_tests:
      - rows_are_valid:
          name: int_fuel_classes_is_valid
          description: Each class stands once, and needs emission factors.
          arguments:
            key: [fuel_code, moisture_regime, burn_severity]
            condition: pm25_g_per_kg is not null
  - name: int_rebuilt_loads
    description: The loads from field data that this build takes, per fuel code and component.
  - name: int_forest_loads
    description: Table 4 as this build uses it, with rebuilt loads in place of the published ones.
  - name: int_log_equations
    description: Consume 3.0's log equations, with the term in the load folded into the intercept.
  - name: int_completeness
    description: Table 6 as this build uses it, with the log rows printed or regenerated.
  - name: int_moisture_shifts
    description: >-
      Per forest fuel code and 1000-h moisture that occur, how much more of the load burns at that moisture than
      in its regime.
  - name: int_emission_factors
    description: Table 9 as this build uses it, printed or fitted.
    data_tests:
      - rows_are_valid:
          name: int_emission_factors_is_valid
          description: The fit must give each fire type factors of zero or more. Check the fires that you added.
          arguments:
            condition: >-
              least(co2_g_per_kg, co_g_per_kg, ch4_g_per_kg, pm25_g_per_kg) >= 0
              and isfinite(co2_g_per_kg + co_g_per_kg + ch4_g_per_kg + pm25_g_per_kg)
  - name: int_factor_notes
    description: The user's fires that the fit leaves out.
