# Each fire year sums its own pixels. Two may burn on one day, so whatever reads such sums must sum them again.
models:
  - name: int_cell_day_sums
    description: Pixels that may have burned, by 10 km cell and day.
  - name: int_method_sums
    description: Pixels by their combination of methods.
  - name: int_pixel_totals
    description: All pixels, to which every rollup must add up.

  - name: int_county_days
    description: Pixels by county, day and cover. Two fire years may each have a row for one day.

  - name: int_area_days
    description: One row per day and state, region, the west or CONUS.

  - name: int_period_years
    description: One row per calendar year from the first burning to the last.

  - name: int_non_fire_rates
    description: Daily non-fire PM2.5 per area and year of burning, from the fixed year or else the nearest.

  - name: int_non_fire_notes
    description: Rejections and warnings of the non-fire table.

  - name: int_zone_sums
    description: Masses per layer, zone and month, in batches of pixels.

  - name: int_zone_notes
    description: Rejections and warnings of the zone layers.

  - name: int_wfeis_zone_sums
    description: Fuel available and consumed under WFEIS, by layer, zone and month.

  - name: int_notes
    description: Rejections and warnings of every part that ran.
