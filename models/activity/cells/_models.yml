models:
  - name: int_perimeters_to_map
    description: >-
      Perimeters, marked where they are part of their fire's extent.
  - name: int_largest_perimeter
    description: The largest perimeter to be mapped. One past the limit on a fire's size stops the build.
  - name: int_perimeter_cells
    description: The cells of each fire with a perimeter.
  - name: int_perimeters_near_mcd64
    description: The extents of the fires that burn in a year with MCD64A1 cells.
  - name: int_mcd64_perimeter_cells
    description: Their cells.
  - name: int_mcd64_cells
    description: Distinct MCD64A1 cells and dates, with the perimeter that claims each.
  - name: int_mcd64_fire_blocks
    description: Blocks of unclaimed MCD64A1 cells, grouped into fires.
  - name: int_occurrence_blockers
    description: The cells that the distance rule measures to.
  - name: int_occurrence_distances
    description: Remaining occurrence records, with the distance to the nearest such cell of their year.
  - name: int_occurrence_cells
    description: The discs of the occurrence records that pass the distance rule.
  - name: int_cell_claims
    description: >-
      Every fire's cells, with the one claim per cell and fire year that stands.
  - name: int_cell_places
    description: Longitude, latitude and county of each cell.
  - name: int_placed_cell_count
    description: How many cells lie in a county. Each must become a pixel.
  - name: int_mapped_cells
    description: One row per cell and fire year, or per burn of a scar's cell, in the states that the method covers.
  - name: int_mapped_fires
    description: One row per fire that has a cell.
