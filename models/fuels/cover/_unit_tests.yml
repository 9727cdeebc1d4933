unit_tests:
  - name: cover_is_the_majority_of_the_first_layer_with_a_fuel
    description: >-
      Cell 1: two codes of herb, 0.3 each, beat 0.4 of shrub. 2 and 3: a tie goes to a fuel, then to the lower code.
      4: the first layer says non-fuel, so the second wins over the third. 5: non-fuel, as no layer gives a fuel. 6:
      deciduous forest takes Georgia's group, 1900, recoded to 2900. 7 and 8: 1980 becomes 1950 in the west and 2950
      in the east. 9 has a code outside the legend and 10 no sample: both are unknown.
    model: int_cell_cover
    given:
      - input: ref('states')
        format: csv
        rows: |
          state,state_fips,is_western
          CA,06,true
          GA,13,false
      - input: ref('fuel_code_recodes')
        format: csv
        rows: |
          mapped_fuel_code,western_fuel_code,eastern_fuel_code
          1900,1900,2900
          1980,1950,2950
      - input: ref('generic_forest_groups')
        format: csv
        rows: |
          state,generic_forest,fuel_code,basis
          GA,deciduous,1900,state
          CA,deciduous,1920,region
      - input: ref('int_cover_codes')
        format: csv
        rows: |
          legend,code,fuel_code,generic_forest
          x,0,0,
          x,1,1,
          x,11,1,
          x,2,2,
          x,41,,deciduous
          x,980,1980,
          x,99,,
      - input: ref('int_mapped_cells')
        format: csv
        rows: |
          pixel_key,state
          1,CA
          2,CA
          3,CA
          4,CA
          5,CA
          6,GA
          7,CA
          8,GA
          9,CA
          10,CA
      - input: ref('int_cover_samples')
        format: csv
        rows: |
          pixel_key,layer,legend,code,area_fraction
          1,1,x,1,0.3
          1,1,x,11,0.3
          1,1,x,2,0.4
          2,1,x,0,0.5
          2,1,x,2,0.5
          3,1,x,2,0.5
          3,1,x,1,0.5
          4,1,x,0,1
          4,2,x,2,1
          4,3,x,1,1
          5,1,x,99,1
          5,2,x,0,1
          6,1,x,41,1
          7,1,x,980,1
          8,1,x,980,1
          9,1,x,99,1
    expect:
      format: csv
      rows: |
        pixel_key,fuel_code,cover_method
        1,1,legend
        2,2,legend
        3,1,legend
        4,2,legend
        5,0,legend
        6,2900,forest_group_by_state
        7,1950,legend
        8,2950,legend
        9,,unknown
        10,,unknown

  - name: disturbed_fuelbeds_take_their_base_fuelbed
    description: >-
      520111 is fuelbed 52, disturbed; 520533 has a row of its own, which wins. 520999 ends in no disturbance code,
      and no other legend has variants: neither of those is in its legend.
    model: int_cover_codes
    given:
      - input: ref('int_cover_samples')
        format: csv
        rows: |
          legend,code
          fccs,52
          fccs,52
          fccs,520111
          fccs,520533
          fccs,520999
          nlcd,52
          nlcd,520111
      - input: ref('legend_fccs')
        rows: [{code: 52, fuel_code: 1200}, {code: 520533, fuel_code: 2}]
      - input: ref('legend_nlcd')
        rows: [{code: 52, fuel_code: 2}]
      - input: ref('legend_mflei')
        rows: []
      - input: ref('legend_forest_type_group')
        rows: []
      - input: ref('legend_fbfm40')
        rows: []
      - input: ref('legend_landfire_evt')
        rows: []
    expect:
      format: csv
      rows: |
        legend,code,fuel_code,is_in_legend
        fccs,52,1200,true
        fccs,520111,1200,true
        fccs,520533,2,true
        fccs,520999,,false
        nlcd,52,2,true
        nlcd,520111,,false
