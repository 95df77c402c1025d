"""Which realization a survey probably used, from when it was made and what it was tied to.

The dates are those of R.PR 01/2015, R.PR 23/89 and IBGE's 2006 report on the network adjustment.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from ..text import sentences, tr
from .frames import Frame, frame


class Ties(Enum):
    """The kind of marks that a survey started from."""

    UNKNOWN = auto()
    CLASSICAL = auto()
    SATELLITE = auto()


@dataclass(frozen=True)
class Advice:
    """The frames that remain possible. One alone is a suggestion."""

    candidates: tuple[Frame, ...]
    reason: str

    @property
    def suggestion(self) -> Frame | None:
        return self.candidates[0] if len(self.candidates) == 1 else None


def advise(datum: str | None, year: int | None, ties: Ties) -> Advice:
    """`datum` is a Frame.datum, or None where the CRS does not narrow it down."""
    if datum == "SAD69":
        return _sad69(year, ties)
    if datum == "Córrego Alegre":
        return _corrego_alegre(year, ties)
    if datum == "WGS 84":
        return _wgs84(year)
    return _any_datum(year)


def _advice(keys: str, *reasons: str) -> Advice:
    return Advice(tuple(map(frame, keys.split())), sentences(*reasons))


def _sad69(year: int | None, ties: Ties) -> Advice:
    if ties == Ties.SATELLITE:
        return _advice(
            "SAD69_GPS",
            tr(
                "Coordinates from GPS or Doppler marks take the parameters, never a grid (annex "
                "1.4)."
            ),
        )
    if year is None or year == 1996:
        keys, reason = "SAD69 SAD96", tr("IBGE readjusted the classical network in 1996.")
    elif year < 1996:
        keys, reason = "SAD69", tr("The survey is older than the readjustment of 1996.")
    else:
        keys = "SAD96"
        reason = tr(
            "The survey is newer than the readjustment of 1996. If it extended an older map, or "
            "used older sheets of the marks, it is still in the original SAD69."
        )
    if ties == Ties.UNKNOWN:
        ask = tr("The date alone does not tell classical marks from GPS or Doppler ones.")
        return _advice(f"{keys} SAD69_GPS", reason, ask)
    return _advice(keys, reason)


def _corrego_alegre(year: int | None, ties: Ties) -> Advice:
    both = "CA61 CA7072"
    if ties == Ties.SATELLITE:
        return _advice(
            both,
            tr(
                "Córrego Alegre has no realization by satellite. The data were probably converted "
                "to it with parameters, which the method 'Three translations' undoes."
            ),
        )
    if year is None or 1970 <= year <= 1972:
        return _advice(both, tr("Córrego Alegre was adjusted in 1961, and again in 1970 and 1972."))
    if year < 1961:
        return _advice(both, tr("The survey is older than both adjustments that have a grid."))
    if year < 1970:
        return _advice("CA61", tr("The survey is older than the adjustments of 1970 and 1972."))
    return _advice(
        "CA7072",
        tr(
            "The survey is newer than the adjustments of 1970 and 1972. If it extended an older "
            "map, it may still be in the adjustment of 1961."
        ),
    )


def _wgs84(year: int | None) -> Advice:
    if year is None:
        return _advice("WGS84_DOPPLER WGS84", tr("WGS 84 changed at the start of 1994 (annex 2)."))
    if year < 1987:
        return _advice(
            "NSWC9Z2 NWL10D", tr("Before 1987, satellite surveys used the Transit frames.")
        )
    if year < 1994:
        return _advice(
            "WGS84_DOPPLER", tr("WGS 84 from 1987 to 1993 takes parameters (annex 2.1).")
        )
    return _advice("WGS84", tr("WGS 84 since 1994 counts as equal to SIRGAS2000 (annex 2.2)."))


def _any_datum(year: int | None) -> Advice:
    keys = "CA61 CA7072 SAD69"
    if year is None or year >= 1979:
        keys += " SAD69_GPS"
    if year is None or year >= 1996:
        keys += " SAD96"
    if year is None or year >= 2005:
        keys += " SIRGAS2000"
    return _advice(
        keys,
        tr(
            "The date does not tell the datum. Brazil adopted Córrego Alegre in the 1950s, SAD69 "
            "in 1979 and SIRGAS2000 in 2005, and all three were allowed until 2015. Look for the "
            "datum in the map's margin or the survey's papers."
        ),
    )
