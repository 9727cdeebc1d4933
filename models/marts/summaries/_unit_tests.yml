unit_tests:
  - name: a_year_sums_its_months
    description: >-
      1 + 2 + 4 + 8 = 15 kg in 2020.
    model: fct_annual_emissions
    given:
      - input: ref('fct_region_monthly_emissions')
        format: csv
        rows: |
          region,year,month,pm25_kg
          north,2020,1,1
          north,2020,12,2
          north,2020,3,4
          north,2020,8,8
          north,2021,11,16
    expect:
      format: csv
      rows: |
        year,pm25_kg,burned_area_m2
        2020,15,
        2021,16,

  - name: december_is_in_its_own_years_winter
    description: >-
      January and December give 1 + 2 = 3 kg.
    model: fct_seasonal_emissions
    given:
      - input: ref('fct_region_monthly_emissions')
        format: csv
        rows: |
          region,year,month,pm25_kg
          north,2020,1,1
          north,2020,12,2
          north,2020,3,4
          north,2020,8,8
          north,2021,11,16
    expect:
      format: csv
      rows: |
        year,season,pm25_kg
        2020,winter,3
        2020,spring,4
        2020,summer,8
        2021,autumn,16

  - name: a_county_sums_its_days
    description: >-
      1 + 2 = 3 kg. What lies in no county keeps a row.
    model: fct_county_monthly_emissions
    given:
      - input: ref('int_county_days')
        format: csv
        rows: |
          county_fips,state,region,burn_date,pm25_kg
          41001,OR,northwest,2020-07-01,1
          41001,OR,northwest,2020-07-02,2
          41003,OR,northwest,2020-07-01,4
          ,,,2020-07-01,8
    expect:
      format: csv
      rows: |
        county_fips,month,pm25_kg
        41001,7,3
        41003,7,4
        ,7,8

  - name: a_region_day_sums_its_counties
    description: >-
      1 + 4 = 5 kg on 1 July.
    model: fct_region_daily_emissions
    given:
      - input: ref('int_county_days')
        format: csv
        rows: |
          county_fips,state,region,burn_date,pm25_kg
          41001,OR,northwest,2020-07-01,1
          41001,OR,northwest,2020-07-02,2
          41003,OR,northwest,2020-07-01,4
          ,,,2020-07-01,8
    expect:
      format: csv
      rows: |
        region,burn_date,pm25_kg
        northwest,2020-07-01,5
        northwest,2020-07-02,2
        ,2020-07-01,8

  - name: an_area_sums_the_whole_period
    description: >-
      1 + 2 = 3 kg over three years, one of them without fire.
    model: fct_area_emissions
    given:
      - input: ref('int_area_days')
        format: csv
        rows: |
          scope,area,pm25_kg
          west,west,1
          west,west,2
      - input: ref('int_period_years')
        format: csv
        rows: |
          year
          2019
          2020
          2021
    expect:
      format: csv
      rows: |
        area,period_years,pm25_kg
        west,3,3

  - name: peak_days_are_a_share_of_all_calendar_days
    description: >-
      1% of 365 days rounds up to 4, which hold 9 of 10 kg.
    model: fct_peak_day_shares
    given:
      - input: ref('int_area_days')
        format: csv
        rows: |
          scope,area,burn_date,pm25_kg
          west,west,2021-07-01,1
          west,west,2021-07-02,3
          west,west,2021-07-03,2
          west,west,2021-07-04,2
          west,west,2021-07-05,2
          west,west,2021-07-06,
      - input: ref('int_period_years')
        format: csv
        rows: |
          year,calendar_days
          2021,365
    expect:
      format: csv
      rows: |
        top_percent,top_days,pm25_fraction
        1,4,0.9
        2,8,1
        5,19,1
        10,37,1

  - name: peak_cell_days_leave_out_alaska
    description: >-
      The higher of two emitting CONUS cell-days holds 3 of 4 kg.
    model: fct_peak_cell_day_shares
    given:
      - input: ref('fct_grid_daily_emissions')
        format: csv
        rows: |
          y_m,pm25_kg
          2005000,1
          2005000,3
          2015000,
          6505000,100
    expect:
      format: csv
      rows: |
        top_percent,cell_days,top_cell_days,pm25_fraction
        1,2,1,0.75
        2,2,1,0.75
        5,2,1,0.75
        10,2,1,0.75

  - name: a_fires_peak_is_the_earlier_of_equal_days
    description: >-
      4 of 10 kg. A fire that emitted nothing has no peak.
    model: fct_fire_peak_days
    given:
      - input: ref('fct_fire_daily_emissions')
        format: csv
        rows: |
          fire_id,burn_date,pm25_kg
          a,2020-07-03,4
          a,2020-07-02,4
          a,2020-07-01,2
          b,2020-07-01,0
    expect:
      format: csv
      rows: |
        fire_id,peak_date,emitting_days,peak_pm25_fraction
        a,2020-07-02,3,0.4

  - name: a_zone_sums_its_batches
    description: >-
      Two fire years burned in one January, 1 + 2 = 3 kg. Pixels in no zone keep a row.
    model: fct_zone_monthly_emissions
    given:
      - input: ref('int_zone_sums')
        format: csv
        rows: |
          layer,zone,year,month,pm25_kg
          air,a,2020,1,1
          air,a,2020,1,2
          air,,2020,1,4
    expect:
      format: csv
      rows: |
        zone,pm25_kg
        a,3
        ,4

  - name: a_day_counts_when_strictly_above_the_multiple
    description: >-
      Against 2 kg a day, 10 kg is above 2 times but not 5, and 31 kg is above 15 times. Another year's day does not
      count.
    model: fct_non_fire_exceedances
    given:
      - input: ref('int_non_fire_rates')
        format: csv
        rows: |
          scope,area,year,non_fire_pm25_kg_per_day
          state,OR,2020,2
      - input: ref('int_area_days')
        format: csv
        rows: |
          scope,area,burn_date,pm25_kg
          state,OR,2020-07-01,10
          state,OR,2020-07-02,31
          state,OR,2021-07-02,99
    expect:
      format: csv
      rows: |
        multiple,days_above
        2,2
        5,1
        10,1
        15,1
        20,0
