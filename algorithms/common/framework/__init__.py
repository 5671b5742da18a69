"""What every algorithm stands on: one run, its threads, and translation."""
