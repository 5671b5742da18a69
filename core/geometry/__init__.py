"""The geometry of rasters."""
