"""A raster layer as SI values: by windows, as a grid, or at points."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal

from ..formats.gdal_calls import checked, open_raster, parts_of, read_window
from ..formats.grids.stored import facts_in_metadata
from ..geodesy.constants import DEGREE, Array
from ..geodesy.gate.quantities import GEOID, Quantity
from ..geodesy.gate.screening import GridGate
from ..geodesy.gate.surfaces import check_is_geoid, datum_shift
from ..geodesy.grid import Bounds, Grid, angular_distance
from ..geodesy.interpolation import BICUBIC, BILINEAR, interpolate, on_product
from ..geodesy.limits import check_grid
from ..geodesy.messages import InputError, tr
from ..geodesy.runner import checkpoint, note, warn
from .crs import Frame, vertical_factor

_TILE = 1024
_STENCIL = 2
_SURVEYED = 96


class Raster:
    """The first band, with its scale, offset, unit and nodata honoured. Safe across threads.

    `bounds` are its outer edges. `steps` are its spacing in latitude and longitude; for a raster
    that is not `aligned` with meridians and parallels, a spacing that loses no detail.
    """

    def __init__(self, layer: Any, frame: Frame, quantity: Quantity, page: str = "") -> None:
        self.name, self.frame, self.path = layer.name(), frame, page or layer.source()
        if layer.providerType() != "gdal":
            raise InputError(
                tr("The layer {name} is not a raster file. Export it as a GeoTIFF first.").format(
                    name=self.name
                )
            )
        frame.require_crs()
        self._dataset = open_raster(self.path)
        self._lock = threading.Lock()
        band = self._dataset.GetRasterBand(1)
        if self._dataset.RasterCount > 1:
            note(tr("{name} has several bands; the first is used.").format(name=self.name))
        self.shape = (self._dataset.RasterYSize, self._dataset.RasterXSize)
        self.geotransform = self._dataset.GetGeoTransform(can_return_null=True)
        if self.geotransform is None:
            raise InputError(tr("The raster {name} is not georeferenced.").format(name=self.name))
        self.metadata = self._dataset.GetMetadata()
        self.facts = facts_in_metadata(self.metadata)
        self._scale = band.GetScale() or 1.0
        self._offset = band.GetOffset() or 0.0
        to_si = quantity.to_si(band.GetUnitType(), self.name)
        if quantity.unit == "m" and not band.GetUnitType():
            own = self._dataset.GetSpatialRef()
            is_compound = own is not None and own.IsCompound()
            to_si = vertical_factor(own) if is_compound else frame.height_unit()
            to_si = to_si if quantity.is_height else abs(to_si)
        if quantity is GEOID:
            driver = self._dataset.GetDriver().ShortName
            shift = datum_shift(driver, self.metadata, band.GetDescription())
            check_is_geoid(self.name, shift or self.facts.get("datum_shift", ""))
        self._user_nodata = [
            (excluded.min(), excluded.max())
            for excluded in layer.dataProvider().userNoDataValues(1)
        ]
        self._locate()
        self._gate = GridGate(quantity, self.name, to_si)
        self._gate.survey(self._stored(*window) for window in _spread_windows(self.shape))
        is_paged = quantity is GEOID and self.metadata.get("TYPE") and not page
        pages = parts_of(self._dataset)[1:] if is_paged else []
        self.subgrids = [Raster(layer, frame, quantity, address) for address in pages]

    def wrapped_columns(self, bounds: Bounds) -> slice | None:
        """For a part of a global raster, its columns, which go on beyond the seam; else None."""
        if not self._period or bounds.east - bounds.west >= 2 * math.pi:
            return None
        start = math.ceil((bounds.west - self.lattice.west) / self.steps[1] - 1e-6)
        stop = math.floor((bounds.east - self.lattice.west) / self.steps[1] + 1e-6) + 1
        return slice(start, min(stop, start + self._period))

    def read(self, rows: slice, columns: slice) -> Array:
        """A window in the file's own order; NaN is nodata. Columns may wrap round the Earth."""
        check_grid(rows.stop - rows.start, columns.stop - columns.start)
        if self._period and (columns.start < 0 or columns.stop > self._period):
            start = columns.start % self._period
            count = min(columns.stop - columns.start, self._period - start)
            first = self.read(rows, slice(start, start + count))
            rest = slice(columns.start + count, columns.stop)
            return np.hstack([first, self.read(rows, rest)]) if rest.start < rest.stop else first
        return self._gate(self._stored(rows, columns))

    def _stored(self, rows: slice, columns: slice) -> Array:
        window = (columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start)
        with self._lock, checked(self.path):
            values = read_window(self._dataset.GetRasterBand(1), window)
        for low, high in self._user_nodata:
            values[(values >= low) & (values <= high)] = np.nan
        return (
            values if (self._scale, self._offset) == (1, 0) else values * self._scale + self._offset
        )

    def grid(self, bounds: Bounds | None = None) -> Grid:
        """The nodes in `bounds`, or all. A raster that is not `aligned` is resampled."""
        grid = self.window(bounds)
        self.warn_of_subgrids()
        if grid is None:
            raise InputError(
                tr(
                    "The raster {name} does not overlap the area to compute. Check the extent and "
                    "the CRS of each layer."
                ).format(name=self.name)
            )
        return grid

    def window(self, bounds: Bounds | None = None) -> Grid | None:
        """As `grid`, but None where there is no overlap. All windows share one lattice."""
        lattice = self.lattice
        if bounds is None:
            rows, columns = slice(0, lattice.shape[0]), slice(0, lattice.shape[1])
        else:
            rows, columns = lattice.window(bounds)
            columns = self.wrapped_columns(bounds) or columns
        shape = (rows.stop - rows.start, columns.stop - columns.start)
        if min(shape) <= 0:
            return None
        check_grid(*shape)
        grid = Grid(
            np.broadcast_to(np.nan, shape),
            lattice.south + rows.start * self.steps[0],
            lattice.west + columns.start * self.steps[1],
            *self.steps,
        )
        if not self.aligned:
            return grid.with_values(self._resampled(grid))
        if self.geotransform[5] > 0:
            return grid.with_values(self.read(rows, columns))
        flipped = slice(self.shape[0] - rows.stop, self.shape[0] - rows.start)
        return grid.with_values(np.ascontiguousarray(self.read(flipped, columns)[::-1]))

    def sample(
        self, latitude: ArrayLike, longitude: ArrayLike, method: str = BILINEAR, margin: float = 0.0
    ) -> Array:
        """Values interpolated between the raster's own nodes, reading only the tiles needed.

        NaN next to nodata, and more than `margin` cells outside the outer nodes.
        """
        values = self._interpolated(*self.indices(latitude, longitude), method, margin)
        return _overlaid(
            values, (each.sample(latitude, longitude, method) for each in self.subgrids)
        )

    def sample_exactly(self, latitude: Array, longitude: Array, method: str) -> Array:
        """As `sample`, but minding even the metre or two between an `aligned` datum and WGS 84."""
        place = self._indices(*self.frame.from_geographic(latitude, longitude))
        finer = (each.sample_exactly(latitude, longitude, method) for each in self.subgrids)
        return _overlaid(self._interpolated(*place, method, 0.0), finer)

    def on_product(self, latitudes: Array, longitudes: Array, method: str) -> Array:
        """As `sample` at every pair of them, for a raster that is `aligned`."""
        row, column = (
            self.indices(latitudes, 0 * latitudes)[0],
            self.indices(0 * longitudes, longitudes)[1],
        )
        if self._period:
            column = np.unwrap(column * (2 * math.pi / self._period)) * (
                self._period / (2 * math.pi)
            )
        rows, columns = (
            _span(row, self.shape[0]),
            _span(column, None if self._period else self.shape[1]),
        )
        return on_product(
            self.read(rows, columns), row - rows.start, column - columns.start, method
        )

    @property
    def has_vertical_crs(self) -> bool:
        own = self._dataset.GetSpatialRef()
        return bool(own is not None and own.IsCompound() or self.frame.vertical_unit)

    def warn_of_subgrids(self) -> None:
        if self.subgrids:
            text = tr("{name} holds {count} more grids, which this tool leaves out.")
            warn(text.format(name=self.name, count=len(self.subgrids)))

    def forget(self) -> None:
        """Free GDAL's cache of what has been read."""
        with self._lock:
            self._dataset.FlushCache()

    def indices(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Fractional row and column in the file; whole numbers are cell centres."""
        if self.aligned:
            return self._indices(np.degrees(longitude), np.degrees(latitude))
        return self._indices(*self.frame.from_geographic(latitude, longitude))

    def _indices(self, x: Array, y: Array) -> tuple[Array, Array]:
        if self.frame.is_geographic:
            centre = self.coordinates((self.shape[0] - 1) / 2, (self.shape[1] - 1) / 2)[0]
            x = x - 360 * np.rint((x - centre) / 360)
        a = gdal.InvGeoTransform(self.geotransform)
        return a[3] + a[4] * x + a[5] * y - 0.5, a[0] + a[1] * x + a[2] * y - 0.5

    def coordinates(self, row: ArrayLike, column: ArrayLike) -> tuple[Array, Array]:
        """x and y in the raster's CRS; the inverse of `indices`."""
        a, row, column = self.geotransform, np.add(row, 0.5), np.add(column, 0.5)
        return a[0] + a[1] * column + a[2] * row, a[3] + a[4] * column + a[5] * row

    def _interpolated(self, row: Array, column: Array, method: str, margin: float) -> Array:
        result = np.full(np.shape(row), np.nan)
        near = (row > -1 - margin) & (row < self.shape[0] + margin)
        near &= (column > -1 - margin) & (column < self.shape[1] + margin)
        picked = np.flatnonzero(near)
        row, column = np.ravel(row)[picked], np.ravel(column)[picked]
        tile = np.maximum(row, 0) // _TILE * self.shape[1] + np.maximum(column, 0) // _TILE
        order = np.argsort(tile, kind="stable")
        for members in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
            if len(members):
                checkpoint()
                rows = _span(row[members], self.shape[0])
                columns = _span(column[members], None if self._period else self.shape[1])
                result.flat[picked[members]] = interpolate(
                    self.read(rows, columns),
                    row[members] - rows.start,
                    column[members] - columns.start,
                    method,
                    margin=margin,
                )
        return result

    def _resampled(self, grid: Grid) -> Array:
        """Bicubic values. The mapping is smooth, so it is exact at every eighth node only."""
        shape = grid.shape
        row, column = np.meshgrid(*(np.arange(-8, n + 16, 8.0) for n in shape), indexing="ij")
        coarse = self.indices(grid.south + row * self.steps[0], grid.west + column * self.steps[1])
        values = np.empty(shape)
        for first in range(0, shape[0], 256):
            rows = np.arange(first, min(first + 256, shape[0]))
            row, column = np.meshgrid(rows / 8 + 1, np.arange(shape[1]) / 8 + 1, indexing="ij")
            fine = [interpolate(index, row, column, BICUBIC) for index in coarse]
            values[rows] = self._interpolated(fine[0], fine[1], BICUBIC, 0.5)
        return values

    def _locate(self) -> None:
        rows, columns = self.shape
        a = self.geotransform
        x, y = self.coordinates([-0.5, -0.5, rows - 0.5, rows - 0.5], [-0.5, columns - 0.5] * 2)
        self.aligned = (
            a[2] == a[4] == 0 and a[1] > 0 and self.frame.is_latitude_longitude(x.mean(), y.mean())
        )
        self.bounds = self.frame.bounds(x.min(), x.max(), y.min(), y.max())
        self._period = 0
        if self.aligned:
            self.steps = (abs(a[5]) * DEGREE, a[1] * DEGREE)
            turn = 360 / a[1]
            if abs(turn - round(turn)) < 1e-2 and columns >= round(turn):
                self._period = columns = round(turn)
            south, west = y.min() * DEGREE, x.min() * DEGREE
        else:
            probe = self.coordinates(
                rows / 2 + np.array([0, 1, 0]), columns / 2 + np.array([0, 0, 1])
            )
            latitude, longitude = self.frame.to_geographic(*probe)
            step = float(
                angular_distance(latitude[0], longitude[0], latitude[1:], longitude[1:]).min()
            )
            self.steps = (step, step / max(math.cos(latitude[0]), 0.05))
            south, west = self.bounds.south, self.bounds.west
            rows = math.ceil((self.bounds.north - south) / self.steps[0])
            columns = math.ceil((self.bounds.east - west) / self.steps[1])
        self.lattice = Grid(
            np.broadcast_to(np.nan, (rows, columns)),
            south + self.steps[0] / 2,
            west + self.steps[1] / 2,
            *self.steps,
        )


def _overlaid(values: Array, finer: Iterable[Array]) -> Array:
    """The sub-grids of PROJ's GeoTIFF follow their parent, and hold where they have a value."""
    for other in finer:
        values = np.where(np.isnan(other), values, other)
    return values


def _spread_windows(shape: tuple[int, int]) -> Iterator[tuple[slice, ...]]:
    """All of a small raster; of a large one, five by five windows."""
    return product(
        *(
            [slice(0, count)]
            if count <= 5 * _SURVEYED
            else [slice(n, n + _SURVEYED) for n in np.linspace(0, count - _SURVEYED, 5, dtype=int)]
            for count in shape
        )
    )


def _span(positions: Array, count: int | None) -> slice:
    start, stop = math.floor(positions.min()) - _STENCIL, math.ceil(positions.max()) + _STENCIL + 1
    if count is None:
        return slice(start, stop)
    return slice(min(max(start, 0), count - 1), max(min(stop, count), 1))
