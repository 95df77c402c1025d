"""Runs GDAL's warper tile by tile, on all cores and in bounded memory."""

from __future__ import annotations

import math
import os
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, gdal_array

from .bands import Blanks, common_type, is_picture, number_type, stated_blanks
from .formats import BLOCK
from .layout import Layout
from .options import Resampling
from .source import RasterSource
from .work import CACHE_BYTES, Work, bands, pixel_bytes, reporting

_KERNELS = {
    Resampling.NEAREST: "near",
    Resampling.BILINEAR: "bilinear",
    Resampling.CUBIC: "cubic",
    Resampling.LANCZOS: "lanczos",
}
# Under this CRS at both ends, GDAL swaps no axes, wraps no longitudes and shifts no heights.
_PLAIN_CRS = 'LOCAL_CS["plain",UNIT["metre",1]]'
_TILE_BYTES = 8 << 20
_MOST_WORKERS = 8
_POLL_SECONDS = 0.1


@dataclass
class Warp:
    """Fills `output` from `source`, which may be an unpacked copy of the run's input."""

    source: RasterSource
    output: gdal.Dataset
    layout: Layout
    blanks: Blanks
    resampling: Resampling

    def run(self, work: Work) -> None:
        layout, depth = self.layout, pixel_bytes(self.output)
        width = min(layout.tile_width, max(_TILE_BYTES // (depth * BLOCK * BLOCK), 1) * BLOCK)
        tops, lefts = range(0, layout.height, 2 * BLOCK), range(0, layout.width, width)
        # Each worker takes a row of tiles, whose input must stay in the cache until it ends.
        cores = os.cpu_count() or 1
        fitting = CACHE_BYTES // (3 * BLOCK * self.source.width * depth)
        workers = max(min(cores, fitting, len(tops), _MOST_WORKERS), 1)
        self._threads = math.ceil(cores / workers)
        self._lock, self._stop = threading.Lock(), threading.Event()
        self._done = 0
        with ThreadPoolExecutor(workers) as pool:
            try:
                rows = [pool.submit(self._row, top, lefts) for top in tops]
                while wait(rows, _POLL_SECONDS).not_done:
                    work.progress(self._done / (len(tops) * len(lefts)))
            finally:
                self._stop.set()
        reason = next(filter(None, (row.result() for row in rows)), "")
        if reason:
            raise work.failure(reason)
        work.progress(1)

    def _row(self, top: int, lefts: range) -> str:
        """Why this row of tiles failed, if it did."""
        if self._stop.is_set():
            return ""
        with reporting() as messages:
            dataset = self.source.open()
            view, options = self._input(dataset)
            height = min(2 * BLOCK, self.layout.height - top)
            for left in lefts:
                if messages.errors or self._stop.is_set():
                    break
                width = min(lefts.step, self.layout.width - left)
                values, tile = self._tile(dataset, left, top, width, height)
                gdal.Warp(tile, view, options=options)
                del tile
                self._write(values, left, top)
        if messages.errors:
            self._stop.set()
        return messages.reason

    def _input(self, dataset: gdal.Dataset) -> tuple[gdal.Dataset, list[str]]:
        """What the warper reads, and its options."""
        stated, blanks = stated_blanks(dataset), self.blanks
        options = ["-s_srs", _PLAIN_CRS, "-t_srs", _PLAIN_CRS, "-ct", self.layout.operation]
        options += ["-r", _KERNELS[self.resampling], "-et", str(self.layout.threshold)]
        options += ["-ovr", "NONE", "-nomd", "-wm", "128"]
        for option in self.source.georeference.warp_options:
            options += ["-to", option]
        # The pixel size stays, but GDAL would take a turned tile for a reduction, and blur it.
        settings = ["XSCALE=1", "YSCALE=1", f"NUM_THREADS={self._threads}"]
        settings += ["UNIFIED_SRC_NODATA=PARTIAL", f"INIT_DEST={self._fill(dataset)}"]
        floating = number_type(dataset.GetRasterBand(1)).kind == "f"
        for flag, values in (("-srcnodata", stated.nodata), ("-dstnodata", blanks.nodata)):
            # No pixel of a band of whole numbers is NaN, so that stands for none among the others.
            listed = " ".join("nan" if value is None else repr(value) for value in values)
            unset = None in values if flag == "-dstnodata" else set(values) == {None}
            options += [
                flag,
                "None" if unset and (flag == "-dstnodata" or not floating) else listed,
            ]
        view = dataset
        if stated.mask:  # The warper overlooks a mask where there is also a nodata value.
            listed_bands = [*range(1, dataset.RasterCount + 1), "mask"]
            view = gdal.Translate("", dataset, format="VRT", bandList=listed_bands)
            settings.append("SRC_ALPHA_MAX=255")
        options.append("-srcalpha" if stated.alpha or stated.mask else "-nosrcalpha")
        if blanks.alpha or blanks.mask:
            options.append("-dstalpha")
        if blanks.mask:
            settings.append("DST_ALPHA_MAX=100")
        return view, options + [word for setting in settings for word in ("-wo", setting)]

    def _fill(self, dataset: gdal.Dataset) -> str:
        """A picture's margin is white, for the programs that overlook a mask."""
        first = dataset.GetRasterBand(1)
        paper = is_picture(dataset) and first.DataType == gdal.GDT_Byte
        blank = "255" if paper else "nan" if number_type(first).kind == "f" else "0"
        if None not in self.blanks.nodata:
            return "NO_DATA"
        return ",".join(blank if value is None else repr(value) for value in self.blanks.nodata)

    def _tile(
        self, dataset: gdal.Dataset, left: int, top: int, width: int, height: int
    ) -> tuple[np.ndarray, gdal.Dataset]:
        count = len(self.blanks.nodata) + (self.blanks.alpha or self.blanks.mask)
        kind = gdal_array.GDALTypeCodeToNumericTypeCode(common_type(dataset))
        values = np.zeros((count, height, width), kind)
        tile = gdal_array.OpenArray(values)
        x, dx, _, y, _, dy = self.layout.georeference.terms
        tile.SetGeoTransform((x + left * dx, dx, 0, y + top * dy, 0, dy))
        return values, tile

    def _write(self, values: np.ndarray, left: int, top: int) -> None:
        _, height, width = values.shape
        mask = (values[-1] != 0) * np.uint8(255) if self.blanks.mask else None
        with self._lock:
            output = self.output
            output.WriteRaster(left, top, width, height, values[: output.RasterCount].data)
            written = bands(output)
            if mask is not None:
                written.append(written[0].GetMaskBand())
                written[-1].WriteRaster(left, top, width, height, mask.data)
            # Left in the cache, the blocks could be written by whichever thread needs the room.
            for band in written:
                band.FlushCache()
            self._done += 1
