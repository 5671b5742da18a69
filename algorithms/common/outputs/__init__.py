"""The one door out: layers, rasters and reports, with their styles and provenance."""
