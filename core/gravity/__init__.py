"""Observed gravity: its anomalies, the terrain's pull, and levelling."""
