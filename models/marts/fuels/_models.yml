models:
  - name: fct_surface_plots
    description: One row per plot of surface fuel that the inputs give. Loads are dry mass.
    columns:
      - {name: fuel_code, data_type: integer, description: "The forest fuel code, eastern variants apart."}
      - name: plot_id
        data_type: varchar
        description: FIA's PLT_CN, or the table's own id, with file and row where that is missing or shared.
      - {name: origin, data_type: varchar, description: "plot_table or fia_plots."}
      - {name: litter_kg_m2, data_type: double, description: Litter.}
      - {name: wood_1h_kg_m2, data_type: double, description: Dead wood under 0.25 inch thick.}
      - {name: wood_10h_kg_m2, data_type: double, description: Dead wood 0.25 to 1 inch thick.}
      - {name: wood_100h_kg_m2, data_type: double, description: Dead wood 1 to 3 inches thick.}
      - {name: sound_3_9in_kg_m2, data_type: double, description: Sound logs 3 to 9 inches thick.}
      - {name: sound_9_20in_kg_m2, data_type: double, description: Sound logs 9 to 20 inches thick.}
      - {name: sound_over_20in_kg_m2, data_type: double, description: Sound logs 20 inches or more thick.}
      - {name: rotten_3_9in_kg_m2, data_type: double, description: Rotten logs 3 to 9 inches thick.}
      - {name: rotten_9_20in_kg_m2, data_type: double, description: Rotten logs 9 to 20 inches thick.}
      - {name: rotten_over_20in_kg_m2, data_type: double, description: Rotten logs 20 inches or more thick.}
      - {name: duff_kg_m2, data_type: double, description: Duff.}

  - name: fct_surface_fuel
    description: One row per forest fuel code that has FIA plots, with their mean dry loads, as in the paper's Table 4.
    columns:
      - {name: fuel_code, data_type: integer, description: "The forest fuel code, eastern variants apart."}
      - {name: plots, data_type: bigint, description: The plots behind the means.}
      - {name: litter_kg_m2, data_type: double, description: Litter.}
      - {name: wood_1h_kg_m2, data_type: double, description: Dead wood under 0.25 inch thick.}
      - {name: wood_10h_kg_m2, data_type: double, description: Dead wood 0.25 to 1 inch thick.}
      - {name: wood_100h_kg_m2, data_type: double, description: Dead wood 1 to 3 inches thick.}
      - {name: sound_3_9in_kg_m2, data_type: double, description: Sound logs 3 to 9 inches thick.}
      - {name: sound_9_20in_kg_m2, data_type: double, description: Sound logs 9 to 20 inches thick.}
      - {name: sound_over_20in_kg_m2, data_type: double, description: Sound logs 20 inches or more thick.}
      - {name: rotten_3_9in_kg_m2, data_type: double, description: Rotten logs 3 to 9 inches thick.}
      - {name: rotten_9_20in_kg_m2, data_type: double, description: Rotten logs 9 to 20 inches thick.}
      - {name: rotten_over_20in_kg_m2, data_type: double, description: Rotten logs 20 inches or more thick.}
      - {name: duff_kg_m2, data_type: double, description: Duff.}

  - name: fct_coarse_wood_conditions
    description: One row per FIA condition that has pieces of coarse wood, with their dry loads and FIA's own total.
    columns:
      - {name: plot_id, data_type: varchar, description: "FIA's PLT_CN, one visit to a plot."}
      - {name: condition_number, data_type: integer, description: FIA's CONDID.}
      - {name: sound_3_9in_kg_m2, data_type: double, description: Sound logs 3 to 9 inches thick.}
      - {name: sound_9_20in_kg_m2, data_type: double, description: Sound logs 9 to 20 inches thick.}
      - {name: sound_over_20in_kg_m2, data_type: double, description: Sound logs 20 inches or more thick.}
      - {name: rotten_3_9in_kg_m2, data_type: double, description: Rotten logs 3 to 9 inches thick.}
      - {name: rotten_9_20in_kg_m2, data_type: double, description: Rotten logs 9 to 20 inches thick.}
      - {name: rotten_over_20in_kg_m2, data_type: double, description: Rotten logs 20 inches or more thick.}
      - {name: total_kg_m2, data_type: double, description: The sum of the six classes.}
      - {name: fia_total_kg_m2, data_type: double, description: FIA's CWD_DRYBIO_COND. Null where FIA gives none.}

  - name: fct_understory_fuel
    description: One row per forest fuel code on the map of understory carbon, with its mean dry load.
    columns:
      - {name: fuel_code, data_type: integer, description: "The forest fuel code. East and west share their pixels."}
      - {name: pixels, data_type: bigint, description: The pixels of the carbon map behind the mean.}
      - {name: herb_kg_m2, data_type: double, description: "Herbs, at their share of the understory in Table 4."}
      - {name: shrub_kg_m2, data_type: double, description: "Shrubs, the rest of the understory."}

  - name: fct_canopy_fuel
    description: One row per forest fuel code that has plots in FIA's table TREE. Table B1 of MFLEI, rebuilt.
    columns:
      - {name: fuel_code, data_type: integer, description: "The forest fuel code, eastern variants apart."}
      - {name: plots, data_type: bigint, description: "Single-condition plots with softwoods, each counted once."}
      - {name: mean_tons_per_acre, data_type: double, description: Mean dry mass of available canopy fuel.}
      - {name: weibull_shape, data_type: double, description: Shape of the fitted Weibull; null unless plots differ.}
      - {name: weibull_scale, data_type: double, description: Its scale in short tons per acre.}

  - name: dim_shrub_loads
    description: One row per allometric equation, LANDFIRE height code and cover code. Loads are dry mass.
    columns:
      - {name: equation, data_type: varchar, description: "sagebrush, or the vegetation type of a user's equation."}
      - {name: height_coding, data_type: varchar, description: "classes or continuous."}
      - {name: height_code, data_type: integer, description: "LANDFIRE's EVH code."}
      - {name: cover_coding, data_type: varchar, description: "classes or continuous."}
      - {name: cover_code, data_type: integer, description: "LANDFIRE's EVC code."}
      - {name: at_low_height_kg_ha, data_type: double, description: "Load at the code's least height."}
      - {name: load_kg_ha, data_type: double, description: "Load at its middle height, the best estimate."}
      - {name: at_high_height_kg_ha, data_type: double, description: "Load at its greatest height."}
      - {name: low_kg_ha, data_type: double, description: "The least of the three loads."}
      - {name: high_kg_ha, data_type: double, description: "The greatest of the three loads."}

  - name: dim_herb_fits
    description: One line of yearly herb production on peak NDVI per vegetation type, and one pooled.
    columns:
      - {name: vegetation_type, data_type: integer, description: "LANDFIRE's EVT code; null for the pooled fit."}
      - {name: sites, data_type: bigint, description: "Soil sites, each of which gives three points."}
      - {name: intercept_kg_ha, data_type: double, description: "Production at an NDVI of 0."}
      - {name: slope_kg_ha, data_type: double, description: "Production per unit of NDVI."}
      - {name: r_squared, data_type: double, description: "Share of the points' variance that the line explains."}
      - {name: least_ndvi, data_type: double, description: "The least NDVI fitted."}
      - {name: greatest_ndvi, data_type: double, description: "The greatest NDVI fitted."}
      - {name: is_usable, data_type: boolean, description: "Whether the line rises; no other is used."}

  - name: fct_weather_moisture
    description: One row per site and day with complete weather. With fires, only the grid points that they need.
    columns:
      - {name: site_kind, data_type: varchar, description: "station or grid."}
      - {name: site_id, data_type: varchar, description: "The station's id, or the grid point's latitude and longitude."}
      - {name: observed_date, data_type: date, description: "The day as the weather file labels it."}
      - {name: longitude, data_type: double, description: "Degrees east."}
      - {name: latitude, data_type: double, description: "Degrees north."}
      - {name: moisture_1h_percent, data_type: double, description: "NFDRS 1-hour moisture."}
      - {name: moisture_10h_percent, data_type: double, description: "NFDRS 10-hour moisture."}
      - {name: moisture_100h_percent, data_type: double, description: "NFDRS 100-hour moisture."}
      - {name: moisture_1000h_percent, data_type: double, description: "NFDRS 1000-hour moisture."}
      - {name: duff_moisture_code, data_type: double, description: "Canadian Duff Moisture Code."}
      - {name: moisture_duff_percent, data_type: double, description: "From the code, by the CONUS or the Alaska form."}
      - {name: is_spin_up, data_type: boolean, description: "The starting values still show."}
      - {name: follows_gap, data_type: boolean, description: "The day before has no weather."}
      - {name: is_noon_estimated, data_type: boolean, description: "Daily extremes stand in for midday weather."}
      - {name: is_sky_estimated, data_type: boolean, description: "The sky code was inferred from rain."}
      - {name: is_rain_duration_estimated, data_type: boolean, description: "Hours of rain come from its amount."}
      - {name: is_humidity_capped, data_type: boolean, description: "A humidity above 100% was taken as 100%."}
