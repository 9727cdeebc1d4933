unit_tests:
  - name: equation_1
    description: >-
      Each cell is 1,000 m2. Forest: 4 kg/m2 x 0.5 is 2,000 kg, which at 1,500, 130, 7 and 20 g/kg emits 3,000, 260,
      14 and 40 kg. Herb: the map's 0.5 kg/m2 x 0.75 is 375 kg, and the region's 0.25 kg/m2 gives 187.5 kg, at 1,600,
      80, 4 and 8 g/kg. Severity 1 and non-fuel give zeros. Unknown cover gives null, and so does its area unless
      severity says that it burned.
    model: int_mflei_emissions
    given:
      - input: ref('fuel_types')
        format: csv
        rows: |
          fuel_code,cover
          0,non_fuel
          1,herb
          1200,forest
      - input: ref('rangeland_fuel_loads')
        format: csv
        rows: |
          region,fuel_code,load_kg_m2
          north,1,0.25
          california,1,9
      - input: ref('int_fuel_classes')
        format: csv
        rows: |
          fuel_code,moisture_regime,burn_severity,load_kg_m2,consumed_fraction,co2_g_per_kg,co_g_per_kg,ch4_g_per_kg,pm25_g_per_kg
          1200,dry,1,4,0.4,1500,130,7,20
          1200,dry,3,4,0.5,1500,130,7,20
          1200,moist,3,4,0.3,1500,130,7,20
          1,dry,2,,0.75,1600,80,4,8
      - input: ref('int_mflei_cells')
        format: csv
        rows: |
          fire_id,region,mapped_area_m2,fuel_code,burn_severity,moisture_regime,rangeland_load_kg_m2,rangeland_load_method
          forest,north,1000,1200,3,dry,0.5,rangeland_map
          herb,north,1000,1,2,dry,0.5,rangeland_map
          regional,north,1000,1,2,dry,,rangeland_map
          unburned,north,1000,1200,1,dry,,
          non_fuel,north,1000,0,4,dry,,
          unknown,north,1000,,,dry,,
          unknown_burned,north,1000,,3,dry,,
    expect:
      format: csv
      rows: |
        fire_id,loading_method,burned_area_m2,fuel_consumed_kg,co2_kg,co_kg,ch4_kg,pm25_kg
        forest,forest_type_group,1000,2000,3000,260,14,40
        herb,rangeland_map,1000,375,600,30,1.5,3
        regional,regional_mean,1000,187.5,300,15,0.75,1.5
        unburned,forest_type_group,0,0,0,0,0,0
        non_fuel,none,0,0,0,0,0,0
        unknown,none,,,,,,
        unknown_burned,none,1000,,,,,

  - name: unknown_cover_and_fires_without_fuel_are_reported
    description: >-
      One of F's two cells is unknown (62,500 m2), and 0.8 of that cell (50,000 m2) has a code outside the legend. G
      lies wholly on non-fuel, which is a warning; F, with one non-fuel cell, gets none.
    model: int_fuel_notes
    given:
      - input: ref('int_mapped_fires')
        rows: [{fire_id: F, file: f.shp}, {fire_id: G, file: g.shp}]
      - input: ref('int_mapped_cells')
        format: csv
        rows: |
          pixel_key,fire_id,mapped_area_m2
          1,F,62500
          2,F,62500
          3,G,62500
      - input: ref('int_cell_cover')
        format: csv
        rows: |
          pixel_key,fuel_code
          1,
          2,0
          3,0
      - input: ref('int_cover_samples')
        format: csv
        rows: |
          pixel_key,file,legend,code,area_fraction
          1,cover.tif,nlcd,99,0.8
          1,cover.tif,nlcd,11,0.2
      - input: ref('int_cover_codes')
        format: csv
        rows: |
          legend,code,is_in_legend
          nlcd,99,false
          nlcd,11,true
      - input: ref('int_severity_samples')
        rows: [{file: severity.tif, rejection: names no fire}]
    expect:
      format: csv
      rows: |
        input,fire_id,file,is_rejected,area_m2
        land_cover,F,f.shp,true,62500
        land_cover,,cover.tif,true,50000
        land_cover,G,g.shp,false,62500
        mtbs_severity,,severity.tif,true,
