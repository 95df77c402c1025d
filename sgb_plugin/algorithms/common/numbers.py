"""Reads number parameters strictly. QGIS takes any text that it does not understand for 0."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...errors import SgbError
from ...text import tr

if TYPE_CHECKING:
    from .run import Run


def optional_number(run: Run, name: str) -> float | None:
    if not run.is_set(name):
        return None
    text = run.text(name)
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise SgbError(tr("'{value}' is not a number ({name}).", value=text, name=name))
    return value
