"""The toolbar button and the menus. The dialog's modules are imported only when it is opened."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtGui import QIcon

from ..about import NAME, PROJECT_ENTRY, RESOURCES
from ..compat import RASTER_LAYER, VECTOR_LAYER, QAction
from ..text import tr

if TYPE_CHECKING:
    from .dialog import ConversionDialog


class Actions:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dialog: ConversionDialog | None = None
        self.convert = self._action(tr("Convert to SIRGAS2000…"), self.open_dialog, icon=True)
        self.in_context_menu = self._action(self.convert.text(), self.open_dialog, icon=True)
        self.use_route = self._action(tr("Use the official route in this project"), self._use_route)
        self.undo_route = self._action(
            tr("Undo the official route in this project"), self._undo_route
        )
        self._in_menu = (self.convert, self.use_route, self.undo_route)
        iface.addToolBarIcon(self.convert)
        for action in self._in_menu:
            iface.addPluginToMenu(NAME, action)
        for kind in (VECTOR_LAYER, RASTER_LAYER):
            iface.addCustomActionForLayerType(self.in_context_menu, "", kind, True)
        project = QgsProject.instance()
        self._signals = (project.readProject, project.crsChanged, project.layersAdded)
        for signal in self._signals:
            signal.connect(self._follow_project)
        self._follow_project()

    def remove(self) -> None:
        for signal in self._signals:
            signal.disconnect(self._follow_project)
        if self.dialog is not None:
            self.dialog.shut_down()
            self.dialog = None
        self._iface.removeToolBarIcon(self.convert)
        self._iface.removeCustomActionForLayerType(self.in_context_menu)
        for action in self._in_menu:
            self._iface.removePluginMenu(NAME, action)
        for action in (*self._in_menu, self.in_context_menu):
            action.deleteLater()

    def open_dialog(self) -> None:
        from .dialog import ConversionDialog

        if self.dialog is None:
            self.dialog = ConversionDialog(self._iface)
        self.dialog.open_on(self._iface.activeLayer())

    def _action(self, text: str, slot: Callable[[], None], icon: bool = False) -> QAction:
        action = QAction(text, self._iface.mainWindow())
        if icon:
            action.setIcon(QIcon(str(RESOURCES / "icon.svg")))
        action.triggered.connect(lambda: slot())
        return action

    def _use_route(self) -> None:
        from .route_prompt import ask_and_use_route

        layer: QgsMapLayer | None = self._iface.activeLayer()
        ask_and_use_route(self._iface, layer)

    def _undo_route(self) -> None:
        from .route_prompt import run_route

        run_route(self._iface, {"UNDO": True})

    def _follow_project(self, *_: object) -> None:
        project = QgsProject.instance()
        if not project.readEntry(*PROJECT_ENTRY)[0]:
            return
        from .route_prompt import refresh_route

        refresh_route(self._iface)
