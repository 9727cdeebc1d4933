unit_tests:
  - name: a_detection_in_two_files_counts_once
    description: >-
      Row 2 is row 1 in another file, 10 minutes later and with other digits; row 3 comes 11 minutes after that. Row 4
      is another satellite's. In one file, row 6 is a near neighbour of row 5, and row 7 a copy of row 6.
    model: int_repeated_detections
    given:
      - input: ref('int_settings')
        rows: [{same_detection_minutes: 10}]
      - input: ref('src_active_fires')
        format: csv
        rows: |
          row_number,file,sensor,satellite,latitude,longitude,detected_at_utc
          1,a,modis,Terra,40,-120,2020-07-01 18:00:00
          2,b,modis,Terra,40.0001,-120,2020-07-01 18:10:00
          3,a,modis,Terra,40,-120,2020-07-01 18:21:00
          4,b,modis,Aqua,40,-120,2020-07-01 18:00:00
          5,a,modis,Terra,41,-120,2020-07-01 18:00:00
          6,a,modis,Terra,41.0001,-120,2020-07-01 18:00:00
          7,a,modis,Terra,41.0001,-120,2020-07-01 18:00:00
    expect:
      format: csv
      rows: |
        file,row_number
        b,2
        a,7

  - name: evidence_has_a_reach_a_rank_and_a_local_day
    description: >-
      MCD64A1 reaches 500 m, VIIRS 750 m, and MODIS 2 km or its larger scan size, ranked in that order. At UTC-8,
      07:59 on 2 July is 1 July and 08:00 is 2 July; an MCD64A1 date has no clock and stays. The window, 1 to 10 July,
      holds 02:00 UTC on 11 July but not on 1 July. A repeat, and a detection two 5 km blocks away, are left out.
    model: int_date_evidence
    given:
      - input: ref('int_settings')
        rows: [{day_boundary: local, mcd64_reach_m: 500, viirs_reach_m: 750, modis_min_reach_m: 2000}]
      - input: ref('int_mapped_cells')
        format: csv
        rows: |
          fire_id,x_m,y_m,mcd64_date
          F,125,125,
          B,375,125,2020-07-05
      - input: ref('int_year_mcd64_cells')
        rows: [{x_m: 375, y_m: 125, burn_date: 2020-07-05}, {x_m: 125, y_m: 125, burn_date: 2020-07-06, claimed_by: F}]
      - input: ref('int_mapped_fires')
        format: csv
        rows: |
          fire_id,window_start,window_end,utc_offset_hours
          F,2020-07-01,2020-07-10,-8
          B,,,-8
      - input: ref('int_year_detections')
        format: csv
        rows: |
          x_m,y_m,sensor,scan_km,detected_at_utc,is_repeat
          1,0,viirs,0.8,2020-07-02 07:59:00,false
          2,0,modis,1.5,2020-07-02 08:00:00,false
          -3,0,modis,4.5,2020-07-11 02:00:00,false
          4,0,modis,1,2020-07-01 02:00:00,false
          5,0,modis,1,2020-07-11 08:00:00,false
          6,0,modis,1,2020-07-05 20:00:00,true
          10000,0,modis,1,2020-07-05 20:00:00,false
    expect:
      format: csv
      rows: |
        fire_id,x_m,burn_date,reach_m,burn_date_method,precedence
        F,375,2020-07-05,500,mcd64a1_nearby,1
        F,1,2020-07-01,750,viirs,2
        F,2,2020-07-02,2000,modis,3
        F,-3,2020-07-10,4500,modis,3

  - name: date_methods_go_in_order
    description: >-
      A cell's own MCD64A1 date (1) goes before nearby evidence (2), that before an MCD64A1 date under the perimeter
      (3), and that before the first perimeter (4, whose MCD64A1 date is outside the window). A perimeter's date is
      held between start and containment (5, 6). Cell 7 is left to rules 3 and 4.
    model: int_observed_dates
    given:
      - input: ref('int_mapped_fires')
        format: csv
        rows: |
          fire_id,start_date,containment_date,window_start,window_end
          F,2020-07-01,2020-07-10,2020-06-28,2020-07-13
      - input: ref('int_mapped_cells')
        format: csv
        rows: |
          pixel_key,fire_id,x_m,y_m,mcd64_date,first_perimeter_date
          1,F,1,0,2020-07-02,2020-07-05
          2,F,2,0,,2020-07-05
          3,F,3,0,,2020-07-05
          4,F,4,0,,2020-07-05
          5,F,5,0,,2020-08-20
          6,F,6,0,,2020-06-30
          7,F,7,0,,
      - input: ref('int_satellite_dates')
        format: csv
        rows: |
          pixel_key,burn_date,burn_date_method
          1,2020-07-03,viirs
          2,2020-07-03,viirs
      - input: ref('int_year_mcd64_cells')
        format: csv
        rows: |
          x_m,y_m,burn_date
          2,0,2020-07-04
          3,0,2020-07-04
          4,0,2020-07-14
    expect:
      format: csv
      rows: |
        pixel_key,burn_date,burn_date_method
        1,2020-07-02,mcd64a1
        2,2020-07-03,viirs
        3,2020-07-04,mcd64a1_underlying
        4,2020-07-05,perimeter_progression
        5,2020-07-10,perimeter_progression
        6,2020-07-01,perimeter_progression
        7,,

  - name: only_well_dated_mtbs_fires_shape_the_curves
    description: >-
      Satellites date 960 of `good`'s 1,000 ha: 100 + 200 ha on day 0 (the first seen a day early) and 660 ha on day
      2. They date exactly 95% of `edge`, which is not enough. `open` has no containment date, and `incident` is not
      from MTBS.
    model: int_well_dated_fire_days
    given:
      - input: ref('int_settings')
        rows: [{well_dated_fraction: 0.95}]
      - input: ref('fire_size_classes')
        format: csv
        rows: |
          size_class,above_ha,up_to_ha
          1,200,625
          2,625,
      - input: ref('int_mapped_fires')
        format: csv
        rows: |
          fire_id,burned_area_source,mapped_area_m2,start_date,containment_date
          good,mtbs,1e7,2020-07-01,2020-07-10
          edge,mtbs,1e7,2020-07-01,2020-07-10
          open,mtbs,1e7,2020-07-01,
          incident,incident_perimeter,1e7,2020-07-01,2020-07-10
      - input: ref('int_observed_dates')
        format: csv
        rows: |
          fire_id,burn_date,burn_date_method,mapped_area_m2
          good,2020-06-30,modis,1e6
          good,2020-07-01,viirs,2e6
          good,2020-07-03,modis,6.6e6
          edge,2020-07-01,modis,9.5e6
          edge,2020-07-02,perimeter_progression,5e5
          open,2020-07-01,modis,1e7
          incident,2020-07-01,modis,1e7
    expect:
      format: csv
      rows: |
        fire_id,size_class,day_number,area_m2
        good,2,0,3e6
        good,2,2,6.6e6

  - name: dateless_fires_cycle_or_follow_a_curve
    description: >-
      Cells are dealt in the order of their keys here. `held`, of 200 ha, cycles through its two days to containment;
      `open`, of 31 ha, through Table A1's two days. The curve is 1/8, 3/8, 1/2: `whole` deals its four cells, at 1/8,
      3/8, 5/8 and 7/8, to days 0, 1, 2 and 2. Contained on day 1, `cut` has the curve 1/4, 3/4, which gives days 0,
      1, 1 and 1. A fire with one observed date draws none.
    model: int_drawn_dates
    overrides:
      macros: {uniform_draw: observed.pixel_key / 100}
    given:
      - input: ref('int_settings')
        rows: [{seed: 1}]
      - input: ref('fire_size_classes')
        rows: [{size_class: 1, above_ha: 200}]
      - input: ref('small_fire_durations')
        format: csv
        rows: |
          above_ha,up_to_ha,duration_days
          0,31,2
          31,625,4
      - input: ref('int_burn_day_distributions')
        format: csv
        rows: |
          fire_year,size_class,day_number,area_fraction,burn_date_method
          2020,1,0,0.125,distribution_given
          2020,1,1,0.375,distribution_given
          2020,1,2,0.5,distribution_given
      - input: ref('int_mapped_fires')
        format: csv
        rows: |
          fire_id,fire_year,mapped_area_m2,start_date,containment_date
          held,2020,2e6,2020-07-01,2020-07-02
          open,2020,31e4,2020-07-01,
          whole,2020,3e6,2020-07-01,
          cut,2020,3e6,2020-07-01,2020-07-02
          seen,2020,3e6,2020-07-01,
      - input: ref('int_observed_dates')
        format: csv
        rows: |
          pixel_key,fire_id,burn_date
          11,held,
          12,held,
          13,held,
          21,open,
          22,open,
          23,open,
          31,whole,
          32,whole,
          33,whole,
          34,whole,
          41,cut,
          42,cut,
          43,cut,
          44,cut,
          51,seen,2020-07-01
          52,seen,
    expect:
      format: csv
      rows: |
        pixel_key,burn_date,burn_date_method
        11,2020-07-01,small_fire_containment
        12,2020-07-02,small_fire_containment
        13,2020-07-01,small_fire_containment
        21,2020-07-01,small_fire_duration
        22,2020-07-02,small_fire_duration
        23,2020-07-01,small_fire_duration
        31,2020-07-01,distribution_given
        32,2020-07-02,distribution_given
        33,2020-07-03,distribution_given
        34,2020-07-03,distribution_given
        41,2020-07-01,distribution_given
        42,2020-07-02,distribution_given
        43,2020-07-02,distribution_given
        44,2020-07-02,distribution_given
