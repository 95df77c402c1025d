"""Chooses the language, and reads the Qt Linguist catalogue on first use.

The .ts file is read as it is, so a plain clone needs no build step.
"""

from __future__ import annotations

import re
from functools import cache
from html import unescape

from qgis.core import QgsApplication

from .about import CATALOGUE
from .text import ENGLISH, Language, set_language

# An XML parser would take a third of the time that the plugin has to load in.
_MESSAGE = re.compile(r"<source>([^<]*)</source>\s*<translation>([^<]+)<")


@cache
def _portuguese_catalogue() -> dict[str, str]:
    messages = _MESSAGE.findall(CATALOGUE.read_text(encoding="utf-8"))
    return {unescape(source): unescape(translation) for source, translation in messages}


PORTUGUESE = Language("pt-BR", _portuguese_catalogue, decimal_comma=True)


def follow_qgis_language() -> None:
    set_language(PORTUGUESE if QgsApplication.locale().lower().startswith("pt") else ENGLISH)
