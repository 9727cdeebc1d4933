"""Maps of cover and load, fuelbeds, and field plots."""
