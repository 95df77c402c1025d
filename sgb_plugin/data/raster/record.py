"""The record of a conversion, in the raster's own metadata and in that of its QGIS layer."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ..converter import Converter
from ..provenance import provenance
from ..stated_crs import sidecar
from .source import RasterSource

PREFIX = "SGB_"


def stamp(dataset: gdal.Dataset, facts: dict[str, str]) -> None:
    """Put `facts` in GDAL's metadata, in place of those of an earlier conversion."""
    kept = {
        name: value for name, value in dataset.GetMetadata().items() if not name.startswith(PREFIX)
    }
    dataset.SetMetadata(
        kept | {PREFIX + name.upper(): value for name, value in facts.items() if value}
    )


def layer_metadata(source: RasterSource, converter: Converter, facts: dict[str, str]) -> str:
    """The input's QGIS metadata with the record added, as the XML of a .qmd file."""
    metadata = provenance(converter, source.metadata or _beside(source.path))
    for name, value in facts.items():
        if value:
            metadata.addKeywords(f"sgb:{name}", [value])
    document = QDomDocument()
    root = document.createElement("qgis")
    document.appendChild(root)
    metadata.writeMetadataXml(root, document)
    return str(document.toString(2))


def _beside(path: Path | None) -> QgsLayerMetadata:
    metadata, document = QgsLayerMetadata(), QDomDocument()
    file = sidecar(path, ".qmd") if path else None
    if file:
        document.setContent(file.read_bytes())
        metadata.readMetadataXml(document.documentElement())
    return metadata
