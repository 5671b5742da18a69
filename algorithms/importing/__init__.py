"""The toolbox group “Import”."""
