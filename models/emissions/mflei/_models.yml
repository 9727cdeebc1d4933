models:
  - name: int_mflei_cells
    description: Mapped cells, or those of a cell table, with what their own moisture adds to the share consumed.
  - name: int_mflei_emissions
    description: Eq. 1 for each cell.
  - name: int_mflei_pixels
    description: The same, with the variation of herb and shrub loads in the paper's bins.
  - name: int_fuel_cells
    description: Mapped cells with their date, fuel, severity and moisture.
  - name: int_fuel_notes
    description: Areas without a fuel, rasters without a class, and warnings.
