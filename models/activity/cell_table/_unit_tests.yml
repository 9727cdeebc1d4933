unit_tests:
  - name: a_cell_table_keeps_its_own_codes
    description: >-
      1980 has no fuel load and becomes 1950 in the west and 2950 in the east; 1900 has one and stands even in the
      east. Only rangeland takes the table's load (250 g/m2 is 0.25 kg/m2). Severity 5 is unknown, a missing moisture
      class takes the default, and a rejected row gives no cell.
    model: int_table_cells
    given:
      - input: ref('int_settings')
        rows: [{cell_size_m: 250, defaults_moisture_regime: dry}]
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
      - input: ref('fuel_types')
        rows: [{fuel_code: 1}, {fuel_code: 1900}]
      - input: ref('moisture_regimes')
        rows: [{moisture_class: 1, moisture_regime: very_dry}]
      - input: ref('published_codes')
        format: csv
        rows: |
          field,code,method
          burn_source,1,mtbs
          burnday_source,1,modis
      - input: ref('int_year_table_blocks')
        format: csv
        rows: |
          block_x,block_y,burn_date
          0,0,2005-07-01
      - input: ref('int_year_table_rows')
        format: csv
        rows: |
          x_m,county_fips,fuel_code,severity_class,prefire_fuel_g_m2,moisture_class,burn_source,block_x,block_y,burn_date,rejection
          1,06001,1980,2,900,1,1,0,0,2005-07-01,
          2,13001,1980,4,900,1,1,0,0,2005-07-01,
          3,13001,1900,5,900,1,1,0,0,2005-07-01,
          4,06001,1,1,250,,,0,0,2005-07-01,
          5,06001,1,2,250,1,1,0,0,2005-07-01,bad
    expect:
      format: csv
      rows: |
        x_m,fuel_code,burn_severity,rangeland_load_kg_m2,moisture_regime,moisture_method,burned_area_source
        1,1950,2,,very_dry,cell_table,mtbs
        2,2950,4,,very_dry,cell_table,mtbs
        3,1900,,,very_dry,cell_table,mtbs
        4,1,1,0.25,dry,default,unstated
