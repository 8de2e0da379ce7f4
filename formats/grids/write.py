"""A geoid in the formats of PROJ, archives and GNSS rovers. docs/files.md has their layouts."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.constants import Array
from ...geodesy.convolution.vertical import fill_gaps
from ...geodesy.interpolation import BICUBIC, interpolate
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import checkpoint, note, warn
from .binary import bindings
from .gravsoft import write_gravsoft
from .isg import write_isg
from .stored import StoredGrid

FOR_PROJ = (".tif", ".tiff", ".gtx")
_GTX_NODATA, _TIFF_NODATA, _SURFER_BLANK = -88.8888, -32768.0, 1.70141e38
_BYN_FACTOR = 1000.0


def write_geoid(
    path: Path, grid: StoredGrid, items: Mapping[str, str] | None = None, surfer: bool = False
) -> None:
    """A geographic grid in metres, in the format of the extension. `items` go into a GeoTIFF.

    .grd is GRAVSOFT's, unless it is for `surfer`.
    """
    suffix = path.suffix.lower()
    if surfer and suffix != ".grd":
        raise InputError(tr("A Surfer grid needs a file name that ends in .grd."))
    if suffix in (".tif", ".tiff"):
        stored: Any = np.nan_to_num(grid.values, nan=_TIFF_NODATA).astype(np.float32)
        kind = {"TYPE": "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL", "AREA_OR_POINT": "Point"}
        grid = replace(grid, values=stored, unit="metre")
        bindings().write_geotiff(
            path, grid, "geoid_undulation", _TIFF_NODATA, {**(items or {}), **kind}
        )
    elif suffix in _WRITERS:
        (_write_surfer if surfer else _WRITERS[suffix])(path, grid)
    else:
        raise InputError(
            tr("Give a file name that ends in one of these: {endings}.").format(
                endings=", ".join([".tif", *_WRITERS])
            )
        )


def _write_gtx(path: Path, grid: StoredGrid) -> None:
    # South of India the geoid really passes through GTX's nodata value.
    offset = grid.values - _GTX_NODATA
    values = np.where(np.abs(offset) < 6e-5, _GTX_NODATA + np.copysign(6e-5, offset), grid.values)
    header = struct.pack(">4d2i", grid.south, grid.west, grid.y_step, grid.x_step, *values.shape)
    path.write_bytes(header + np.nan_to_num(values[::-1], nan=_GTX_NODATA).astype(">f4").tobytes())


def _write_ngs(path: Path, grid: StoredGrid) -> None:
    """GDAL refuses a grid that passes 360°, so one across Greenwich keeps its negative west."""
    west = grid.west % 360
    if west + grid.values.shape[1] * grid.x_step > 360 and west >= 180:
        west -= 360
    header = grid.south, west, grid.y_step, grid.x_step, *grid.values.shape, 1
    values = _without_gaps(path, grid)[::-1].astype("<f4")
    path.write_bytes(struct.pack("<4d3i", *header) + values.tobytes())


def _write_byn(path: Path, grid: StoredGrid) -> None:
    grid = _in_whole_seconds(grid)
    limits = (grid.south, grid.north, grid.west, grid.east, grid.y_step, grid.x_step)
    is_global = bool(grid.east - grid.west + 1.5 * grid.x_step > 360)
    tide = {"mean_tide": 1, "zero_tide": 2}.get(grid.facts.get("tide_system", ""), 0)
    header = struct.pack("<4i2h", *(round(3600 * limit) for limit in limits))
    header += struct.pack("<2hd2h4x", is_global, 1, _BYN_FACTOR, 4, 0)
    is_error, on_wgs84 = (
        grid.facts.get("surface") == "error",
        grid.facts.get("ellipsoid") == "WGS84",
    )
    header += struct.pack("<6h2d2hfh2x", is_error, 0, 0, on_wgs84, 1, 0, 0, 0, tide, 0, 0, 0)
    values = np.rint(np.nan_to_num(grid.values, nan=9999) * _BYN_FACTOR)
    path.write_bytes(header + values.astype("<i4").tobytes())
    note(tr("BYN holds whole millimetres."))


def _write_surfer(path: Path, grid: StoredGrid) -> None:
    rows, columns = grid.values.shape
    limits = (grid.west, grid.east), (grid.south, grid.north)
    with path.open("w", encoding="ascii", newline="\r\n") as file:
        file.write(f"DSAA\n{columns} {rows}\n")
        for low, high in (*limits, (np.nanmin(grid.values), np.nanmax(grid.values))):
            file.write(f"{low:.12f} {high:.12f}\n")
        for row in grid.values[::-1].tolist():
            checkpoint()
            cells = [f"{value:.5f}" if value == value else f"{_SURFER_BLANK:g}" for value in row]
            file.writelines(" ".join(cells[n : n + 10]) + "\n" for n in range(0, columns, 10))
            file.write("\n")


def _write_carlson(path: Path, grid: StoredGrid) -> None:
    west, (rows, columns) = grid.west % 360, grid.values.shape
    with path.open("w", encoding="ascii", newline="\r\n") as file:
        for limit in (grid.south, west, grid.north, west + grid.east - grid.west):
            file.write(f"{limit:.12f}\n")
        file.write(f"{columns - 1}\n{rows - 1}\n")
        for row in _without_gaps(path, grid)[::-1].tolist():
            checkpoint()
            file.writelines(f"{value:.5f}\n" for value in row)


def _without_gaps(path: Path, grid: StoredGrid) -> Array:
    if count := np.count_nonzero(np.isnan(grid.values)):
        warn(
            tr(
                "{file} cannot mark gaps, so {count:,} empty nodes are filled from their "
                "neighbours. A rover will give heights there, and they are not to be trusted."
            ).format(file=path.name, count=count)
        )
    return fill_gaps(grid.values)


def _in_whole_seconds(grid: StoredGrid) -> StoredGrid:
    given = 3600 * np.array([grid.north, grid.west, grid.y_step, grid.x_step])
    drift = np.abs(given - np.rint(given)) * [1, 1, *grid.values.shape]
    steps = np.clip(np.floor(given[2:] + 1e-3), 1, 32767)
    if drift.max() < 0.01 and given[2:].max() <= 32767:
        return grid
    north, west = np.floor(given[0] + 1e-6), np.ceil(given[1] - 1e-6)
    rows = np.arange(given[0] - north, (len(grid.values) - 1) * given[2] + 1e-6, steps[0])
    columns = np.arange(west - given[1], (grid.values.shape[1] - 1) * given[3] + 1e-6, steps[1])
    if min(len(rows), len(columns)) < 2:
        raise InputError(tr("BYN needs whole arc-seconds, and the grid is too small for that."))
    values = interpolate(grid.values, rows[:, None] / given[2], columns / given[3], BICUBIC)
    warn(
        tr(
            "BYN needs whole arc-seconds, so the grid is resampled to {rows:g}″ by {columns:g}″."
        ).format(rows=steps[0], columns=steps[1])
    )
    y_step, x_step = steps / 3600
    return replace(
        grid, values=values, north=north / 3600, west=west / 3600, y_step=y_step, x_step=x_step
    )


_WRITERS = {
    ".gtx": _write_gtx,
    ".isg": write_isg,
    ".gri": write_gravsoft,
    ".grd": write_gravsoft,
    ".bin": _write_ngs,
    ".byn": _write_byn,
    ".gsf": _write_carlson,
}
