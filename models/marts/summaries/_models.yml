models:
  - name: fct_annual_emissions
    description: One row per region and year.
    columns:
      - &region {name: region, data_type: varchar, description: Region of the state. Null outside every state.}
      - &year {name: year, data_type: integer, description: Calendar year of burning.}
      - &burned_area_m2
        name: burned_area_m2
        data_type: double
        description: Area burned. Null where the method gives none.
      - &fuel_consumed_kg {name: fuel_consumed_kg, data_type: double, description: Dry fuel consumed.}
      - &co2_kg {name: co2_kg, data_type: double, description: Carbon dioxide emitted.}
      - &co_kg {name: co_kg, data_type: double, description: Carbon monoxide emitted.}
      - &ch4_kg {name: ch4_kg, data_type: double, description: Methane emitted.}
      - &pm25_kg {name: pm25_kg, data_type: double, description: PM2.5 emitted.}

  - name: fct_seasonal_emissions
    description: One row per region, year and season.
    columns:
      - *region
      - *year
      - name: season
        data_type: varchar
        description: "Winter (January, February and December of the same year), spring, summer or autumn."
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_area_emissions
    description: One row per area, over the whole period. Never sum across scopes.
    columns:
      - &scope {name: scope, data_type: varchar, description: "Kind of area: state, region, west or conus."}
      - &area
        name: area
        data_type: varchar
        description: "State code, region, west or conus. Alaska is not in conus."
      - name: period_years
        data_type: bigint
        description: Calendar years from the first burning to the last. Divide by it for a yearly mean.
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_region_daily_emissions
    description: One row per region and day with mapped cells.
    columns:
      - *region
      - {name: burn_date, data_type: date, description: Day of burning.}
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_county_monthly_emissions
    description: One row per county and month.
    columns:
      - {name: county_fips, data_type: varchar, description: Five-digit county code. Null outside every county.}
      - {name: state, data_type: varchar, description: Postal code of the state.}
      - *year
      - {name: month, data_type: integer, description: "Month of burning, from 1 to 12."}
      - *burned_area_m2
      - *fuel_consumed_kg
      - *co2_kg
      - *co_kg
      - *ch4_kg
      - *pm25_kg

  - name: fct_peak_day_shares
    description: One row per area and percentage of calendar days, ranked by PM2.5.
    columns:
      - *scope
      - *area
      - &top_percent {name: top_percent, data_type: integer, description: "1, 2, 5 or 10."}
      - name: period_days
        data_type: bigint
        description: Days in the calendar years from the first burning to the last.
      - {name: top_days, data_type: bigint, description: "That percentage of the period's days, rounded up."}
      - &pm25_fraction
        name: pm25_fraction
        data_type: double
        description: Share of PM2.5 emitted on the highest ones.

  - name: fct_peak_cell_day_shares
    description: One row per percentage of the 10 km cell-days of CONUS, ranked by PM2.5.
    columns:
      - *top_percent
      - {name: cell_days, data_type: bigint, description: Pairs of a 10 km cell and a day that emitted PM2.5.}
      - {name: top_cell_days, data_type: bigint, description: "That percentage of the cell-days, rounded up."}
      - *pm25_fraction

  - name: fct_fire_peak_days
    description: One row per fire that emitted PM2.5.
    columns:
      - {name: fire_id, data_type: varchar, description: "The fire, as in dim_fires."}
      - {name: peak_date, data_type: date, description: Day of most PM2.5; the earlier of equals.}
      - {name: emitting_days, data_type: bigint, description: Days on which it emitted PM2.5.}
      - {name: peak_pm25_kg, data_type: double, description: PM2.5 emitted on the peak day.}
      - {name: peak_pm25_fraction, data_type: double, description: Share of the fire's PM2.5 emitted on the peak day.}

  - name: fct_zone_monthly_emissions
    description: One row per layer, zone and month. Each layer adds up to the inventory; never sum across layers.
    columns:
      - {name: layer, data_type: varchar, description: Name of the polygon layer.}
      - {name: zone, data_type: varchar, description: The polygon's name. Null for pixels in no polygon.}
      - {name: year, data_type: integer, description: Calendar year of burning.}
      - {name: month, data_type: integer, description: "Month of burning, from 1 to 12."}
      - {name: burned_area_m2, data_type: double, description: Area burned. Null where the method gives none.}
      - {name: fuel_consumed_kg, data_type: double, description: Dry fuel consumed.}
      - {name: co2_kg, data_type: double, description: Carbon dioxide emitted.}
      - {name: co_kg, data_type: double, description: Carbon monoxide emitted.}
      - {name: ch4_kg, data_type: double, description: Methane emitted.}
      - {name: pm25_kg, data_type: double, description: PM2.5 emitted.}

  - name: dim_zones
    description: One row per polygon of a zone layer, so that a zone's pixels can be selected from the snapshot alone.
    columns:
      - {name: layer, data_type: varchar, description: Name of the polygon layer.}
      - {name: zone, data_type: varchar, description: The polygon's name. Several polygons may share one.}
      - {name: crs, data_type: varchar, description: The layer's coordinate system.}
      - {name: geometry_wkb, data_type: varchar, description: "The polygon as hexadecimal WKB, in that system."}

  - name: fct_non_fire_exceedances
    description: One row per area, year and multiple of non-fire PM2.5. Sum only across years.
    columns:
      - {name: scope, data_type: varchar, description: "Kind of area: state, region, west or conus."}
      - {name: area, data_type: varchar, description: "State code, region, west or conus. Alaska is not in conus."}
      - {name: year, data_type: integer, description: Calendar year of burning.}
      - {name: multiple, data_type: integer, description: "2, 5, 10, 15 or 20."}
      - {name: non_fire_year, data_type: integer, description: Year of the non-fire figure that was used.}
      - name: non_fire_pm25_kg_per_day
        data_type: double
        description: "Non-fire PM2.5, spread evenly over its year. Null if a state of the area has no figure."
      - name: days_above
        data_type: bigint
        description: Days on which fire PM2.5 is above the multiple of non-fire PM2.5.
