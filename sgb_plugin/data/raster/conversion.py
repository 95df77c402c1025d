"""Converts one raster: keeps its pixels where a new georeference is enough, or resamples them."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, osr

from ...text import metres, number, sentences, tr
from ..cautions import cautions
from ..converter import Converter
from ..crs import Crs
from ..log import Log
from ..provenance import record
from ..tally import Tally
from .fitting import Fit, fit_georeference
from .formats import Format, output_format
from .geopackage import save_layer_metadata
from .georeference import Affine, ControlPoints, Georeference
from .keeping import can_copy, check_length, copy_file
from .layout import Layout, lay_out
from .options import Mode, RasterOptions, Resampling
from .read_back import check_written
from .record import layer_metadata
from .resampling import choose_resampling, resample
from .source import RasterSource, open_raster
from .survey import Survey, survey_raster
from .work import Work, bounded_cache
from .writing import Target, add_overviews, add_world_file, note_layout, overview_factors, translate

_LOOSE_CONTROL_PIXELS = 2


@dataclass(frozen=True)
class Outcome:
    """`max_error` is the worst error of position in metres. `resampling` is None for kept pixels.

    `tally` counts points spread evenly over the raster, and words its shares as percentages.
    """

    resampling: Resampling | None
    max_error: float
    georeference: Georeference
    size: tuple[int, int]
    tally: Tally

    @property
    def resampled(self) -> bool:
        return self.resampling is not None


def convert_raster(
    source: RasterSource | Path,
    converter: Converter,
    options: RasterOptions,
    staged: Path,
    log: Log,
    destination: Path | None = None,
) -> Outcome:
    """Write `staged`, in the format of its extension, and its companion files beside it.

    `staged` comes from a delivery, which also clears up after an error. `destination` is where it
    will end up, for the messages and to spare the files of the rasters that are there.
    """
    if not isinstance(source, RasterSource):
        source = open_raster(source)
    work = Work(source, destination or Path(staged.name), log)
    form = output_format(work.destination, options.creation)
    work.progress(0)
    dataset = source.open()
    check_length(source, dataset)
    survey = survey_raster(source, converter)
    log.warn(*cautions(converter, survey.tally))
    _tell_of_control_points(source, log)
    with bounded_cache():
        way = _choose_way(survey, options, form, log)
        outcome = _outcome(survey, way, dataset, options, work)
        facts = record(converter) | {
            "resampling": outcome.resampling.name.lower() if outcome.resampling else "none",
            "max_error": f"{outcome.max_error:.4f}",
        }
        crs = converter.plan.target_crs
        target = Target(staged, form, way.georeference, _with_heights(crs, dataset), facts)
        share = 0.7 if work.call(overview_factors, dataset) else 0.98
        _write(dataset, way, outcome, target, work.part(0, share))
        add_world_file(target, work)
        check_written(dataset, outcome.size, target, crs, work)
        add_overviews(dataset, target, work.part(share, 1))
    _save_layer_metadata(layer_metadata(source, converter, facts), target, work)
    return outcome


def _choose_way(survey: Survey, options: RasterOptions, form: Format, log: Log) -> Fit | Layout:
    tolerance, forced = options.tolerance, options.mode == Mode.KEEP_PIXELS
    if options.mode != Mode.RESAMPLE:
        fit = fit_georeference(survey, tolerance, forced, form.needs_square_pixels)
        if forced or fit.pixels <= tolerance:
            _tell_of_fit(fit, tolerance, log)
            return fit
        turned = fit_georeference(survey, tolerance, any_kind=True, same_size=False)
        log.info(
            sentences(
                tr(
                    "No north-up georeference is within the tolerance, so the pixels are resampled."
                ),
                tr("The mode 'Keep pixels' would spare them, with a rotated georeference.")
                if turned.pixels <= tolerance
                else tr("Keeping them would be off by up to {error}.", error=_error(turned)),
            )
        )
    return lay_out(survey, tolerance, form.needs_square_pixels)


def _tell_of_fit(fit: Fit, tolerance: float, log: Log) -> None:
    log.info(tr("The pixels are kept. Worst error of position: {error}.", error=_error(fit)))
    if fit.pixels > tolerance:
        log.warn(
            tr(
                "With its pixels kept, the raster is off by up to {error}, beyond the tolerance "
                "of {tolerance} pixel. Resampling would follow the shift.",
                error=_error(fit),
                tolerance=number(tolerance, 3),
            )
        )
    if not isinstance(fit.georeference, Affine) or fit.georeference.is_rotated:
        log.warn(
            tr(
                "The georeference has rotation terms or control points, which many programs "
                "ignore. QGIS reads them. For a north-up raster, resample."
            )
        )


def _tell_of_control_points(source: RasterSource, log: Log) -> None:
    points = source.georeference
    if isinstance(points, ControlPoints):
        tell = log.warn if points.residual > _LOOSE_CONTROL_PIXELS else log.info
        tell(
            tr(
                "The raster is placed by a polynomial of order {order} through {count} control "
                "points, which miss it by up to {residual} pixel. The conversion keeps that error.",
                order=points.order,
                count=len(points.marks),
                residual=number(points.residual, 2),
            )
        )


def _outcome(
    survey: Survey, way: Fit | Layout, dataset: gdal.Dataset, options: RasterOptions, work: Work
) -> Outcome:
    source, log = survey.source, work.log
    if isinstance(way, Fit):
        resampling, size = None, (source.width, source.height)
    else:
        resampling = work.call(choose_resampling, dataset, options.resampling, log)
        size = way.width, way.height
    step = float(survey.steps().max(initial=0))
    if survey.crosses_edge:
        log.warn(
            tr(
                "The raster lies across the edge of the grid. The shift jumps there by up to "
                "{step}.",
                step=metres(step),
            )
        )
    error = way.metres
    # Both the warper and a route from SIRGAS2000 go through the grid backwards.
    backwards = any(leg.inverse and leg.fallback for leg in survey.converter.plan.route.grid_legs)
    if step and (resampling or backwards):
        error += step
        log.warn(
            tr(
                "Within 70 m of the edge of the grid, pixels may land on the wrong side of its "
                "step, and be off by up to {step}. The worst error (MAX_ERROR) includes that.",
                step=metres(step),
            )
        )
    if resampling:
        log.info(
            tr("The pixels are resampled. Worst error of position: {error}.", error=metres(error))
        )
    return Outcome(resampling, error, way.georeference, size, survey.tally)


def _write(
    dataset: gdal.Dataset, way: Fit | Layout, outcome: Outcome, target: Target, work: Work
) -> None:
    note_layout(dataset, work)
    if isinstance(way, Fit) and can_copy(work.source, target):
        copy_file(target, work)
        return
    if target.format.is_lossy:
        work.log.warn(
            tr(
                "The compression of {file} is lossy, so the values of its pixels change. A "
                "GeoTIFF with no creation options would keep them.",
                file=work.destination.name,
            )
        )
    if isinstance(way, Layout) and outcome.resampling:
        resample(dataset, way, outcome.resampling, target, work)
    else:
        translate(dataset, dataset, target, work)


def _error(fit: Fit) -> str:
    return tr("{metres} ({pixels} pixel)", metres=metres(fit.metres), pixels=number(fit.pixels, 3))


def _with_heights(crs: Crs, dataset: gdal.Dataset) -> osr.SpatialReference:
    """The target CRS, with the input's vertical CRS if it names one: heights do not change."""
    srs, stated = crs.srs(), dataset.GetSpatialRef()
    if stated is None or not stated.IsCompound():
        return srs
    vertical, compound = osr.SpatialReference(), osr.SpatialReference()
    vertical.SetFromUserInput(json.dumps(json.loads(stated.ExportToPROJJSON())["components"][1]))
    compound.SetCompoundCS(f"{crs.name} + {vertical.GetName()}", srs, vertical)
    compound.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return compound


def _save_layer_metadata(xml: str, target: Target, work: Work) -> None:
    file = work.destination.with_suffix(".qmd")
    others = [*work.source.files[:1], file.with_suffix(".shp")] if file.is_absolute() else []
    shared = [
        path for path in others if path.exists() and path.absolute().with_suffix(".qmd") == file
    ]
    if target.format.name == "GPKG":
        save_layer_metadata(target.path, xml)
    elif shared:
        work.log.warn(
            tr(
                "The record of the conversion is in the GDAL metadata of {file}, but not in its "
                "QGIS metadata, whose .qmd file would also describe {other}.",
                file=work.destination.name,
                other=shared[0].name,
            )
        )
    else:
        target.path.with_suffix(".qmd").write_text(xml, "utf-8")
