"""GDAL's long calls: their memory, their progress and their failures."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...errors import SgbError
from ..delivery import cannot_write
from ..gdal_calls import Messages, captured, configured
from ..log import Log
from .source import RasterSource, damaged

CACHE_BYTES = 256 << 20
_READ_BYTES = 16 << 20
_SETTINGS = {
    "GDAL_PAM_ENABLED": "YES",
    "GDAL_TIFF_INTERNAL_MASK": "YES",
    # Otherwise the missing end of a file is a warning, and reads as grey or as zeros.
    "GDAL_ERROR_ON_LIBJPEG_WARNING": "TRUE",
    "GTIFF_IGNORE_READ_ERRORS": "NO",
}
_cache_lock = threading.Lock()
_cache_sizes: list[int] = []


@dataclass(frozen=True)
class Work:
    """A stretch of a conversion, which takes the progress bar from `start` to `end`."""

    source: RasterSource
    destination: Path
    log: Log
    start: float = 0.0
    end: float = 1.0

    def part(self, start: float, end: float) -> Work:
        length = self.end - self.start
        return replace(self, start=self.start + start * length, end=self.start + end * length)

    def progress(self, share: float) -> None:
        self.log.progress(self.start + share * (self.end - self.start), 1)

    def callback(self, share: float, *_: object) -> int:
        """Progress as GDAL reports it, where 0 stops the call."""
        self.log.feedback.setProgress(100 * (self.start + share * (self.end - self.start)))
        return int(not self.log.feedback.isCanceled())

    @contextmanager
    def guarded(self) -> Iterator[Messages]:
        """Turn whatever fails in GDAL into an error that blames the right file."""
        with reporting() as messages:
            yield messages
        self.log.stop_if_cancelled()
        if messages.errors:
            raise self.failure(messages.reason)

    def call(self, function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        with self.guarded() as messages:
            return messages.call(function, *arguments, **options)

    def failure(self, reason: str) -> SgbError:
        """GDAL does not say which side of a copy failed, so the input is read again to tell."""
        unreadable = self.unreadable()
        if unreadable:
            return damaged(self.source.name, unreadable)
        return cannot_write(self.destination, reason.rstrip(". \n"))

    def unreadable(self) -> str:
        """Why the input cannot be read whole, if it cannot."""
        dataset = self.source.open()
        width, height = dataset.RasterXSize, dataset.RasterYSize
        rows = max(1, _READ_BYTES // (width * pixel_bytes(dataset)))
        with reporting() as messages:
            for top in range(0, height, rows):
                self.log.stop_if_cancelled()
                messages.call(dataset.ReadRaster, 0, top, width, min(rows, height - top))
                if messages.errors:
                    break
        return messages.reason


def bands(dataset: gdal.Dataset) -> list[gdal.Band]:
    """They are valid only while the caller keeps the dataset."""
    return [dataset.GetRasterBand(index + 1) for index in range(dataset.RasterCount)]


def pixel_bytes(dataset: gdal.Dataset) -> int:
    return sum(gdal.GetDataTypeSize(band.DataType) // 8 for band in bands(dataset))


@contextmanager
def reporting() -> Iterator[Messages]:
    """GDAL's messages on this thread, under the settings that a conversion relies on."""
    with configured(**_SETTINGS), captured() as messages:
        try:
            yield messages
        except RuntimeError as error:
            messages.note(gdal.CE_Failure, 0, str(error))


@contextmanager
def bounded_cache() -> Iterator[None]:
    """GDAL's block cache, which all of QGIS shares, would grow to a twentieth of the memory."""
    with _cache_lock:
        _cache_sizes.append(gdal.GetCacheMax())
        gdal.SetCacheMax(min(_cache_sizes[0], CACHE_BYTES))
    try:
        yield
    finally:
        with _cache_lock:
            gdal.SetCacheMax(_cache_sizes.pop())
