"""How the survey tools' results look. The colours are Okabe and Ito's, and viridis."""

from __future__ import annotations

from qgis.core import QgsConditionalStyle, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...geodesy.identification import Standing
from ...text import tr


def style_ranking(layer: QgsVectorLayer) -> None:
    """Colours the rows of the attribute table."""
    styles = []
    for standing, name, colour in (
        (Standing.BEST, tr("Best"), "#9ad2f2"),
        (Standing.SAME, tr("Same as the best"), "#d5ecfa"),
        (Standing.POSSIBLE, tr("Not ruled out"), "#f5d999"),
    ):
        style = QgsConditionalStyle(f"\"standing\" = '{standing.value}'")
        style.setName(name)
        style.setBackgroundColor(QColor(colour))
        style.setTextColor(QColor("black"))
        styles.append(style)
    layer.conditionalStyles().setRowStyles(styles)
