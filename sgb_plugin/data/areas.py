"""The grids' rectangles, the network areas and Brazil's outline, as geometries in degrees."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
)

from ..compat import MULTI_POLYGON, TEXT_FIELD
from ..errors import GridError
from ..geodesy.frames import GRID_FRAMES, SIRGAS2000, Frame
from ..geodesy.grids import NODE_SPACING
from ..geodesy.network import NetworkArea, NodeMask
from ..geodesy.regions import Box
from ..geodesy.stations import StationArea
from ..text import tr
from .crs import Crs
from .fields import make_fields
from .gdal_calls import captured
from .grid_store import find_network
from .layer_output import Schema
from .log import Log


def area_schema() -> Schema:
    """The limits keep their published numbers, which differ from SIRGAS2000's by under 70 m."""
    names = ("frame", "area", "figure", "name")
    fields = make_fields(QgsField(name, TEXT_FIELD, len=100) for name in names)
    return Schema(fields, MULTI_POLYGON, Crs.geographic(SIRGAS2000))


def area_features(stations: StationArea | None, log: Log) -> list[QgsFeature]:
    """Each grid's rectangle, and its network area where that can be had."""
    features, missing = [], []
    for frame in GRID_FRAMES:
        assert frame.grid is not None
        # Vertices along the sides keep them true in a projected map.
        outline = box_geometry(frame.grid.box).densifyByDistance(NODE_SPACING * 3)
        features.append(_feature(frame, "grid", outline))
        try:
            area = network_geometry(stations or find_network(frame), frame.grid.box)
        except GridError as error:
            missing.append(str(error))
            continue
        if not area.isEmpty():
            features.append(_feature(frame, "network", area))
    if missing:
        log.warn(tr("Network areas are missing where the grid is. {reason}", reason=missing[0]))
    return features


def figure_name(frame: Frame) -> str:
    assert frame.grid is not None
    return tr("Figure {figure}: {frame}", figure=frame.grid.figure, frame=frame.name)


def network_name(stations: NetworkArea | None) -> str:
    if isinstance(stations, StationArea):
        return tr("Network area (around your stations)")
    return tr("Network area (an estimate from the grid)")


def box_geometry(box: Box) -> QgsGeometry:
    return QgsGeometry.fromRect(QgsRectangle(box.west, box.south, box.east, box.north))


@lru_cache(maxsize=8)
def network_geometry(network: NetworkArea, box: Box) -> QgsGeometry:
    if isinstance(network, NodeMask):
        return QgsGeometry.unaryUnion([box_geometry(run) for run in network.boxes()])
    assert isinstance(network, StationArea)
    circles = [
        QgsGeometry.fromPolygonXY([[QgsPointXY(*point) for point in circle.tolist()]])
        for circle in network.circles()
    ]
    return QgsGeometry.unaryUnion(circles).intersection(box_geometry(box))


def states() -> tuple[QgsGeometry, ...]:
    """Brazil's states from the world map that QGIS ships. None of them, if it was left out."""
    return _world("states_provinces", "adm0_a3 = 'BRA'")


def neighbours() -> tuple[QgsGeometry, ...]:
    codes = "AR BO CL CO EC GY PE PY SR UY VE".split()
    return _world("countries", f"iso_a2 IN {tuple(codes)}")


def geometry_from(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def as_features(geometries: Iterable[QgsGeometry], *attributes: object) -> list[QgsFeature]:
    features = []
    for geometry in geometries:
        feature = QgsFeature()
        feature.setGeometry(geometry)
        feature.setAttributes(list(attributes))
        features.append(feature)
    return features


def _feature(frame: Frame, area: str, geometry: QgsGeometry) -> QgsFeature:
    assert frame.grid is not None
    multiple = QgsGeometry(geometry)
    multiple.convertToMultiType()
    return as_features([multiple], frame.key, area, frame.grid.figure, figure_name(frame))[0]


@cache
def _world(table: str, condition: str) -> tuple[QgsGeometry, ...]:
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    with captured() as messages:
        dataset = messages.call(gdal.OpenEx, str(path), gdal.OF_VECTOR)
        layer = None if dataset is None else dataset.GetLayerByName(table)
        if layer is None or messages.call(layer.SetAttributeFilter, condition) != 0:
            return ()
        return tuple(
            geometry_from(bytes(found.GetGeometryRef().ExportToIsoWkb())) for found in layer
        )
