models:
  - name: int_power_records
    description: The records of the GOES and HMS inputs, rejected ones included.
  - name: int_power_detections
    description: One row per usable GOES or HMS detection, without repeats. The power is null where the file has none.
    data_tests:
      - rows_are_valid:
          name: every_power_sensor_is_known
          description: Each detection stands once, and its sensor has a row in the seed power_sensors.
          arguments: {key: [file, row_number], condition: is_geostationary is not null}
  - name: int_power_notes
    description: Rejections and warnings about GOES and HMS records.
  - name: int_power_matches
    description: One row per geostationary detection near a fire, given to the fire with the nearest pixel of those days.
  - name: int_power_fire_days
    description: The days of the fires that have such detections, with the time at which each day starts.
  - name: int_power_hours
    description: One row per fire, day, satellite and hour, with its mean power and how that is known.
  - name: int_power_shares
    description: The 24 hours of each fire and day that has a curve of its own, from one satellite.
  - name: int_hourly_notes
    description: Warnings about fires whose geostationary power gives no curve.
