"""Streams a vector layer through a converter."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace

from qgis.core import QgsFeature, QgsGeometry

from ..errors import SgbError
from ..text import sentences, tr
from .cautions import cautions, rejection_summary
from .converter import Converter, Moved
from .layer_output import LayerOutput, Schema
from .log import Log
from .provenance import provenance
from .tally import Tally
from .vector_input import Batch, Features, VectorInput
from .verdicts import Verdicts, audit_fields, error_field, judge
from .wkb import Vertices


@dataclass
class JudgedBatch:
    batch: Batch
    vertices: Vertices
    moved: Moved
    verdicts: Verdicts


def output_schema(source: VectorInput, converter: Converter, audit: bool, log: Log) -> Schema:
    schema = source.schema(audit_fields() if audit else [], converter.plan.target_crs, log)
    return replace(schema, metadata=provenance(converter, source.metadata))


def rejected_schema(source: VectorInput, converter: Converter, log: Log) -> Schema:
    """Rejected features stay as they were, in the source CRS, and gain their reason."""
    return source.schema([error_field()], converter.plan.source_crs, log)


def convert_layer(
    source: VectorInput,
    converter: Converter,
    output: LayerOutput,
    rejected: LayerOutput | None,
    log: Log,
    audit: bool = False,
    measure: bool = False,
) -> Tally:
    """Every feature goes to `output` or to `rejected`. `measure` adds shifts and sigmas."""
    tally = Tally()
    with closing(judged_batches(source, converter, tally, log, audit or measure)) as batches:
        for judged in batches:
            if rejected is None and tally.rejected.count:
                continue  # The run will fail, but its message needs the whole count.
            kept, refused = _split(judged, audit)
            output.add(kept)
            if rejected is not None:
                rejected.add(refused)
    if tally.rejected.count and rejected is None:
        advice = tr(
            "Nothing was written. To convert the others, set a layer in 'Rejected features' "
            "(REJECTED)."
        )
        raise SgbError(sentences(rejection_summary(tally), advice))
    log.warn(*cautions(converter, tally))
    if tally.rejected.count:
        log.warn(rejection_summary(tally))
    return tally


def judged_batches(
    source: Features, converter: Converter, tally: Tally, log: Log, measure: bool = False
) -> Generator[JudgedBatch, None, None]:
    """Move each batch's vertices, judge its features, and count them in `tally`."""
    with closing(source.batches(log)) as batches:
        for batch in batches:
            vertices = Vertices(batch.geometries)
            moved = converter.move(vertices.x, vertices.y)
            verdicts = judge(converter, moved, vertices.counts, measure)
            verdicts.errors.update(vertices.unreadable)
            tally.add(moved, verdicts, batch.name)
            yield JudgedBatch(batch, vertices, moved, verdicts)


def _split(judged: JudgedBatch, audit: bool) -> tuple[list[QgsFeature], list[QgsFeature]]:
    features, errors = judged.batch.features, judged.verdicts.errors
    geometries = judged.vertices.replaced(judged.moved.new_x, judged.moved.new_y)
    refused = [features[index] for index in sorted(errors)]
    for index, error in errors.items():
        features[index].setAttributes([*features[index].attributes(), error])
    for feature, wkb, converted in zip(features, geometries, judged.verdicts.converted.tolist()):
        if converted:
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
    if audit:
        for index, (feature, row) in enumerate(zip(features, judged.verdicts.audit_rows())):
            if index not in errors:
                feature.setAttributes([*feature.attributes(), *row])
    if errors:
        features = [feature for index, feature in enumerate(features) if index not in errors]
    return features, refused
