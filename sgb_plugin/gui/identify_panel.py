"""Offers sgb:identifyrealization to a user who has control points."""

from __future__ import annotations

from qgis.core import QgsMapLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel

from ..compat import POINT_FILTER
from ..geodesy.frames import frame
from ..text import sentences, tr
from .tasks import Outcome, Worker
from .widgets import Level, button, shrinkable


class IdentifyPanel(QgsCollapsibleGroupBoxBasic):
    """`answered` gives the frame if it is conclusive, a level and a text."""

    answered = pyqtSignal(object, object, str)

    def __init__(self, layer: QgsMapLayer | None) -> None:
        super().__init__(tr("Or find out from points known in SIRGAS2000"))
        self.worker = Worker(self)
        self.worker.finished.connect(self._answer)
        self.layers: dict[str, QgsMapLayerComboBox] = {}
        self.fields: dict[str, QgsFieldComboBox] = {}
        grid = QGridLayout(self)
        grid.addWidget(QLabel(tr("Layer")), 0, 1)
        grid.addWidget(QLabel(tr("Id field (optional)")), 0, 2)
        titles = {"INPUT": tr("Old points"), "CONTROL": tr("In SIRGAS2000")}
        for line, (name, title) in enumerate(titles.items(), 1):
            layers = self.layers[name] = QgsMapLayerComboBox()
            fields = self.fields[name] = QgsFieldComboBox()
            layers.setFilters(POINT_FILTER)
            layers.setAllowEmptyLayer(True)
            layers.setLayer(layer if name == "INPUT" else None)
            fields.setAllowEmptyFieldName(True)
            fields.setLayer(layers.currentLayer())
            layers.layerChanged.connect(fields.setLayer)
            for place, widget in enumerate((QLabel(title), shrinkable(layers), shrinkable(fields))):
                grid.addWidget(widget, line, place)
        self.run_button = button(tr("Identify the realization"), self._identify)
        grid.addWidget(self.run_button, 3, 1, 1, 2)
        self.setCollapsed(True)

    def _identify(self) -> None:
        parameters = {"OUTPUT": "memory:"}
        for name, layers in self.layers.items():
            if layers.currentLayer() is None:
                self.answered.emit(None, Level.INFO, tr("Choose both layers of points."))
                return
            parameters[name] = layers.currentLayer().id()
            parameters[f"{name}_FIELD"] = self.fields[name].currentField()
        self.answered.emit(None, Level.INFO, tr("Comparing the points…"))
        self.worker.start_algorithm("sgb:identifyrealization", parameters)

    def _answer(self, outcome: Outcome) -> None:
        results = outcome.value
        if results is None:
            self.answered.emit(None, Level.DANGER, str(outcome.error))
            return
        text = sentences(*dict.fromkeys([results["SUMMARY"], *outcome.feedback.warnings]))
        if results["CONCLUSIVE"]:
            self.answered.emit(frame(results["BEST"]), Level.GOOD, text)
        else:
            self.answered.emit(None, Level.WARNING, text)
