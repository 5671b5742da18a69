"""Sums of spherical harmonics, with no physics in them."""
