"""Least-squares collocation of scattered values, over local neighbourhoods."""
