unit_tests:
  - name: canopy_follows_the_crown_fire_potentials
    description: >-
      At an initiation potential of 3 no canopy burns; above it, (8 x 0.5 + 4 x 0.5) x 10 = 60%. A disturbed fuelbed
      takes its base's, unless it has its own. 29999 is no variant, and 3 has only a rejected row.
    model: int_canopy_consumption
    given:
      - input: ref('int_settings')
        rows: [{consume_canopy_consumption_pct: null}]
      - input: ref('crown_fire_rule')
        rows: [{max_quiet_initiation_potential: 3, pct_per_transmissivity: 5, pct_per_spread: 5, fallback_pct: 50}]
      - input: ref('int_fuelbeds')
        format: csv
        rows: "fuelbed_number\n1\n2\n3\n20111\n20533\n29999"
      - input: ref('src_fccs_summary')
        format: csv
        rows: |
          fuelbed_number,initiation_potential,transmissivity_potential,spread_potential,rejection
          1,3,9,9,
          2,3.1,8,4,
          3,9,9,9,bad
          20533,4,1,1,
    expect:
      format: csv
      rows: |
        fuelbed_number,canopy_consumption_pct,canopy_method
        1,0,crown_fire_potentials
        2,60,crown_fire_potentials
        3,50,default
        20111,60,base_fuelbed_potentials
        20533,10,crown_fire_potentials
        29999,50,default
