"""The toolbox group “Gravity”."""
