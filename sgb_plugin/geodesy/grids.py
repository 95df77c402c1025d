"""What identifies a shift grid. Loaded as QGIS starts, so it does not import numpy."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from ..about import ROOT
from .regions import Box

if TYPE_CHECKING:
    import numpy as np

NODE_SPACING = 1 / 6
# PROJ applies a grid this far (37 cm) beyond its limits. The labels must say what PROJ did.
EDGE_TOLERANCE = 2 * NODE_SPACING * 1e-5


@dataclass(frozen=True)
class GridSpec:
    """A grid as it is published. `figure` is its map in the annex of R.PR 01/2015."""

    name: str
    box: Box
    digest: str
    figure: str = ""

    def covers(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return self.box.grown(EDGE_TOLERANCE).contains(lon, lat)


@cache
def official_grids() -> dict[str, GridSpec]:
    """IBGE's grids by name, from grids/manifest.json."""
    manifest = json.loads((ROOT / "grids" / "manifest.json").read_text(encoding="utf-8"))
    return {
        name: GridSpec(
            name,
            Box(*(entry["arc_minutes"][side] / 60 for side in ("west", "south", "east", "north"))),
            entry["sha256"],
            entry["figure"],
        )
        for name, entry in manifest.items()
    }
