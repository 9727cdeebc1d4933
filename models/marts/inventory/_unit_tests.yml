unit_tests:
  - name: the_grid_joins_the_fire_years_that_share_a_day
    description: Two fire years give 2 + 1 = 3 cells and 5 + 7 = 12 kg, at the 10 km cell's centre.
    model: fct_grid_daily_emissions
    given:
      - input: ref('int_calendar_cell_days')
        format: csv
        rows: |
          cell_id,burn_date,x_m,y_m,energy_pixels,burned_pixels,pm25_kg
          499000,2020-01-01,-375,125,0,2,5
          499000,2020-01-01,-625,375,0,1,7
    expect:
      format: csv
      rows: |
        cell_id,burn_date,x_m,y_m,burned_pixels,pm25_kg
        499000,2020-01-01,-5000,5000,3,12

  - name: a_fire_sums_its_cells_and_takes_the_state_of_most
    description: >-
      Three of four cells are in Oregon. Longitudes of -120, -120, -121 and -123 average -121. Of 400 m2, 100 are
      non-fuel and 100 unknown; the rest emit 2 + 3 = 5 kg.
    model: dim_fires
    given:
      - input: ref('int_mapped_fires')
        rows: [{fire_id: F, fire_name: Oak}]
      - input: ref('int_table_fires')
        rows: []
      - input: ref('int_top_down_fires')
        rows: []
      - input: ref('fct_pixel_emissions')
        format: csv
        rows: |
          fire_id,state,longitude,burn_date,cover,cover_method,mapped_area_m2,pm25_kg
          F,CA,-120,2020-07-01,forest,legend,100,2
          F,OR,-120,2020-07-04,herb,legend,100,3
          F,OR,-121,2020-07-02,non_fuel,legend,100,0
          F,OR,-123,2020-07-02,,unknown,100,
    expect:
      format: csv
      rows: |
        fire_id,fire_name,state,longitude,last_burn_date,mapped_area_m2,non_fuel_area_m2,unknown_cover_area_m2,pm25_kg
        F,Oak,OR,-121,2020-07-04,400,100,100,5

  - name: months_follow_the_burn_date
    description: >-
      December's forest is 2 + 3 = 5 kg. Herb, another state and January each have their own row.
    model: fct_state_monthly_emissions
    given:
      - input: ref('int_county_days')
        format: csv
        rows: |
          state,burn_date,cover,pm25_kg
          CA,2017-12-01,forest,2
          CA,2017-12-31,forest,3
          CA,2017-12-31,herb,7
          OR,2017-12-31,forest,11
          CA,2018-01-01,forest,13
    expect:
      format: csv
      rows: |
        state,year,month,cover,pm25_kg
        CA,2017,12,forest,5
        CA,2017,12,herb,7
        OR,2017,12,forest,11
        CA,2018,1,forest,13
