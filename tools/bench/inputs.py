"""Seeded data in SAD69 / UTM zone 23S, around Belo Horizonte. `scale` multiplies each size."""

from __future__ import annotations

import shutil
import struct
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

SOURCE_CRS, TARGET_CRS = "EPSG:29193", "EPSG:31983"
_EAST, _NORTH, _SIDE = 590_000, 7_770_000, 40_000
_STRIP = 256


def contours(path: Path, scale: float) -> None:
    random, along = np.random.default_rng(1), np.linspace(0, 1, 2500)
    count = round(2000 * scale)

    def line(index: int) -> bytes:
        waves = 60 * np.sin(along * random.uniform(50, 300)) + random.normal(0, 0.5, along.size)
        points = np.column_stack([_EAST + _SIDE * along, _NORTH + _SIDE * index / count + waves])
        return struct.pack("<BII", 1, ogr.wkbLineString, along.size) + points.tobytes()

    _write(path, ogr.wkbLineString, map(line, range(count)))


def lots(path: Path, scale: float) -> None:
    ring = np.array([(0, 0), (12, 0.3), (12.2, 30), (0.1, 29.8), (0, 0)])
    header = struct.pack("<BIII", 1, ogr.wkbPolygon, 1, len(ring))
    corners = _places(round(200_000 * scale))
    _write(path, ogr.wkbPolygon, (header + (corner + ring).tobytes() for corner in corners))


def points(path: Path, scale: float) -> None:
    header = struct.pack("<BI", 1, ogr.wkbPoint)
    _write(path, ogr.wkbPoint, (header + one.tobytes() for one in _places(round(300_000 * scale))))


def orthophoto(path: Path, scale: float) -> None:
    """Uncompressed RGB, with pixels of 0.5 m."""
    side = round(8000 * scale**0.5)
    image = gdal.GetDriverByName("GTiff").Create(str(path), side, side, 3, options=["TILED=YES"])
    image.SetGeoTransform((_EAST, 0.5, 0, _NORTH + _SIDE, 0, -0.5))
    image.SetSpatialRef(_srs())
    columns = np.arange(side)
    for top in range(0, side, _STRIP):
        rows = np.arange(top, min(top + _STRIP, side))[:, None]
        for band, period in enumerate((37, 53, 71), 1):
            values = 128 + 120 * np.sin(columns / period) * np.cos(rows / period)
            image.GetRasterBand(band).WriteArray(values.astype(np.uint8), 0, top)
        image.FlushCache()


def table(path: Path, scale: float) -> None:
    """As a Brazilian Excel saves it."""
    with path.open("w", encoding="cp1252") as file:
        file.write("Vértice;E (m);N (m);Cota\n")
        for index, (east, north) in enumerate(_places(round(100_000 * scale)).tolist()):
            file.write(f"V{index};{east:.3f};{north:.3f};{800 + index % 99}.25\n".replace(".", ","))


def archive(path: Path, scale: float) -> None:
    """Shapefiles of 50 lots, a hundred to a folder."""
    first = path / "0" / "sheet0.shp"
    first.parent.mkdir(parents=True)
    lots(first, 50 / 200_000)
    files = list(first.parent.iterdir())
    for index in range(1, round(1000 * scale)):
        folder = path / str(index // 100)
        folder.mkdir(exist_ok=True)
        for file in files:
            shutil.copyfile(file, folder / f"sheet{index}{file.suffix}")


def _places(count: int) -> np.ndarray:
    """Row by row, as a town's blocks are numbered."""
    across = int(count**0.5) + 1
    cells = np.column_stack(np.divmod(np.arange(count), across))[:, ::-1]
    jitter = np.random.default_rng(2).uniform(0, 0.5, (count, 2))
    return (cells + jitter) * _SIDE / across + (_EAST, _NORTH)


def _srs() -> osr.SpatialReference:
    srs = osr.SpatialReference()
    srs.SetFromUserInput(SOURCE_CRS)
    return srs


def _write(path: Path, kind: int, geometries: Iterable[bytes]) -> None:
    driver = ogr.GetDriverByName("GPKG" if path.suffix == ".gpkg" else "ESRI Shapefile")
    dataset = driver.CreateDataSource(str(path))
    layer = dataset.CreateLayer(path.stem, _srs(), kind)
    for name, of in (("code", ogr.OFTInteger), ("name", ogr.OFTString), ("value", ogr.OFTReal)):
        layer.CreateField(ogr.FieldDefn(name, of))
    layer.StartTransaction()
    for index, wkb in enumerate(geometries):
        feature = ogr.Feature(layer.GetLayerDefn())
        for place, value in enumerate((index, f"Quadra {index // 40}", index * 0.25)):
            feature.SetField(place, value)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
