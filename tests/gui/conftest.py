import sys

import pytest
from qgis.core import QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow

from desktop import Desktop, flush_deletions
from sgb_plugin.gui.actions import Actions


@pytest.fixture
def iface(qgis_app):
    return Desktop(QMainWindow(), QgsMessageBar())


@pytest.fixture(autouse=True)
def no_error_in_slots(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    yield
    if errors:
        raise errors[0]


@pytest.fixture
def actions(iface, no_error_in_slots):
    actions = Actions(iface)
    yield actions
    actions.remove()
    flush_deletions()


@pytest.fixture
def open_dialog(iface, actions):
    """Adds a layer to the project, and opens the dialog on it as the toolbar button does."""

    def opened(layer=None):
        iface.active = None if layer is None else QgsProject.instance().addMapLayer(layer)
        actions.convert.trigger()
        return actions.dialog

    return opened
