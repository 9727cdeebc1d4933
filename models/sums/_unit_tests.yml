unit_tests:
  - name: the_grid_sums_burned_cells_by_day
    description: >-
      Two burned cells of 1 July give 2 + 3 = 5 kg; the unburned one is not counted. On 2 July an unburned cell
      leaves the unknown sum null. A day on which nothing burned has no row.
    model: int_cell_day_sums
    given:
      - input: ref('fct_pixel_emissions')
        format: csv
        rows: |
          cell_id,burn_date,x_m,y_m,burned_area_m2,pm25_kg
          499000,2020-07-01,-125,125,62500,2
          499000,2020-07-01,-375,125,62500,3
          499000,2020-07-01,-625,125,0,0
          499000,2020-07-02,-875,125,,
          499000,2020-07-02,-125,375,0,0
          499000,2020-07-03,-125,625,0,0
    expect:
      format: csv
      rows: |
        cell_id,burn_date,burned_pixels,pm25_kg
        499000,2020-07-01,2,5
        499000,2020-07-02,0,

  - name: alaska_is_outside_conus_and_the_west
    description: >-
      CONUS is Oregon's 1 kg and the 4 kg in no state.
    model: int_area_days
    given:
      - input: ref('states')
        format: csv
        rows: |
          state,region,is_western
          OR,northwest,true
          WA,northwest,true
      - input: ref('int_county_days')
        format: csv
        rows: |
          state,region,pm25_kg
          OR,northwest,1
          AK,alaska,2
          ,,4
    expect:
      format: csv
      rows: |
        area,pm25_kg
        OR,1
        northwest,1
        west,1
        AK,2
        alaska,2
        conus,5

  - name: the_period_is_whole_years
    description: >-
      A year without fire between two with fire counts.
    model: int_period_years
    given:
      - input: ref('int_county_days')
        format: csv
        rows: |
          burn_date
          2019-08-01
          2021-02-01
    expect:
      format: csv
      rows: |
        year,calendar_days
        2019,365
        2020,366
        2021,365

  - name: non_fire_is_the_nearest_year_without_its_fires
    description: >-
      2021 takes 2019, where 365 + 730 kg is 3 kg a day. Washington has no figure, so the areas that hold it are
      unknown.
    model: int_non_fire_rates
    given:
      - input: ref('states')
        format: csv
        rows: |
          state,region,is_western
          OR,northwest,true
          WA,northwest,true
      - input: ref('int_period_years')
        format: csv
        rows: |
          year
          2021
      - input: ref('src_non_fire_emissions')
        format: csv
        rows: |
          state,tier_name,year,emitted_kg
          OR,OFF-HIGHWAY,2019,365
          OR,MISCELLANEOUS,2019,730
          OR,WILDFIRES,2019,99
          OR,PRESCRIBED FIRES,2019,99
          OR,OFF-HIGHWAY,2018,99
    expect:
      format: csv
      rows: |
        area,non_fire_year,non_fire_pm25_kg_per_day
        OR,2019,3
        WA,2019,
        northwest,2019,
        west,2019,
        conus,2019,
