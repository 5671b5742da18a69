"""What an output's layer is called: after its input, and what was done."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ..framework.destinations import Destination
from ..framework.run import Run


def layer_title(run: Run, destination: Destination) -> str:
    """As in “farm – Normal heights”. With no input, the model stands first."""
    first = run.inputs_read.get("INPUT") or next(iter(run.inputs_read.values()), None)
    # An input that is itself a result gives only its subject, or the names would pile up.
    subject = first.name.partition(" – ")[0] if first else run.provenance.get("MODEL", "")
    what = destination.title or run.description(destination.name)
    return f"{subject} – {what}" if subject else what


def crs_title(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS by its name or, if it has none, by its definition."""
    name = crs.description()
    return str(crs.toProj() if name in ("", "unknown") else name)
