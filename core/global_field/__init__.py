"""Quantities of the gravity field from a global model."""
