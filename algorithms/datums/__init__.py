"""The toolbox group “Datums”."""
