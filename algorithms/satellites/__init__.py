"""The toolbox group “Satellites”."""
