"""Gives a converted layer its record, on top of the QGIS metadata that it had."""

from __future__ import annotations

from qgis.core import Qgis, QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ..converter import Converter
from ..provenance import provenance
from .job import Job

QGIS_STANDARD = "http://mrcc.com/qgis.dtd"


def recorded(converter: Converter, earlier_xml: bytes) -> str:
    """The XML of a .qmd file, or of a GeoPackage's metadata table."""
    earlier, document = QgsLayerMetadata(), QDomDocument()
    document.setContent(earlier_xml)
    if not document.documentElement().isNull():
        earlier.readMetadataXml(document.documentElement())
    document = QDomDocument()
    root = document.createElement("qgis")
    root.setAttribute("version", Qgis.version())
    document.appendChild(root)
    provenance(converter, earlier).writeMetadataXml(root, document)
    return f"<!DOCTYPE qgis PUBLIC '{QGIS_STANDARD}' 'SYSTEM'>\n{document.toString(2)}"


def earlier_qmd(job: Job) -> bytes:
    name = job.item.companion(".qmd")
    return job.beside(name).read_bytes() if name else b""


def write_qmd(job: Job, converter: Converter) -> None:
    xml = recorded(converter, earlier_qmd(job))
    (job.staged / f"{job.item.stem}.qmd").write_text(xml, "utf-8")
