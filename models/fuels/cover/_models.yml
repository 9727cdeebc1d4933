models:
  - name: int_cell_cover
    description: >-
      Each cell's fuel code, after east and west recoding.
  - name: int_rangeland_samples
    description: Mapped load of herb and shrub cells, and its spread.
  - name: int_cover_samples
    description: >-
      Each raster code's share of each cell, per layer.
  - name: int_cover_codes
    description: The codes that were seen, with their meaning in the legend.
