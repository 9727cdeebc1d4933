"""File formats, as people really save them: tables, vectors, rasters. They know no agency's product."""
