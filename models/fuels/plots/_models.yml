models:
  - name: int_plot_codes
    description: One row per forest fuel code or forest type group, with its western and eastern fuel code.
  - name: int_forest_types
    description: One row per forest type of table COND that has a fuel code, with the western and the eastern one.
  - name: int_table_plots
    description: One row per row of a plot table, with its fuel code or the reason why it is not used.
  - name: int_understory_rows
    description: One row per row of an understory table, with the fuel codes that it serves.
  - name: int_understory_loads
    description: One row per fuel code and sample, or bin, of herb plus shrub load, with its weight.
  - name: int_fia_coarse_wood
    description: One row per FIA condition that has pieces of coarse wood, summed by size and decay.
  - name: int_fia_visits
    description: One row per condition of a visit to an FIA plot, with the reason where it is not used.
  - name: int_fia_plots
    description: One row per single-condition forested FIA plot, in kg/m2.
  - name: int_surface_plots
    description: One row per plot of surface fuel, from plot tables and FIA.
    data_tests:
      - rows_are_valid:
          name: int_surface_plots_is_valid
          description: Each plot stands once, with a fuel code and every load.
          arguments:
            key: [origin, plot_id]
            condition: >-
              fuel_code is not null and
              litter_kg_m2 + wood_1h_kg_m2 + wood_10h_kg_m2
              + wood_100h_kg_m2 + sound_3_9in_kg_m2 + sound_9_20in_kg_m2
              + sound_over_20in_kg_m2 + rotten_3_9in_kg_m2 + rotten_9_20in_kg_m2
              + rotten_over_20in_kg_m2 + duff_kg_m2 >= 0
  - name: int_surface_fuel
    description: One row per fuel code that has FIA plots, with their mean loads.
  - name: int_rebuilt_surface_loads
    description: One row per fuel code and surface component that the settings take from FIA's plots.
  - name: int_plot_notes
    description: Rejections and warnings of the plot data.
  - name: int_surface_notes
    description: Warnings of absent FIA tables, and of classes that are not rebuilt.
  - name: int_understory_bins
    description: One row per fuel code and bin of herb plus shrub load on a carbon map, with its pixels.
  - name: int_understory_fuel
    description: One row per fuel code on the carbon maps, with its mean herb and shrub load.
  - name: int_rebuilt_understory_loads
    description: One row per fuel code and understory component that the settings take from the carbon maps.
  - name: int_understory_notes
    description: Warnings of the carbon and type maps.
