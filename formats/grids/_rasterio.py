"""The functions of `_gdal`, for a Python that has rasterio in place of GDAL's own bindings."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
import rasterio.warp

from ...geodesy.constants import Array
from ...geodesy.messages import InputError
from ._opened import Opened
from .counts import unreadable
from .stored import BLANK, StoredGrid


@contextmanager
def _checked(path: object) -> Iterator[None]:
    try:
        with warnings.catch_warnings(), rasterio.Env(AAIGRID_DATATYPE="Float64"):
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            yield
    except (rasterio.errors.RasterioError, rasterio.errors.CRSError, UnicodeDecodeError) as error:
        raise unreadable(path, error) from error


def driver_of(path: Path) -> str:
    with suppress(InputError), _checked(path), rasterio.open(path) as dataset:
        return str(dataset.driver)
    return ""


def opened(address: str, number: int = 1) -> Opened:
    with _checked(address), rasterio.open(address) as dataset:
        found = Opened(
            dataset.driver,
            dataset.count,
            dataset.subdatasets,
            dataset.shape,
            None if dataset.transform.is_identity else dataset.transform.to_gdal(),
            dataset.crs.to_wkt() if dataset.crs else "",
            dataset.tags(),
        )
        if 0 < number <= dataset.count:
            band = number - 1
            found.unit, found.title = dataset.units[band] or "", dataset.descriptions[band] or ""
            found.scale, found.offset = dataset.scales[band], dataset.offsets[band]
            found.item_size = np.dtype(dataset.dtypes[band]).itemsize

    def rows(part: slice) -> Array:
        window = (part.start, part.stop), (0, found.shape[1])
        with _checked(address), rasterio.open(address) as dataset:
            values = dataset.read(number, window=window, masked=True).astype(float).filled(np.nan)
        return np.where(np.abs(values) > BLANK, np.nan, values)

    found.rows = rows
    return found


def is_projected(crs: str) -> bool:
    with _checked(crs[:40]):
        return bool(rasterio.CRS.from_user_input(crs).is_projected)


def transformed(source: str, target: str, x: Array, y: Array) -> Any:
    with _checked(source[:40]):
        return rasterio.warp.transform(source, target, x, y)


def write_geotiff(
    path: Path, grid: StoredGrid, title: str, nodata: float, items: Mapping[str, str]
) -> None:
    rows, columns = grid.values.shape
    place = rasterio.Affine.from_gdal(*grid.geotransform)
    layout = "GTiff", columns, rows, 1, grid.crs, place, grid.values.dtype, nodata
    with (
        _checked(path.name),
        rasterio.open(path, "w", *layout, compress="deflate", predictor=3) as dataset,
    ):
        dataset.update_tags(**items)
        dataset.descriptions, dataset.units = [title], [grid.unit]
        dataset.write(grid.values, 1)
