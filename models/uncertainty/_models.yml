models:
  - name: int_sampled_plots
    description: The plots from which surface fuel is drawn, for the fuel codes that have them.
  - name: int_error_classes
    description: >-
      The 464 forest classes, and a herb or shrub class of 1 kg/m2 per bin of `load_cv`, with their best estimate
      (`consumed_kg_m2`) and the distributions of their loads. The error of a class's mean is `mean_cv`, or follows
      from its number of `plots`.
    data_tests:
      - rows_are_valid:
          name: error_classes_are_complete
          description: Each forest class needs a row in canopy_weibull, and fallback_spreads needs both strata.
          arguments:
            key: [class_id]
            condition: load_cv > 0 or (canopy_shape > 0 and surface_log_sd >= 0 and understory_log_sd >= 0)
  - name: int_error_components
    description: Mean load and range of completeness of each class's components.
  - name: int_error_factors
    description: Per fire type and species, the factor, its line in MCE, and the errors of a fire and of the line.
    data_tests:
      - rows_are_valid:
          name: error_factors_are_complete
          description: Each species needs one regression for forest and one for rangeland, and field measurements.
          arguments:
            key: [fire_type, species]
            condition: mce_sd >= 0 and standard_error_g_per_kg >= 0 and isfinite(slope_error_g_per_kg)
  - name: int_burned_classes
    description: Burned pixels with their class.
  - name: int_cell_day_classes
    description: A fire year's fuel consumed per 10 km cell, day and class.
  - name: int_cell_day_groups
    description: The same of all fire years, with the cell-day's random number.
  - name: int_total_groups
    description: Fuel consumed per fire, state, year and class, with the fire's random number.
  - name: int_class_quantiles
    description: One pixel's quantiles per class and quantity, as multiples of the best estimate.
  - name: int_cell_day_quantiles
    description: Quantiles in kg per cell-day and quantity, with independent pixels.
  - name: int_total_quantiles
    description: Quantiles in kg and shares of variance per total and quantity, with shared errors.
  - name: int_uncertainty_notes
    description: Warnings where plots and best estimate differ by over a tenth.
  - name: int_error_model
    description: All that the draws rest on, as one row. It holds the seed, and each table of distributions as a list.
