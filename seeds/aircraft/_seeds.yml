seeds:
  - name: aircraft_parameters
    description: The windows, limits and physical constants of the transect analysis.
    config:
      column_types: {value: double}
    data_tests:
      - rows_are_valid:
          name: aircraft_parameters_is_valid
          description: Each parameter stands once and is positive, and a fraction is at most 1.
          arguments:
            key: [parameter]
            condition: value > 0 and (value <= 1 or parameter not like '%fraction')

  - name: aircraft_species
    description: What total carbon and PM are summed from. Gases have a molar mass, and particles have none.
    config:
      column_types: {molar_mass_g_mol: double, carbon_fraction: double}
    data_tests:
      - rows_are_valid:
          name: aircraft_species_is_valid
          description: Each species stands once, gases have a molar mass, and all but oa have a carbon fraction.
          arguments:
            key: [species]
            condition: >-
              (species = 'oa' or carbon_fraction between 0 and 1)
              and coalesce(molar_mass_g_mol > 0, false) = (species in ('co2', 'co', 'ch4'))

  - name: plume_parameters
    description: The constants with which `smokehouse plumes` sets inventories beside transects. No build reads them.
    config:
      column_types: {value: double}

  - name: plume_uncertainty_components
    description: The relative error of each factor of each estimate, for `smokehouse plumes`. No build reads them.
