"""Prints the seconds that the plugin adds to QGIS's start, in Portuguese, which takes longer."""

import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtWidgets import QMainWindow


class _Interface:
    """The desktop's window, whose menus are left out."""

    def __init__(self) -> None:
        self._window = QMainWindow()

    def __getattr__(self, name: str) -> Any:
        return lambda *_: self._window


def main() -> None:
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        application = QgsApplication([], True)
        application.initQgis()
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", "pt_BR")
        # The desktop starts Processing before any plugin of the user's.
        sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
        from processing.core.Processing import Processing

        Processing.initialize()
        interface = _Interface()

        start = time.perf_counter()
        from sgb_plugin.plugin import Plugin

        Plugin(interface).initGui()
        print(time.perf_counter() - start, flush=True)
    os._exit(0)


if __name__ == "__main__":
    main()
