"""Reductions of survey measurements."""
