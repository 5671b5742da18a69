"""Astrogeodesy: deflections of the vertical, and what follows from them."""
