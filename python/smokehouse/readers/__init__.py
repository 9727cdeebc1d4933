"""The agencies' products: files in, one canonical table out. Readers know no science."""
