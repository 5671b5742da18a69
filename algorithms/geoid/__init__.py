"""The toolbox group “Geoid and heights”."""
