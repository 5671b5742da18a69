"""The geometry and the algebra of scattered stations: planes, triangles, graphs."""
