unit_tests:
  - name: cells_take_a_fuel_loading_model
    description: >-
      A mapped forest model holds on any fuel (1, 2). Elsewhere the fuelbed decides, disturbed or not (3, 4, 5), unless
      it is forest (6, 7). Only a burn scar's 1,000 m2 shrink by the factor.
    model: int_wfei_cells
    given:
      - {input: ref('wfei_area_factors'), rows: [{burned_area_source: burn_scar, area_factor: 0.93}]}
      - {input: ref('flm_loads'), rows: [{flm_model: flm031}]}
      - {input: ref('legend_flm'), rows: [{code: 31, flm_model: flm031}, {code: 14, flm_model: sagebrush}]}
      - {input: ref('flm_supplemental_fuelbeds'), rows: [{fuelbed_number: 46, flm_model: chamise}]}
      - input: ref('int_cover_samples')
        format: csv
        rows: |
          pixel_key,layer,legend,code,area_fraction
          1,2,flm,31,0.6
          1,2,flm,14,0.4
          2,2,flm,31,1
          3,2,flm,14,1
          6,2,flm,14,1
          7,1,fccs,31,1
          8,2,flm,31,1
      - input: ref('int_fuelbed_cells')
        format: csv
        rows: |
          pixel_key,fuelbed_number,cover,burned_area_source,mapped_area_m2
          1,7,forest,burn_scar,1000
          2,46,shrub,mcd64a1,1000
          3,460111,shrub,mtbs,1000
          4,49,shrub,mtbs,1000
          5,66,herb,mtbs,1000
          6,7,forest,mtbs,1000
          7,31,forest,mtbs,1000
          8,,non_fuel,burn_scar,1000
          9,,,mtbs,1000
    expect:
      format: csv
      rows: |
        pixel_key,flm_model,burned_area_m2
        1,flm031,930
        2,flm031,1000
        3,chamise,1000
        4,interior_shrub,1000
        5,grassland,1000
        6,sagebrush,1000
        7,,1000
        8,,0
        9,,

  - name: pixels_emit_from_the_members_mean
    description: >-
      Members of 1,000 and 3,000 kg give 2,000 kg. At 125 g/kg a forest emits 250 kg of CO. A shrub at 62.5 g/kg emits
      125 kg, and its 400 kg of canopy 50 kg more, at the forest's factor.
    model: int_wfei_pixels
    given:
      - input: ref('wfei_emission_factors')
        rows:
          - {cover_group: forest, species: co, distribution: normal, mu: 125}
          - {cover_group: non_forest, species: co, distribution: normal, mu: 62.5}
      - input: ref('int_wfei_cells')
        rows: [{pixel_key: 1, cover: forest}, {pixel_key: 2, cover: shrub}, {pixel_key: 3, cover: non_fuel}, {pixel_key: 4}]
      - input: ref('int_wfei_members')
        format: csv
        rows: |
          pixel_key,member_name,surface_kg,canopy_kg
          1,fccs_fofem,1000,0
          1,fccs_consume,3000,0
          2,fccs_consume,1000,400
          2,flm_consume,3000,400
    expect:
      format: csv
      rows: |
        pixel_key,loading_method,fuel_consumed_kg,co_kg,co2_kg
        1,ensemble_without_flm,2000,250,
        2,ensemble_without_fofem,2400,175,
        3,none,0,0,
        4,none,,,
