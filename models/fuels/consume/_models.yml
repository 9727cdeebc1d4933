models:
  - name: int_consume_constants
    description: Consume's coefficients as columns, a row per ecoregion.
    data_tests:
      - rows_are_valid:
          name: consume_constants_are_complete
          description: The seed consume_coefficients must have each row of the shipped one.
          arguments:
            condition: list_count([*columns(* exclude (ecoregion))]) = len([*columns(* exclude (ecoregion))])
  - name: int_consume_phases
    description: One row, with a list of the strata's fractions for each phase.
    data_tests:
      - rows_are_valid:
          name: consume_strata_are_complete
          description: The seed consume_strata must have each row of the shipped one.
          arguments:
            condition: strata = 33 and len(flaming_fractions) = 33
  - name: int_fuelbeds
    description: One row per FCCS fuelbed, with each stratum's load in tons per acre.
  - name: int_consume_factors
    description: Emission factors per fuelbed, factor set and species, for piles and for all else.
  - name: int_fuelbed_notes
    description: Fuelbeds that are not used, and warnings.
  - name: int_consume_cases
    description: The cases, with the reason where one cannot be run.
  - name: int_case_consumption
    description: Each case's amount per stratum and consumption per phase.
  - name: int_case_notes
    description: Cases that are not run, and warnings.
