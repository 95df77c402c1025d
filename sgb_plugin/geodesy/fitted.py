"""A user's own change between two ellipsoids, and its text as a PROJ pipeline.

The text is only ever read into numbers. What PROJ runs is written anew from those.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import SgbError
from ..text import tr
from .frames import Ellipsoid, Helmert
from .routes import FROM_DEGREES, TO_DEGREES, ParameterLeg, pipeline

_NUMBER = r"([-+]?(?:\d{1,20}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?)"
_FORM = (
    f"+proj=pipeline +step {FROM_DEGREES} +step +proj=cart +a=# +rf=# +step +proj=helmert "
    "+x=# +y=# +z=#[ +rx=# +ry=# +rz=# +s=# +convention=position_vector] "
    f"+step +inv +proj=cart +a=# +rf=# +step {TO_DEGREES}"
)
_PATTERN = _FORM.replace("+", r"\+").replace("[", "(?:").replace("]", ")?").replace("#", _NUMBER)
# Metres, arc seconds and ppm. Seven parameters from a small site reach a fraction of these.
_LARGEST_TRANSLATION, _LARGEST_ROTATION, _LARGEST_SCALE = 100_000, 3600, 10_000


@dataclass(frozen=True)
class FittedOperation:
    source: Ellipsoid
    target: Ellipsoid
    change: Helmert

    @classmethod
    def from_text(cls, text: str) -> FittedOperation:
        match = re.fullmatch(_PATTERN, " ".join(text.split()), re.ASCII)
        if match:
            a, rf, dx, dy, dz, rx, ry, rz, scale, to_a, to_rf = map(float, match.groups("0"))
            change = Helmert((dx, dy, dz), (rx, ry, rz), scale)
            operation = cls(Ellipsoid("", a, rf), Ellipsoid("", to_a, to_rf), change)
            if operation.is_plausible:
                return operation
        raise SgbError(
            tr(
                "'Fitted operation' (FITTED_OPERATION) takes the OPERATION of 'Fit transformation "
                "parameters', whole and unchanged. The text given has another form, or "
                "impossible values. The form is: {form}",
                form=_FORM,
            )
        )

    @property
    def is_plausible(self) -> bool:
        change = self.change
        return (
            max(map(abs, change.translation)) <= _LARGEST_TRANSLATION
            and max(map(abs, change.rotation)) <= _LARGEST_ROTATION
            and abs(change.scale) <= _LARGEST_SCALE
        )

    @property
    def steps(self) -> list[str]:
        """From longitude, latitude (degrees) and height to the same."""
        leg = ParameterLeg.geocentric(self.source, self.target, [self.change])
        return [FROM_DEGREES, *leg.spatial_steps, TO_DEGREES]

    @property
    def text(self) -> str:
        return pipeline(self.steps)
