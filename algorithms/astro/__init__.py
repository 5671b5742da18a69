"""The toolbox group “Astrogeodesy”."""
