"""Datums and coordinate systems."""
