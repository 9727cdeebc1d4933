models:
  - name: int_mtbs_fires
    description: One row per MTBS id.
  - name: int_named_perimeters
    description: Usable incident perimeters, with a name that can be compared.
  - name: int_incident_perimeters
    description: Incident perimeters, each with the fire that it shows.
  - name: int_incident_fires
    description: One row per incident, with the MTBS fire that it repeats.
  - name: int_occurrences
    description: Usable occurrence records, with repeats marked.
  - name: int_occurrence_matches
    description: Occurrence records that repeat a fire with a perimeter.
  - name: int_occurrence_candidates
    description: Occurrence records, with the reason where one maps nothing.
  - name: int_perimeter_fires
    description: Fires with a perimeter, with the dates that other records lend them.
  - name: int_fire_windows
    description: Fires that a record names, with the days on which a detection may be theirs.
  - name: int_activity_notes
    description: Fire records that are not used, and warnings.
  - name: int_lost_cell_notes
    description: The area of each fire that another fire maps, or that lies beyond the method's states.
