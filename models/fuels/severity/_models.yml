models:
  - name: int_severity_rasters
    description: Each raster with the fires that it may serve.
  - name: int_severity_notes
    description: Rasters that serve no fire.
  - name: int_severity_samples
    description: Each MTBS class's share of each cell, in each raster.
  - name: int_mtbs_severity
    description: Majority class of each cell, with classes 5 and 6 reassigned within the fire.
  - name: int_cell_severity
    description: >-
      Severity from MTBS, or else drawn from the cover type's shares.
