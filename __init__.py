"""SGB SIRGAS2000: the entry point that QGIS calls."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .sgb_plugin.plugin import Plugin

    return Plugin(iface)
