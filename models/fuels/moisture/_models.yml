models:
  - name: int_station_days
    description: Moisture per station and day, with gaps interpolated.
  - name: int_station_moisture
    description: >-
      The nearest station's moisture on each cell's burn date.
  - name: int_gridded_moisture
    description: >-
      The grid's moisture on each cell's burn date.
  - name: int_estimated_moisture
    description: The best of each cell's kriged and computed moistures.
  - name: int_cell_moisture
    description: >-
      Each cell's moisture regime and where it came from.
  - name: int_station_notes
    description: Observations that are not used, and warnings.
  - name: int_gridded_weather
    description: Daily weather at the grid points that are needed.
  - name: int_weather_moisture
    description: All moistures per site and day.
  - name: int_weather_notes
    description: Weather records that were not used, and what was estimated.
  - name: int_cell_weather
    description: The moistures of each cell's grid point and nearest weather station on its burn date.
  - name: int_cell_weather_notes
    description: The area whose moisture rests on starting values, and the area that no weather serves.
  - name: int_kriging_stations
    description: The station values that are kriged, observed and computed apart.
  - name: int_kriged_moisture
    description: The moistures of each cell's ecoregion on its burn date.
  - name: int_kriging_notes
    description: Polygons that were not used, and the area that kriging did not serve.
