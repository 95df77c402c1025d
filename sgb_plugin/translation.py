"""Chooses the language, and reads the Qt Linguist catalogues in i18n/ on first use.

The .ts files are read as they are, so a plain clone needs no build step.
"""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QXmlStreamReader

from .about import ROOT
from .text import ENGLISH, Language, set_language


@cache
def _portuguese_catalogue() -> dict[str, str]:
    catalogue = {}
    for path in sorted((ROOT / "i18n").glob("*_pt_BR.ts")):
        reader = QXmlStreamReader(path.read_text(encoding="utf-8"))
        source = ""
        while not reader.atEnd():
            reader.readNext()
            if not reader.isStartElement():
                continue
            if reader.name() == "source":
                source = reader.readElementText()
            elif reader.name() == "translation":
                catalogue[source] = reader.readElementText() or source
    return catalogue


PORTUGUESE = Language("pt-BR", _portuguese_catalogue, decimal_comma=True)


def follow_qgis_language() -> None:
    set_language(PORTUGUESE if QgsApplication.locale().lower().startswith("pt") else ENGLISH)
