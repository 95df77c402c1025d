"""Writes pixels that are ready, under a new georeference, in any format."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, osr

from ...text import tr
from ..gdal_calls import configured
from .bands import holds_classes, structure, usable_nodata
from .formats import Format
from .georeference import Affine, Georeference
from .record import stamp
from .work import Work, bands

WORLD_FILE_SUFFIXES = (".wld", ".tfw", ".tifw", ".tiffw", ".jgw", ".jpgw", ".pgw", ".pngw")
_DOMAINS_OF_A_FILE = re.compile(
    r"|IMAGE_STRUCTURE|(DERIVED_)?SUBDATASETS|GEOLOCATION|RPC|COLOR_PROFILE|ENVI|vrt_sources"
    r"|xml:(VRT|ESRI|gml.*)"
)


@dataclass(frozen=True)
class Target:
    """The raster to write. `facts` is the record of the conversion."""

    path: Path
    format: Format
    georeference: Georeference
    srs: osr.SpatialReference
    facts: dict[str, str]

    def label(self, dataset: gdal.Dataset) -> None:
        stamp(dataset, self.facts)
        self.georeference.write(dataset, self.srs)


def translate(pixels: gdal.Dataset, like: gdal.Dataset, target: Target, work: Work) -> None:
    """Copy `pixels` through GDAL, compressed if `like` is."""
    view = work.call(gdal.GetDriverByName("VRT").CreateCopy, "", pixels)
    with work.guarded():
        carry_domains(pixels, view)
        target.label(view)
        for band in bands(view):
            # Other formats would round it to a value that pixels do have.
            unusable = band.GetNoDataValue() is not None and usable_nodata(band) is None
            if unusable and target.format.name != "GTiff":
                band.DeleteNoDataValue()
        copy = target.format.driver.CreateCopy(
            str(target.path), view, 0, target.format.options(like), work.callback
        )
        try:
            if copy is not None and target.format.name == "GTiff":
                carry_domains(pixels, copy)
        finally:
            copy = None


def carry_domains(original: gdal.Dataset, copy: gdal.Dataset) -> None:
    """The metadata beyond the default domain, but for what describes the former file."""
    for one, other in [(original, copy), *zip(bands(original), bands(copy))]:
        for domain in one.GetMetadataDomainList() or ():
            items = None if _DOMAINS_OF_A_FILE.fullmatch(domain) else one.GetMetadata_List(domain)
            if items:
                other.SetMetadata(items, domain)


def overview_factors(dataset: gdal.Dataset) -> list[int]:
    """The reductions of the overviews that were built, not those that a codec gives for free."""
    driver = dataset.GetDriver().ShortName
    beside = any(name.lower().endswith((".ovr", ".rrd")) for name in dataset.GetFileList() or ())
    if (driver in ("JPEG", "VRT") or driver.startswith("JP2")) and not beside:
        return []
    band = dataset.GetRasterBand(1)
    levels = (band.GetOverview(index) for index in range(band.GetOverviewCount()))
    ratios = {(band.XSize + band.YSize) / (level.XSize + level.YSize) for level in levels if level}
    powers = {ratio: 1 << (round(ratio * 1.4).bit_length() - 1) for ratio in ratios}
    # A small level's size is rounded up, which hides the power of two that it was built with.
    return sorted(
        {
            power if abs(power / ratio - 1) < 0.15 else round(ratio)
            for ratio, power in powers.items()
        }
        - {1}
    )


def add_overviews(like: gdal.Dataset, target: Target, work: Work) -> None:
    """Build the levels that `like` has, unless the output has its own."""
    factors = work.call(overview_factors, like)
    if not factors or target.format.name == "JP2OpenJPEG":
        return
    inside = target.format.name in ("GTiff", "HFA", "GPKG")
    with work.guarded():
        written = gdal.Open(str(target.path))
        try:
            if written is None or overview_factors(written):
                return
            method = "NEAREST" if holds_classes(like) else "AVERAGE"
            codec = {} if inside else {"COMPRESS_OVERVIEW": "DEFLATE"}
            written = None
            written = gdal.Open(str(target.path), gdal.GA_Update if inside else gdal.GA_ReadOnly)
            with configured(GDAL_NUM_THREADS="ALL_CPUS", BIGTIFF_OVERVIEW="IF_SAFER", **codec):
                written.BuildOverviews(method, factors, work.callback)
        finally:
            written = None


def add_world_file(target: Target, work: Work) -> None:
    """For a format that has no georeference of its own, and for a TIFF whose input had one."""
    had_one = any(path.suffix.lower() in WORLD_FILE_SUFFIXES for path in work.source.files)
    wanted = target.format.needs_world_file or (had_one and target.format.name == "GTiff")
    if wanted and isinstance(target.georeference, Affine):
        x, a, b, y, d, e = target.georeference.terms
        terms = (a, d, b, e, x + (a + b) / 2, y + (d + e) / 2)
        suffix = target.path.suffix.lower()
        world = target.path.with_suffix(f".{suffix[1]}{suffix[-1]}w")
        world.write_text("".join(f"{term:.15f}\n" for term in terms), "ascii")


def note_layout(like: gdal.Dataset, work: Work) -> None:
    if structure(like, "LAYOUT") == "COG":
        work.log.info(
            tr("The input is a cloud-optimized GeoTIFF. The output does not have that layout.")
        )
