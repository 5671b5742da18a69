"""A run's log, which leads with what the user most needs: the warnings and the results."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from qgis.core import QgsProcessingFeedback

from ....core import Caution, Message
from .wording import Wording


class Log:
    """Warnings are shown at once. Results, notes and the provenance follow at the end, in turn.

    `cautions` has the text of each warning so far.
    """

    def __init__(self, feedback: Callable[[], QgsProcessingFeedback], wording: Wording) -> None:
        self._feedback = feedback
        self._worded = wording.worded
        self.cautions: list[str] = []
        self._results: list[str] = []
        self._summaries: list[str] = []
        self._notes: dict[str, None] = {}  # in order, and each once

    def say(self, *messages: Message | None) -> None:
        for message in filter(None, messages):
            text = self._worded(message)
            if not isinstance(message, Caution):
                self._notes[text] = None
            elif text not in self.cautions:
                self._feedback().pushWarning(text)
                self.cautions.append(text)

    def result(self, *lines: Message | str) -> None:
        """What the algorithm found. Plain text must be in the user's language already."""
        self._results += [
            self._worded(line) if isinstance(line, Message) else line for line in lines
        ]

    def summary(self, message: Message) -> None:
        """What one output holds."""
        self._summaries.append(self._worded(message))

    def close(self, provenance: Mapping[str, str], has_succeeded: bool) -> None:
        feedback = self._feedback()
        results = [*self._results, *self._summaries] if has_succeeded else []
        for text in [*results, *self._notes]:
            feedback.pushInfo(text)
        for key, value in provenance.items():
            feedback.pushDebugInfo(f"{key}: {value}")
