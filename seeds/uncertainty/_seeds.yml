seeds:
  - name: canopy_weibull
    description: Weibull fits of available canopy fuel, with the mean load that each belongs to.
    config:
      column_types: {mean_kg_m2: double, weibull_shape: double, weibull_scale_tons_per_acre: double}
    data_tests:
      - rows_are_valid:
          name: canopy_weibull_is_valid
          description: Each fuel code stands once, with values above zero.
          arguments:
            key: [fuel_code]
            condition: mean_kg_m2 > 0 and weibull_shape > 0 and weibull_scale_tons_per_acre > 0

  - name: factor_regressions
    description: Emission factors as straight lines in modified combustion efficiency (MCE).
    config:
      column_types: {intercept_g_per_kg: double, slope_g_per_kg: double, standard_error_g_per_kg: double}

  - name: fallback_spreads
    description: The spread of forest loads where no data gives it, as the standard deviation of their logarithm.
    config:
      column_types: {log_sd: double}

  - name: scale_distributions
    description: The errors of area, fuel and factors that `smokehouse scales` draws. No build reads them.
    config:
      column_types: {mu: double, sigma: double, variance_per_km2: double}
