seeds:
  - name: consume_ecoregions
    description: The states that do not take Consume's western equations.
    data_tests:
      - rows_are_valid:
          name: consume_ecoregions_is_valid
          description: Each state stands once, as western, southern or boreal.
          arguments: {key: [state], condition: "ecoregion in ('western', 'southern', 'boreal')"}
  - name: crown_fire_rule
    description: One row, with the rule that turns crown fire sub-potentials into a percentage of canopy consumed.
    config:
      column_types:
        max_quiet_initiation_potential: double
        pct_per_transmissivity: double
        pct_per_spread: double
        fallback_pct: double
    data_tests:
      - rows_are_valid:
          name: crown_fire_rule_is_valid
          description: There is one row, and no fuelbed can lose less than none or more than all of its canopy.
          arguments:
            key: [source]
            condition: >-
              least(pct_per_transmissivity, pct_per_spread) >= 0 and 9 * (pct_per_transmissivity + pct_per_spread) <= 100
              and max_quiet_initiation_potential between 0 and 9 and fallback_pct between 0 and 100
              and (select count(*) from {{ ref('crown_fire_rule') }}) = 1
  - name: consume_moistures
    description: The moistures that Consume gets without weather, and the highest that it takes.
    config:
      column_types: {fallback_percent: double, highest_percent: double}
    data_tests:
      - rows_are_valid:
          name: consume_moistures_is_valid
          description: Each fuel stands once, and its fallback is within its range.
          arguments:
            key: [fuel]
            condition: coalesce(fallback_percent, 0) between 0 and highest_percent
