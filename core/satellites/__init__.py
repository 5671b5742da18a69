"""Orbits, what their drift says of the Earth, and positions from directions to satellites."""
