unit_tests:
  - name: short_gaps_are_interpolated
    description: >-
      9 and 11% on 1 July average 10. Two missing days up to 16% are 12 and 14. The next gap, of three days, is over
      the limit of two and stays open. Nothing is carried past a station's last day, or from one station to another.
    model: int_station_days
    given:
      - input: ref('int_settings')
        rows: [{stations_max_gap_days: 2}]
      - input: ref('int_year_station_moisture')
        format: csv
        rows: |
          station_id,observed_date,moisture_1000h_percent,rejection
          A,2020-07-01,9,
          A,2020-07-01,11,
          A,2020-07-02,999,bad
          A,2020-07-04,16,
          A,2020-07-08,20,
          B,2020-07-10,30,
    expect:
      format: csv
      rows: |
        station_id,observed_date,moisture_1000h_percent,is_interpolated
        A,2020-07-01,10,false
        A,2020-07-02,12,true
        A,2020-07-03,14,true
        A,2020-07-04,16,false
        A,2020-07-08,20,false
        B,2020-07-10,30,false

  - name: regimes_end_at_10_25_and_35_percent
    description: >-
      Each limit of Table 5 belongs to the drier regime. A grid goes before a station (1); with neither, the default
      applies (7). Kriged observations go before a station (8), and a station before weather (2, 9).
    model: int_cell_moisture
    given:
      - input: ref('int_settings')
        rows: [{defaults_moisture_regime: moderate}]
      - input: ref('moisture_regimes')
        format: csv
        rows: |
          moisture_regime,moisture_class,up_to_percent
          moist,4,
          very_dry,1,10
          dry,2,25
          moderate,3,35
      - input: ref('int_burn_dates')
        format: csv
        rows: |
          pixel_key
          1
          2
          3
          4
          5
          6
          7
          8
          9
      - input: ref('int_gridded_moisture')
        rows: [{pixel_key: 1, moisture_1000h_percent: 10}]
      - input: ref('int_estimated_moisture')
        format: csv
        rows: |
          pixel_key,moisture_1000h_percent,moisture_method
          1,30,kriging
          2,30,weather_grid
          8,5,kriging
          9,40,weather_station
      - input: ref('int_station_moisture')
        format: csv
        rows: |
          pixel_key,moisture_1000h_percent,is_interpolated
          1,40,false
          2,10.1,false
          3,25,true
          4,25.1,false
          5,35,false
          6,35.1,false
          8,30,true
    expect:
      format: csv
      rows: |
        pixel_key,moisture_regime,moisture_method
        1,very_dry,grid
        2,dry,station
        3,dry,station_interpolated
        4,moderate,station
        5,moderate,station
        6,moist,station
        7,moderate,default
        8,very_dry,kriging
        9,moist,weather_station

  - name: mflei_has_no_use_for_a_station_in_alaska
    model: int_station_notes
    given:
      - input: ref('src_station_moisture')
        rows: [{file: alaska.csv, y_m: 6600000}, {file: conus.csv, y_m: 2000000}]
      - input: ref('int_settings')
        rows: [{method: mflei}]
    expect:
      rows: [{input: fuel_moisture, file: alaska.csv, is_rejected: true}]
