unit_tests:
  - name: the_last_perimeter_is_the_extent
    description: >-
      Of P1's two perimeters of one day only the evening's is the extent. P2's only one is undated and serves. P3
      repeats M1, so its perimeter only dates M1's cells.
    model: int_perimeters_to_map
    given:
      - input: ref('src_mtbs_perimeters')
        format: csv
        rows: |
          row_number,fire_id,rejection
          1,M1,
          9,M2,bad
      - input: ref('int_incident_perimeters')
        format: csv
        rows: |
          row_number,fire_id,observed_at
          2,P1,2020-07-02 08:00:00
          3,P1,2020-07-02 20:00:00
          4,P2,
          5,P3,2020-07-03
      - input: ref('int_incident_fires')
        format: csv
        rows: |
          fire_id,mtbs_fire_id,last_observed_at
          P1,,2020-07-02 20:00:00
          P2,,
          P3,M1,2020-07-03
    expect:
      format: csv
      rows: |
        row_number,fire_id,is_extent,perimeter_date
        1,M1,true,
        2,P1,false,2020-07-02
        3,P1,true,2020-07-02
        4,P2,true,
        5,M1,false,2020-07-03

  - name: perimeters_claim_mcd64_cells_over_new_year
    description: >-
      A fire of 2017 with a window to 15 January 2018 claims its cell on 5 January (given in two files), and in March
      2017 outside the window. It claims neither that cell in August 2018 nor a cell outside its perimeter.
    model: int_mcd64_cells
    given:
      - input: ref('int_settings')
        rows: [{grouping_block_m: 1000}]
      - input: ref('int_mcd64_perimeter_cells')
        rows: [{fire_id: M1, x_m: 125, y_m: 125}]
      - input: ref('int_fire_windows')
        format: csv
        rows: |
          fire_id,fire_year,window_start,window_end
          M1,2017,2017-12-01,2018-01-15
      - input: ref('src_mcd64_cells')
        format: csv
        rows: |
          x_m,y_m,burn_date,file,row_number
          125,125,2018-01-05,b,1
          125,125,2018-01-05,a,8
          125,125,2018-01-05,a,7
          125,125,2017-03-01,a,2
          125,125,2018-08-01,a,3
          375,125,2018-01-05,a,4
    expect:
      format: csv
      rows: |
        x_m,burn_date,file,row_number,claimed_by,is_in_window
        125,2018-01-05,a,7,M1,true
        125,2017-03-01,a,2,M1,false
        125,2018-08-01,a,3,,
        375,2018-01-05,a,4,,

  - name: occurrences_become_discs_unless_near_a_mapped_cell
    description: >-
      A radius of 260 m around a cell's centre holds it and its four neighbours at 250 m, not the corners at 354 m. A
      mapped cell at the diameter, 520 m, removes the fire; one at 521 m does not. A fire of 5 ha keeps its own area
      on the cell that holds it, as does one of 7 ha on a corner, whose radius of 149 m reaches no centre (177 m).
    model: int_occurrence_cells
    given:
      - input: ref('int_settings')
        rows: [{cell_size_m: 250}]
      - input: ref('int_occurrence_distances')
        format: csv
        rows: |
          fire_id,x_m,y_m,area_m2,radius_m,distance_m
          disc,125,125,212372,260,521
          near,125,125,212372,260,520
          small,-10,260,50000,126,
          corner,500,500,70000,149,
    expect:
      format: csv
      rows: |
        fire_id,x_m,y_m,mapped_area_m2,mapping_method
        disc,125,125,62500,disc
        disc,-125,125,62500,disc
        disc,375,125,62500,disc
        disc,125,-125,62500,disc
        disc,125,375,62500,disc
        small,-125,375,50000,holding_cell
        corner,625,625,70000,holding_cell

  - name: a_cell_burns_once_a_year
    description: >-
      At x = 125 MTBS beats an earlier incident; at 375 an incident beats an earlier occurrence; at 625 MCD64A1 beats
      an earlier occurrence; at 875 the earlier of two MTBS fires wins, and a fire of the next year burns the cell
      again. An MCD64A1 cell that a perimeter claims makes no claim itself. Scars burn a cell twice (1125), unless
      another source maps it (125).
    model: int_cell_claims
    given:
      - input: ref('int_settings')
        rows: [{cell_size_m: 250}]
      - input: ref('int_year_fires')
        format: csv
        rows: |
          fire_id,fire_year,burned_area_source,start_date
          M1,2020,mtbs,2020-09-01
          M2,2020,mtbs,2020-08-01
          M3,2021,mtbs,2021-08-01
          P,2020,incident_perimeter,2020-07-01
          O,2020,occurrence,2020-06-01
      - input: ref('int_perimeter_cells')
        format: csv
        rows: |
          fire_id,x_m,y_m
          M2,125,125
          P,125,125
          P,375,125
          M1,875,125
          M2,875,125
          M3,875,125
      - input: ref('int_occurrence_cells')
        format: csv
        rows: |
          fire_id,x_m,y_m
          O,375,125
          O,625,125
      - input: ref('int_year_mcd64_cells')
        format: csv
        rows: |
          x_m,y_m,block_x,block_y,burn_date,claimed_by
          625,125,0,0,2020-10-01,
          125,125,0,0,2020-10-01,M2
      - input: ref('int_year_mcd64_blocks')
        format: csv
        rows: |
          fire_id,fire_year,block_x,block_y,burn_date
          B,2020,0,0,2020-10-01
      - input: ref('int_year_scar_cells')
        format: csv
        rows: |
          fire_id,fire_year,x_m,y_m,burned_area_source,claim_date
          S1,2020,125,125,burn_scar,2020-03-01
          S2,2020,125,125,burn_scar,2020-08-01
          S1,2020,1125,125,burn_scar,2020-03-01
          S2,2020,1125,125,burn_scar,2020-08-01
    expect:
      format: csv
      rows: |
        x_m,fire_id,is_first_claim
        125,M2,true
        125,P,false
        375,P,true
        375,O,false
        625,B,true
        625,O,false
        875,M2,true
        875,M1,false
        875,M3,true
        125,S1,false
        125,S2,false
        1125,S1,true
        1125,S2,true
