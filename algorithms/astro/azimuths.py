"""The parameter `AZIMUTH_ORIGIN`."""

from __future__ import annotations

from ..common.framework.run import Run


def chosen_turn(run: Run) -> float:
    """The degrees between the user's azimuths and those from north."""
    from_south = run.choice("AZIMUTH_ORIGIN") == 1
    run.record(AZIMUTH_ORIGIN="south" if from_south else "north")
    return 180.0 * from_south
