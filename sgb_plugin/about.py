"""Where the plugin lives and which release it is."""

from __future__ import annotations

import configparser
from functools import cache
from pathlib import Path

NAME = "SGB SIRGAS2000"
ROOT = Path(__file__).resolve().parent.parent
RESOURCES = ROOT / "resources"
CATALOGUE = ROOT / "i18n" / "sgb_pt_BR.ts"
# The scope and key under which a QGIS project remembers its official routes.
PROJECT_ENTRY = ("sgb_sirgas", "official_routes")


@cache
def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
