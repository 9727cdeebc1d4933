models:
  - name: int_fire_years
    description: Each fire year, with the first and last day on which its fires may burn or be seen.
  - name: int_fire_days
    description: The earliest and latest days on which each recorded fire may burn or be seen.
  - name: int_calendar_years
    description: Each calendar year in which a fire starts or burns.
  - name: int_year_fires
    description: A year's fires.
  - name: int_year_perimeters
    description: The perimeters of a year's fires.
  - name: int_year_occurrences
    description: A year's occurrences that no perimeter explains.
  - name: int_year_mcd64_cells
    description: The MCD64A1 cells of a year, and of every day on which its fires may burn.
  - name: int_year_mcd64_blocks
    description: The blocks of a year's fires that only MCD64A1 saw.
  - name: int_year_scar_cells
    description: A year's burn scars.
  - name: int_year_severity_rasters
    description: The severity rasters of a year's fires.
  - name: int_year_table_rows
    description: The rows of a cell table on the days of a year's fires.
  - name: int_year_table_blocks
    description: The blocks of a year's fires in a cell table.
  - name: int_year_detections
    description: The detections of every day on which a year's fires may burn.
  - name: int_year_station_moisture
    description: The stations' observations on the days of a year's fires, and those that fill their gaps.
  - name: int_year_moisture_grids
    description: The files of gridded moisture that hold a day of a year's fires.
  - name: int_calendar_cell_days
    description: Each fire year's sums by 10 km cell, on the days of a calendar year.
  - name: int_calendar_cell_classes
    description: The same by fuel class.
  - name: int_calendar_county_days
    description: Each fire year's sums by county, on the days of a calendar year.
  - name: int_calendar_fires
    description: The totals of the fires that start in a calendar year.
  - name: int_calendar_fire_classes
    description: The groups of each fire that starts or burns in a calendar year.
