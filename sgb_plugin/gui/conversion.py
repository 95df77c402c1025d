"""Runs the form's conversion in the background, and brings its results into the project."""

from __future__ import annotations

import uuid
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMessageBox

from ..text import number, sentences, tr, tr_count
from .layer_form import LayerForm
from .tasks import Outcome, Worker
from .widgets import Banners, Level


@dataclass
class _Request:
    """What is needed afterwards, kept apart from the layer, which may be gone by then."""

    name: str
    style: QgsMapLayerStyle
    is_raster: bool
    report: Path


class Conversion(QObject):
    def __init__(self, form: LayerForm, banners: Banners) -> None:
        super().__init__(form)
        self._form, self._banners = form, banners
        self._request: _Request | None = None
        self.worker = Worker(self)
        self.worker.finished.connect(self._finish)

    def start(self) -> None:
        form, layer, destination = self._form, self._form.layer, self._form.destination
        if layer is None:
            return
        self._banners.clear()
        if destination and not destination.is_absolute():
            self._banners.add(Level.DANGER, tr("In 'Save as', give the folder too."))
            return
        if destination and destination.exists() and not self._may_replace(destination):
            return
        scratch = Path(QgsProcessingUtils.tempFolder(), f"sgb_{uuid.uuid4().hex[:8]}.tif")
        report = Path(f"{destination or scratch}.html")
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        self._request = _Request(layer.name(), style, form.is_raster, report)
        parameters = form.parameters() | {"REPORT": str(report)}
        if form.is_raster:
            parameters["OUTPUT"] = str(destination or scratch)
            self.worker.start_algorithm("sgb:transformraster", parameters)
        else:
            parameters |= {"OUTPUT": str(destination or "memory:"), "REJECTED": "memory:"}
            self.worker.start_algorithm("sgb:transformvector", parameters)

    def _may_replace(self, path: Path) -> bool:
        question = (
            tr(
                "{file} exists. Write the layer '{layer}' into it, in place of any of that name?",
                file=path.name,
                layer=path.stem,
            )
            if path.suffix.lower() == ".gpkg"
            else tr("{file} exists. Replace it?", file=path.name)
        )
        answer = QMessageBox.question(self._form, tr("Save as"), question)
        return bool(answer == QMessageBox.StandardButton.Yes)

    def _finish(self, outcome: Outcome) -> None:
        request, results = self._request, outcome.value
        assert request is not None
        if outcome.cancelled:
            self._banners.add(Level.INFO, tr("Cancelled. Nothing was written."))
            return
        if results is None:
            self._banners.add(Level.DANGER, str(outcome.error))
            return
        name = f"{request.name} (SIRGAS2000)"
        load_result(outcome, "OUTPUT", name, request.is_raster, request.style)
        rejected, warnings = results.get("REJECTED_COUNT", 0), len(outcome.feedback.warnings)
        if rejected:
            load_result(outcome, "REJECTED", tr("{name} (rejected)", name=request.name))
        text = sentences(
            tr("The layer '{name}' was added to the project.", name=name),
            tr("Rejected: {count}, now in a layer of their own.", count=number(rejected))
            if rejected
            else "",
            tr_count(
                "The report has {count} warning.", "The report has {count} warnings.", warnings
            )
            if warnings
            else "",
        )
        url = QUrl.fromLocalFile(str(request.report))
        buttons = [(tr("Open the report"), lambda: QDesktopServices.openUrl(url))]
        self._banners.add(Level.DANGER if rejected else Level.GOOD, text, buttons)


def load_result(
    outcome: Outcome,
    output: str,
    name: str,
    is_raster: bool = False,
    style: QgsMapLayerStyle | None = None,
) -> QgsMapLayer:
    assert outcome.context is not None
    source = outcome.value[output]
    layer = outcome.context.takeResultLayer(source)
    if layer is None:
        layer = QgsRasterLayer(source) if is_raster else QgsVectorLayer(source)
        if not layer.metadata().history():
            layer.loadDefaultMetadata()
    layer.setName(name)
    if style is not None:
        # A style carries the metadata too, which must stay the result's own.
        metadata = layer.metadata().clone()
        style.writeToLayer(layer)
        layer.setMetadata(metadata)
    return QgsProject.instance().addMapLayer(layer)
