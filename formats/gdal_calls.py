"""GDAL's failures as our own errors, whether or not its exceptions are switched on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal

from ..geodesy.constants import Array
from ..geodesy.messages import tr
from .grids.counts import unreadable
from .grids.stored import BLANK


@contextmanager
def checked(path: object) -> Iterator[None]:
    """Raise InputError, naming `path`, if GDAL reports a failure inside the block."""
    failures: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    except (SystemError, UnicodeDecodeError):  # GDAL's message quotes bytes that are not UTF-8
        failures.append(tr("the file is damaged"))
    except (AttributeError, TypeError):
        if not failures:  # otherwise it is the None that GDAL returned for the failure
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise unreadable(path, failures[0])


def open_raster(path: str) -> Any:
    with checked(path):
        return gdal.Open(path)


def parts_of(dataset: Any) -> list[str]:
    """The addresses of a file's variables or pages. GDAL reads them late, so damage shows here."""
    with checked(dataset.GetDescription()):
        return [address for address, _ in dataset.GetSubDatasets()]


def read_window(band: Any, window: tuple[int, ...]) -> Array:
    """The stored numbers in (column, row, width, height), with NaN for nodata."""
    values = _read_band(band, window, gdal.GDT_Float64, np.float64).copy()
    if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
        values[_read_band(band.GetMaskBand(), window, gdal.GDT_Byte, np.uint8) == 0] = np.nan
    values[np.abs(values) > BLANK] = np.nan
    return values


def _read_band(band: Any, window: tuple[int, ...], gdal_type: int, dtype: Any) -> Any:
    """Through bytes, since GDAL's numpy bridge breaks when numpy is upgraded under it."""
    raw = band.ReadRaster(*(int(number) for number in window), buf_type=gdal_type)
    return np.frombuffer(raw, dtype).reshape(window[3], window[2])
