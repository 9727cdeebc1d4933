unit_tests:
  - name: severity_is_the_majority_or_drawn_within_the_fire
    description: >-
      Cell 1 is 0.3 + 0.3 of class 4 against 0.4 of class 2. Cell 2 ties and takes the lower class. Cell 3 follows the
      fire's own raster, not the mosaic. So F is 3/4 class 2 and 1/4 class 4. Draws are a hundredth of the key here:
      class 5 at 0.74 becomes 2, and class 6 at 0.75 and an unsampled cell at 0.76 become 4. G has only a mosaic and
      uses it; H has no class to draw from.
    model: int_mtbs_severity
    overrides:
      macros: {uniform_draw: classed.pixel_key / 100}
    given:
      - input: ref('int_settings')
        rows: [{seed: 1}]
      - input: ref('int_mapped_cells')
        format: csv
        rows: |
          pixel_key,fire_id
          1,F
          2,F
          3,F
          4,F
          74,F
          75,F
          76,F
          8,G
          9,H
      - input: ref('int_severity_samples')
        format: csv
        rows: |
          pixel_key,fire_id,is_own_raster,class_1_fraction,class_2_fraction,class_3_fraction,class_4_fraction,class_5_fraction,class_6_fraction
          1,F,true,0,0,0,0.3,0,0
          1,F,true,0,0.4,0,0.3,0,0
          2,F,true,0,0.5,0.5,0,0,0
          3,F,true,0,0.4,0,0,0,0
          3,F,false,0,0,1,0,0,0
          4,F,true,0,1,0,0,0,0
          74,F,true,0,0,0,0,1,0
          75,F,true,0,0,0,0,0,1
          8,G,false,1,0,0,0,0,0
          9,H,true,0,0,0,0,1,0
    expect:
      format: csv
      rows: |
        pixel_key,burn_severity,severity_method
        1,4,mtbs
        2,2,mtbs
        3,2,mtbs
        4,2,mtbs
        74,2,reassigned_greenness
        75,4,reassigned_masked
        76,4,reassigned_masked
        8,1,mtbs

  - name: other_cells_draw_severity_from_table_2
    description: >-
      Draws are a hundredth of the key here. Shares of 18, 68, 11 and 3% end at 0.18, 0.86, 0.97 and 1, so 0.17, 0.18,
      0.96 and 0.97 give classes 1 to 4. A cell with an MTBS class keeps it, and non-fuel draws none.
    model: int_cell_severity
    overrides:
      macros: {uniform_draw: cover.pixel_key / 100}
    given:
      - input: ref('int_settings')
        rows: [{seed: 1}]
      - input: ref('severity_shares')
        format: csv
        rows: |
          severity_group,burn_severity,share_percent
          herbaceous,1,18
          herbaceous,2,68
          herbaceous,3,11
          herbaceous,4,3
          shrub,4,100
      - input: ref('fuel_types')
        rows: [{fuel_code: 0}, {fuel_code: 1, severity_group: herbaceous}]
      - input: ref('int_mtbs_severity')
        rows: [{pixel_key: 1, burn_severity: 3, severity_method: mtbs}]
      - input: ref('int_cell_cover')
        format: csv
        rows: |
          pixel_key,fuel_code
          1,1
          2,0
          17,1
          18,1
          96,1
          97,1
    expect:
      format: csv
      rows: |
        pixel_key,burn_severity,severity_method
        1,3,mtbs
        17,1,cover_distribution
        18,2,cover_distribution
        96,3,cover_distribution
        97,4,cover_distribution
