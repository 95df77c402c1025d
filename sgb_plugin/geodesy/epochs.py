"""Epochs as decimal years, and the terrestrial frames that coordinates can come in."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime

SIRGAS_EPOCH = 2000.4
# From the first years of satellite positioning to as far as a velocity can be trusted.
FIRST_EPOCH, LAST_EPOCH = 1980, 2050

_TIME = r"(?:[T ]+(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)? ?(?:Z|[-+]\d\d(?::?\d\d)?)?)?"


@dataclass(frozen=True)
class TerrestrialFrame:
    """`step` takes geocentric coordinates to ITRF2000, from one of PROJ's ITRF files."""

    key: str
    step: str | None = None


# A frame's place in this table is its public FRAME number. Append, never reorder.
TERRESTRIAL_FRAMES = (
    TerrestrialFrame("SIRGAS2000"),
    TerrestrialFrame("ITRF2000"),
    TerrestrialFrame("ITRF2005", "+inv +init=ITRF2000:ITRF2005"),
    TerrestrialFrame("ITRF2008", "+init=ITRF2008:ITRF2000"),
    TerrestrialFrame("ITRF2014", "+init=ITRF2014:ITRF2000"),
    TerrestrialFrame("ITRF2020", "+init=ITRF2020:ITRF2000"),
)


def terrestrial_frame(datum_name: str) -> TerrestrialFrame | None:
    """The ITRF that a datum is, or that it realizes as IGS14 and IGb08 do."""
    match = re.fullmatch(
        r"(?:d)?(?:itrf|internationalterrestrialreferenceframe|ig[sb])(?:20)?(\d\d)",
        re.sub(r"[\W_]", "", datum_name).lower(),
    )
    key = f"ITRF20{match[1]}" if match else None
    return next((known for known in TERRESTRIAL_FRAMES if known.key == key), None)


def is_plausible(epoch: float) -> bool:
    return FIRST_EPOCH <= epoch <= LAST_EPOCH


def decimal_year(text: str) -> float | None:
    """From 2026.5, 2026,5, 2026-07-02 or 02/07/2026 (day first). A date stands for its noon."""
    text = text.strip()
    if re.fullmatch(r"\d+([.,]\d*)?", text, re.ASCII):
        return float(text.replace(",", "."))
    if match := re.fullmatch(rf"(\d{{4}})[-/](\d\d?)[-/](\d\d?){_TIME}", text):
        year, month, day, hour, minute = match.groups()
    elif match := re.fullmatch(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_TIME}", text):
        day, month, year, hour, minute = match.groups()
    else:
        return None
    try:
        moment = datetime(int(year), int(month), int(day), int(hour or 12), int(minute or 0))
        start, end = datetime(moment.year, 1, 1), datetime(moment.year + 1, 1, 1)
    except ValueError:
        return None
    return moment.year + (moment - start) / (end - start)
