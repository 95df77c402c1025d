"""Errors whose message is written for the user: what is wrong, where, and what to do."""

from __future__ import annotations

from .text import tr


class SgbError(Exception):
    """A run cannot go on. The message is already translated."""


class CrsError(SgbError):
    """A CRS is missing, unreadable, or contradicts the chosen frame."""


class GridError(SgbError):
    """A grid is missing, damaged or unusable."""


class CancelledError(SgbError):
    """The user stopped the run."""

    def __init__(self) -> None:
        super().__init__(tr("The run was cancelled."))
