"""What the tests of a folder's migration share: files written by OGR, and the manifest's rows."""

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from support import Result, nova_lima, run

DRIVERS = {
    ".shp": "ESRI Shapefile",
    ".gpkg": "GPKG",
    ".geojson": "GeoJSON",
    ".tab": "MapInfo File",
    ".mif": "MapInfo File",
    ".fgb": "FlatGeobuf",
    ".gml": "GML",
    ".sqlite": "SQLite",
    ".gdb": "OpenFileGDB",
}
MARKS = nova_lima("SAD69")
SIRGAS_MARKS = nova_lima("SIRGAS2000")
# ProGriD's answers for the marks are rounded to 1 cm.
PUBLISHED = 0.015
NOWHERE = (5.0, 5.0)


@dataclass
class Migrated:
    result: Result
    rows: list

    def row(self, path, layer=None):
        (row,) = [r for r in self.rows if r["input"] == path and layer in (None, r["layer"])]
        return row

    @property
    def statuses(self):
        return {row["input"]: row["status"] for row in self.rows}

    @property
    def counts(self):
        return tuple(self.result[f"{n}_COUNT"] for n in ("CONVERTED", "SKIPPED", "FAILED"))


@dataclass
class Folders:
    old: Path
    new: Path

    @classmethod
    def under(cls, folder):
        (folder / "old").mkdir()
        return cls(folder / "old", folder / "new")

    def migrate(self, **parameters):
        result = run("sgb:migratefolder", **{"INPUT": self.old, "OUTPUT": self.new, **parameters})
        return Migrated(result, manifest_rows(result["MANIFEST"]))

    def files(self):
        """The mirror's files, without the manifest and the journal."""
        names = (p.relative_to(self.new).as_posix() for p in self.new.rglob("*") if p.is_file())
        return {name for name in names if not name.startswith((".sgb-migration", "sgb_manifest"))}

    def versions(self):
        """What changes whenever a file of the mirror is written anew."""
        return {n: ((s := (self.new / n).stat()).st_ino, s.st_ctime_ns) for n in self.files()}


def manifest_rows(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def srs(code):
    found = osr.SpatialReference()
    found.SetFromUserInput(f"EPSG:{code}" if isinstance(code, int) else code)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def write_layer(path, crs=29193, shapes=MARKS, name=None, options=(), style=None, creation=()):
    """`shapes` are points or WKT. Each gets the text "São n" in the column `nome`."""
    path.parent.mkdir(parents=True, exist_ok=True)
    driver = ogr.GetDriverByName(DRIVERS[path.suffix.lower()])
    adds = name and path.exists()
    dataset = ogr.Open(str(path), 1) if adds else driver.CreateDataSource(str(path), [*creation])
    texts = [s if isinstance(s, str) else "POINT({:.17g} {:.17g})".format(*s) for s in shapes]
    geometries = [ogr.CreateGeometryFromWkt(text) if text else None for text in texts]
    kind = geometries[0].GetGeometryType() if geometries else ogr.wkbPoint
    layer = dataset.CreateLayer(name or path.stem, srs(crs) if crs else None, kind, [*options])
    layer.CreateField(ogr.FieldDefn("nome"))
    for index, geometry in enumerate(geometries):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["nome"] = f"São {index}"
        feature.SetGeometry(geometry)
        feature.SetStyleString(style)
        assert layer.CreateFeature(feature) == 0
    return path


def write_raster(path, driver="GTiff", crs=29193, options=()):
    """Its first corner is the first mark."""
    image = gdal.GetDriverByName("MEM").Create("", 8, 8)
    image.GetRasterBand(1).WriteRaster(0, 0, 8, 8, bytes(range(64)))
    image.SetGeoTransform((MARKS[0][0], 2, 0, MARKS[0][1], 0, -2))
    if crs:
        image.SetSpatialRef(srs(crs))
    assert gdal.GetDriverByName(driver).CreateCopy(str(path), image, options=[*options])
    return path


@dataclass
class Read:
    features: list
    crs: osr.SpatialReference

    @property
    def points(self):
        return np.array([f.GetGeometryRef().GetPoint_2D() for f in self.features])

    @property
    def code(self):
        return int(self.crs.GetAuthorityCode(None))

    def column(self, name):
        return [feature[name] for feature in self.features]


def read(path, name=None):
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayerByName(name) if name else dataset.GetLayer(0)
    crs = layer.GetSpatialRef()
    return Read(list(layer), crs.Clone() if crs else None)


def off(points, expected=SIRGAS_MARKS):
    """The worst distance between two sets of projected points."""
    assert np.shape(points) == np.shape(expected)
    return np.hypot(*np.atleast_2d(np.subtract(points, expected)).T).max()
