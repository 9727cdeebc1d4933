unit_tests:
  - name: incidents_repeat_mtbs_fires
    description: >-
      Incidents match by MTBS id in any case, by IRWIN id, or by name within 10 km and 120 days. The box of `near` is
      6 km east and 8 km north of M1's, so exactly 10 km off; `far` is 1 m farther; `late` starts on day 121. Without
      a stated start, `near` starts with its first perimeter.
    model: int_incident_fires
    given:
      - input: ref('int_settings')
        rows: [{same_fire_days: 120, same_fire_reach_m: 10000}]
      - input: ref('int_mtbs_fires')
        format: csv
        rows: |
          fire_id,name_key,irwin_id,start_date,min_x_m,min_y_m,max_x_m,max_y_m
          M1,OAK,I1,2020-07-01,0,0,1000,1000
      - input: ref('int_incident_perimeters')
        format: csv
        rows: |
          fire_id,name_key,irwin_id,start_date,observed_at,min_x_m,min_y_m,max_x_m,max_y_m
          m1,ELM,,2020-07-01,,0,0,1,1
          irwin,ASH,I1,2020-07-01,,0,0,1,1
          near,OAK,,,2020-07-02,7000,9000,7500,9500
          near,OAK,,,2020-07-05,7000,9000,8000,9900
          far,OAK,,2020-07-01,,7001,9000,8000,9900
          late,OAK,,2020-10-30,,0,0,1,1
    expect:
      format: csv
      rows: |
        fire_id,mtbs_fire_id,start_date,has_stated_start
        m1,M1,2020-07-01,true
        irwin,M1,2020-07-01,true
        near,M1,2020-07-02,false
        far,,2020-07-01,true
        late,,2020-10-30,true

  - name: occurrences_are_known_by_day_place_and_size
    description: >-
      Rows 1 and 2 agree in day, place (to four decimals) and size, and the one with a containment date serves. Rows 3
      and 4 are two fires with one rounded id, so each gets the first 12 digits of the MD5 of its day, place and size,
      such as "2020-07-01:41.0:-120.0:50000.0". Row 5 was rejected. Names lose case, brackets and a closing "fire".
    model: int_occurrences
    given:
      - input: ref('src_fire_occurrences')
        format: csv
        rows: |
          row_number,occurrence_id,fire_name,start_date,containment_date,latitude,longitude,area_m2,rejection
          1,7,Pole Creek Fire,2020-07-01,,40.00001,-120,50000,
          2,8,POLE CREEK (RX),2020-07-01,2020-07-03,40,-120,50000,
          3,300,Unnamed,2020-07-01,,41,-120,50000,
          4,300,Pole Creek Fire (2),2020-07-01,,42,-120,50000,
          5,9,Oak,2020-07-01,,43,-120,50000,bad
    expect:
      format: csv
      rows: |
        row_number,fire_id,name_key,is_repeat
        1,FOD-8,POLECREEK,true
        2,FOD-8,POLECREEK,false
        3,FOD-300-148456C8F88C,,false
        4,FOD-300-4DD5D76F8F48,POLECREEK,false

  - name: occurrences_repeat_fires_with_a_perimeter
    description: >-
      An MTBS id, or name and code together, match at any distance; a name or a code alone, within 10 km. A code that
      leads to an incident which MTBS maps gives the MTBS fire. A nameless record matches where it starts within 3
      days, is within a factor of 2 in size and lies within its own radius (2 km2: 798 m) of the box. Kept: a namesake
      49 km off, one with another code, one a year later, and nameless records too small, a day too late or 800 m off.
    model: int_occurrence_matches
    given:
      - input: ref('int_settings')
        rows: [{same_fire_days: 120, same_fire_reach_m: 10000, same_start_days: 3, same_size_ratio: 2}]
      - input: ref('int_mtbs_fires')
        format: csv
        rows: |
          fire_id,name_key,start_date,area_m2,min_x_m,min_y_m,max_x_m,max_y_m
          M1,OAK,2020-07-01,1e6,0,0,1000,1000
      - input: ref('int_incident_fires')
        format: csv
        rows: |
          fire_id,mtbs_fire_id,name_key,fire_code,start_date,area_m2,min_x_m,min_y_m,max_x_m,max_y_m
          P1,,ELM,AB12,2020-08-01,1e6,0,0,1000,1000
          P2,M1,OAK,CD34,2020-07-01,1e6,0,0,1000,1000
      - input: ref('int_occurrences')
        format: csv
        rows: |
          fire_id,mtbs_id,name_key,fire_code,start_date,area_m2,x_m,y_m,is_repeat
          id,M1,ELM,AB12,2020-07-01,1e6,50000,0,false
          name_code,,ELM,AB12,2020-08-01,1e6,50000,0,false
          name,,OAK,,2020-07-01,1e6,11000,0,false
          code,,,CD34,2020-07-01,1e6,5000,0,false
          alike,,,,2020-07-04,2e6,1790,0,false
          namesake,,OAK,,2020-07-01,1e6,50000,0,false
          other_code,,ELM,ZZ99,2020-08-01,1e6,0,0,false
          next_year,,ELM,AB12,2021-08-01,1e6,0,0,false
          small,,,,2020-07-01,4e5,0,0,false
          late,,,,2020-07-05,1e6,0,0,false
          off,,,,2020-07-01,2e6,1800,0,false
    expect:
      format: csv
      rows: |
        fire_id,matched_fire_id,matched_by
        id,M1,MTBS id
        name_code,P1,name and fire code
        name,M1,name and place
        code,M1,fire code and place
        alike,M1,"place, date and size"

  - name: occurrences_under_4_ha_map_nothing
    description: >-
      40,000 m2 stays and 39,999 m2 goes. Repeats and matched records go too, each with its reason.
    model: int_occurrence_candidates
    given:
      - input: ref('int_settings')
        rows: [{min_occurrence_area_m2: 40000}]
      - input: ref('int_occurrence_matches')
        rows: [{fire_id: matched, matched_fire_id: M1, matched_by: MTBS id}]
      - input: ref('int_occurrences')
        format: csv
        rows: |
          fire_id,area_m2,is_repeat
          four_ha,40000,false
          smaller,39999,false
          repeat,50000,true
          matched,50000,false
    expect:
      format: csv
      rows: |
        fire_id,rejection
        four_ha,
        smaller,smaller than 4 ha
        repeat,repeats another record of the same fire
        matched,"the same fire as M1, by MTBS id"

  - name: repeats_lend_their_dates
    description: >-
      M1 keeps its start and takes the later of two lent containment dates. P2 states no start and takes the record's
      earlier one, but keeps its own containment. M2 refuses a containment date before its start. P1 repeats M1 and is
      no fire.
    model: int_perimeter_fires
    given:
      - input: ref('int_mtbs_fires')
        format: csv
        rows: |
          fire_id,start_date
          M1,2020-07-01
          M2,2020-09-01
      - input: ref('int_incident_fires')
        format: csv
        rows: |
          fire_id,mtbs_fire_id,start_date,has_stated_start,containment_date
          P1,M1,2020-06-30,true,2020-07-10
          P2,,2020-01-02,false,2020-01-09
      - input: ref('int_occurrence_matches')
        format: csv
        rows: |
          fire_id,matched_fire_id
          A,M1
          B,P2
          C,M2
      - input: ref('int_occurrences')
        format: csv
        rows: |
          fire_id,start_date,containment_date,is_repeat
          A,2020-06-29,2020-07-20,false
          B,2019-12-30,2020-01-15,false
          C,2020-08-29,2020-08-30,false
    expect:
      format: csv
      rows: |
        fire_id,burned_area_source,fire_year,start_date,containment_date
        M1,mtbs,2020,2020-07-01,2020-07-20
        M2,mtbs,2020,2020-09-01,
        P2,incident_perimeter,2019,2019-12-30,2020-01-09

  - name: windows_reach_three_days_either_side
    description: >-
      1 to 10 July gives 28 June to 13 July. Without containment the window ends 120 days after 1 July, on 29 October.
      A rejected record has none.
    model: int_fire_windows
    given:
      - input: ref('int_settings')
        rows: [{detection_margin_days: 3, defaults_detection_window_days: 120}]
      - input: ref('int_perimeter_fires')
        format: csv
        rows: |
          fire_id,start_date,containment_date
          contained,2020-07-01,2020-07-10
      - input: ref('int_occurrence_candidates')
        format: csv
        rows: |
          fire_id,start_date,rejection
          open,2020-07-01,
          small,2020-07-01,smaller than 4 ha
    expect:
      format: csv
      rows: |
        fire_id,window_start,window_end
        contained,2020-06-28,2020-07-13
        open,2020-06-28,2020-10-29

  - name: lost_cells_are_reported
    description: P loses two cells (2 x 62,500 m2) to another fire and one to the border.
    model: int_lost_cell_notes
    given:
      - input: ref('int_settings')
        rows: [{cell_size_m: 250, method: mflei}]
      - input: ref('int_year_fires')
        rows: [{fire_id: P, file: p.shp}]
      - input: ref('int_cell_claims')
        format: csv
        rows: |
          pixel_key,fire_id,burned_area_source,mapped_area_m2,is_first_claim
          1,P,incident_perimeter,62500,true
          2,P,incident_perimeter,62500,false
          3,P,incident_perimeter,62500,false
          4,P,incident_perimeter,62500,true
      - input: ref('int_cell_places')
        format: csv
        rows: |
          pixel_key,county_fips
          1,06001
          2,06001
          3,06001
          4,
    expect:
      format: csv
      rows: |
        input,file,is_rejected,area_m2,reason
        incident_perimeters,p.shp,true,125000,another fire of the same year maps this area; a cell burns once a year
        incident_perimeters,p.shp,true,62500,this area is outside the contiguous United States (CONUS)

  - name: what_maps_nothing_is_reported
    description: >-
      Each record that maps nothing stands once, with its area. The occurrence that has a cell, the MCD64A1 cell in its
      fire's window and the first detection need no note. The last detection is in Alaska.
    model: int_activity_notes
    given:
      - {input: ref('src_burn_scars'), rows: []}
      - input: ref('int_settings')
        rows: [{cell_size_m: 250, method: mflei}]
      - input: ref('int_incident_perimeters')
        format: csv
        rows: |
          fire_id,row_number,area_m2
          P,1,25e4
          Q,2,900
      - input: ref('int_incident_fires')
        rows: [{fire_id: P}, {fire_id: Q, mtbs_fire_id: M1}]
      - input: ref('int_occurrence_candidates')
        format: csv
        rows: |
          fire_id,row_number,area_m2,rejection
          small,3,100,smaller than 4 ha
          near,4,5e4,
          kept,5,5e4,
      - input: ref('int_occurrence_cells')
        rows: [{fire_id: kept}]
      - input: ref('int_mcd64_cells')
        rows: [{row_number: 6, is_in_window: false}, {row_number: 7, is_in_window: true}]
      - input: ref('int_detections')
        rows: [{row_number: 8, is_repeat: false}, {row_number: 9, is_repeat: true},
          {row_number: 13, is_repeat: false, y_m: 6600000}]
      - input: ref('src_mtbs_perimeters')
        format: csv
        rows: |
          row_number,rejection,warning
          10,no date,
          11,,repaired
          12,,
      - input: ref('src_incident_perimeters')
        rows: []
      - input: ref('src_mcd64_cells')
        rows: []
      - input: ref('src_fire_occurrences')
        rows: []
      - input: ref('src_active_fires')
        rows: []
    expect:
      format: csv
      rows: |
        input,row_number,is_rejected,area_m2,reason
        incident_perimeters,2,true,900,"the same fire as M1, which MTBS maps"
        fire_occurrences,3,true,100,smaller than 4 ha
        fire_occurrences,4,true,5e4,within its own diameter of a cell that MCD64A1 or an incident perimeter maps that year
        mcd64_burn_dates,6,true,62500,"under a perimeter of the same year, and outside that fire's dates"
        active_fires,13,true,,outside the contiguous United States (CONUS); only method wfeis covers Alaska
        active_fires,9,true,,repeats another record of the same detection
        mtbs_perimeters,10,true,,no date
        mtbs_perimeters,11,false,,repaired
