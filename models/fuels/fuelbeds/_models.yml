models:
  - name: int_fuelbed_codes
    description: The FCCS codes that were seen, with their fuelbed and cover; null cover where they have no loads.
  - name: int_cell_fuelbeds
    description: Each cell's fuelbed, cover and Consume ecoregion.
  - name: int_cell_conditions
    description: Each cell's moistures and season as Consume takes them.
  - name: int_fuelbed_cells
    description: Mapped cells with their date, fuelbed and conditions. WFEIS and WFEI both start here.
  - name: int_cell_fuelbed_notes
    description: Areas without a fuelbed, unused observations, and warnings.
  - name: int_condition_notes
    description: The area whose moisture was capped or assumed.
  - name: int_canopy_consumption
    description: Each fuelbed's percentage of canopy consumed, and how it was found.
