"""The warnings that a finished conversion owes its user, each given once, with counts."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import GridError
from ..geodesy.coverage import Cover
from ..geodesy.frames import Frame
from ..geodesy.regions import separation
from ..geodesy.routes import Method, OutsideRule, Route
from ..text import metres, sentences, tr
from .converter import Converter
from .crs import Crs
from .plan import Plan
from .tally import Tally, first_names


def cautions(converter: Converter, tally: Tally) -> list[str]:
    plan = converter.plan
    warnings = list(_coverage_cautions(plan, tally))
    if plan.source_crs.projection and tally.all_like_degrees and tally.means.any():
        warnings.append(
            tr(
                "Every coordinate looks like degrees in Brazil, but the CRS is projected. If they "
                "are degrees, the result is wrong: give the true CRS in 'Source CRS' (SOURCE_CRS)."
            )
        )
    if plan.assumed and tally.sample.lon.size:
        warnings += sibling_caution(plan.route, tally.sample.lon, tally.sample.lat)
    return warnings


def rejection_summary(tally: Tally) -> str:
    return tr(
        "Not converted: {share} ({names}). The first: {reason}",
        share=tally.share(tally.rejected.count),
        names=first_names(tally.rejected),
        reason=tally.first_error,
    )


def sibling_caution(route: Route, lon: np.ndarray, lat: np.ndarray) -> list[str]:
    """How far the result at these points would move had they come from a sibling realization."""
    if route.method != Method.OFFICIAL or route.fitted or not route.source.siblings:
        return []
    moves = []
    for sibling in route.source.siblings:
        try:
            distances = sibling_distances(route.source, sibling, lon, lat)
        except GridError:
            moves.append(tr("{frame}, unknown without its grid", frame=sibling.name))
            continue
        if distances.size:
            largest = metres(distances.max())
            moves.append(tr("{frame}, up to {distance}", frame=sibling.name, distance=largest))
    if not moves:
        return []
    return [
        tr(
            "The CRS does not tell the realization, so {frame} was assumed. Had the data come "
            "from another, the result would move: {moves}. To settle it, choose 'Source frame' "
            "(SOURCE).",
            frame=route.source.name,
            moves="; ".join(moves),
        )
    ]


def sibling_distances(one: Frame, other: Frame, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Metres between the SIRGAS2000 positions of the same numbers read in two frames."""
    first, second = (
        geographic_converter(Route(source, outside=OutsideRule.PARAMETERS)).move(lon, lat)
        for source in (one, other)
    )
    distances = separation(first.new_lon, first.new_lat, second.new_lon, second.new_lat)
    return distances[~np.isnan(distances)]


def geographic_converter(route: Route) -> Converter:
    """A converter from degrees to degrees."""
    return Converter(Plan(route, Crs.geographic(route.source), Crs.geographic(route.target)))


def _coverage_cautions(plan: Plan, tally: Tally) -> Iterator[str]:
    legs = plan.route.grid_legs
    frames = " / ".join(leg.frame.name for leg in legs)
    if tally.count(Cover.GRID):
        yield sentences(
            tr(
                "Away from the network of {frame}: {share}. The grid is official there, but it "
                "extrapolates (R.PR 01/2015, annex 1.2).",
                frame=frames,
                share=tally.share(tally.count(Cover.GRID)),
            ),
            tr("The network area is the one around the stations given.")
            if plan.network
            else tr("The network area is an estimate from the grid, not IBGE's own outline."),
        )
    if tally.by_fallback:
        official = all(leg.frame.parameters_outside for leg in legs)
        yield sentences(
            tr(
                "Outside the grid of {frame}, wholly or in part: {share}.",
                frame=frames,
                share=tally.share(tally.by_fallback),
            ),
            tr("Parameters were used there, as the resolution says (annex 1.4).")
            if official
            else tr(
                "Parameters were used there, as chosen. The resolution gives none for Córrego "
                "Alegre, and they differ from its grids by up to 21 m."
            ),
        )
    if tally.crossing.count:
        yield tr(
            "Across the edge of the grid: {share} ({names}). The shift jumps there by up to "
            "{step}. Shared vertices stay shared.",
            share=tally.share(tally.crossing.count),
            names=first_names(tally.crossing),
            step=metres(tally.step.largest),
        )
    if tally.doubtful.count:
        yield tr(
            "On the step at the edge of the grid: {share} ({names}). The way back from SIRGAS2000 "
            "has no single answer there, and the result may be off by the step, up to 21 m.",
            share=tally.share(tally.doubtful.count),
            names=first_names(tally.doubtful),
        )
    if tally.beyond_brazil.count:
        yield tr(
            "Beyond Brazil: {share} ({names}). IBGE's parameters were not made for there. Check "
            "the CRS.",
            share=tally.share(tally.beyond_brazil.count),
            names=first_names(tally.beyond_brazil),
        )
