models:
  - name: int_repeated_detections
    description: The records that repeat an earlier one of the same detection.
  - name: int_detections
    description: Usable detections, with repeats marked.
  - name: int_date_evidence
    description: MCD64A1 cells and detections near each fire and inside its window, with their reach.
  - name: int_satellite_dates
    description: Rules 1 and 2, the date of the nearest evidence that reaches the cell.
  - name: int_observed_dates
    description: Every cell, with its date where a satellite or a series of perimeters gives one.
  - name: int_neighbour_dates
    description: >-
      Rule 3, the date of the fire's nearest dated cell.
  - name: int_well_dated_fire_days
    description: Area per day of the contained MTBS fires that satellites date almost wholly.
  - name: int_burn_day_distributions
    description: Share of area per day after ignition, by fire year and size class.
  - name: int_drawn_dates
    description: Rule 4, dates for fires with no dated cell.
  - name: int_burn_dates
    description: Every cell with its date.
  - name: int_dated_cells
    description: Each mapped cell with its region and its day, from which every bottom-up method starts.
  - name: int_progression_dates
    description: Dates interpolated between each fire's detections by inverse distance.
  - name: int_wfeis_dates
    description: Every cell with its date under the chosen burned-area product of WFEIS.
