"""The parameter `AZIMUTH_ORIGIN`, which says whether azimuths count from north or from south."""

from __future__ import annotations

from ..common.framework.run import Run

_FROM_SOUTH = 1  # its position in AZIMUTH_ORIGIN


def chosen_azimuth_offset(run: Run) -> float:
    """The degrees to add to the user's azimuths to make them count from north."""
    from_south = run.choice("AZIMUTH_ORIGIN") == _FROM_SOUTH
    run.record(AZIMUTH_ORIGIN="south" if from_south else "north")
    return 180.0 if from_south else 0.0
