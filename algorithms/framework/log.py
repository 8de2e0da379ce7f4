"""The runner's monitor, on top of a Processing feedback."""

from __future__ import annotations

from typing import Any

from ...geodesy.runner import Monitor
from . import settings


class Log(Monitor):
    """Passes each message on once, and keeps the warnings for the report."""

    def __init__(self, feedback: Any) -> None:
        self.threads, self.memory = settings.threads(), settings.memory()
        self.warnings: list[str] = []
        self._feedback = feedback
        self._notes: set[str] = set()
        self._percent = 0.0

    def progress(self, fraction: float) -> None:
        if 100 * fraction > self._percent:
            self._percent = 100 * fraction
            self._feedback.setProgress(self._percent)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def note(self, text: str) -> None:
        if text not in self._notes:
            self._notes.add(text)
            self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)
