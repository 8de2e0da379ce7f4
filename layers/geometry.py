"""Geometries for result layers."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ..geodesy.constants import Array
from ..geodesy.grid import wrap_longitude
from .crs import geographic


class Vertices(Sequence[Any]):
    """Points, or with `counts` lines, as a sequence of QgsGeometry that are made on demand.

    `points` has a row of x, y and perhaps z for each vertex. A NaN leaves no geometry.
    """

    def __init__(self, points: Array, counts: NDArray[np.intp] | None = None) -> None:
        self._points, self._is_lines = np.ascontiguousarray(points, "<f8"), counts is not None
        self._counts = np.ones(len(points), np.intp) if counts is None else counts
        self._starts = np.cumsum(self._counts) - self._counts

    def __len__(self) -> int:
        return len(self._counts)

    def __getitem__(self, row: Any) -> Any:
        geometry = QgsGeometry()
        if self.wkb[row]:
            geometry.fromWkb(self.wkb[row])
        return geometry

    @cached_property
    def boxes(self) -> Array:
        """The least and the largest x, then y, of each geometry; NaN where there is none."""
        is_sound = np.isfinite(self._points).all(axis=1, keepdims=True)
        plane, filled = np.where(is_sound, self._points[:, :2], np.nan), self._counts > 0
        boxes = np.full((len(self), 4), np.nan)
        if filled.any():
            boxes[filled, ::2] = np.minimum.reduceat(plane, self._starts[filled])
            boxes[filled, 1::2] = np.maximum.reduceat(plane, self._starts[filled])
        return boxes

    @cached_property
    def wkb(self) -> list[bytes]:
        """ISO's well-known binary; empty where there is no geometry."""
        data, size = self._points.tobytes(), 8 * self._points.shape[1]
        head = struct.pack("<BI", 1, 1 + self._is_lines + 1000 * (self._points.shape[1] - 2))
        starts = (self._starts * size).tolist()
        if self._is_lines:
            found = [
                head + struct.pack("<I", count) + data[start : start + count * size]
                for start, count in zip(starts, self._counts.tolist())
            ]
        else:
            found = [head + data[start : start + size] for start in starts]
        for row in np.flatnonzero(np.isnan(self.boxes[:, 0])):
            found[row] = b""
        return found


@dataclass(frozen=True, eq=False)
class Shapes:
    """One QgsGeometry for each row, with the layer's geometry type and CRS."""

    geometries: Sequence[Any]
    wkb_type: Any
    crs: Any


def point_shapes(crs: Any, x: ArrayLike, y: ArrayLike, z: ArrayLike | None = None) -> Shapes:
    """Points; a row with a NaN coordinate gets no geometry."""
    points = Vertices(np.column_stack([x, y] if z is None else [x, y, z]))
    return Shapes(points, QgsWkbTypes.Type.Point if z is None else QgsWkbTypes.Type.PointZ, crs)


def line_shapes(crs: Any, x: Any, y: Any, counts: ArrayLike | None = None) -> Shapes:
    """Lines; one with a NaN gets no geometry.

    `x` and `y` have a row for each line, or all vertices in turn if the lines have `counts`.
    """
    if counts is None:
        counts, x, y = [len(row) for row in x], np.concatenate([*x, []]), np.concatenate([*y, []])
    lines = Vertices(np.column_stack([x, y]), np.asarray(counts, np.intp))
    return Shapes(lines, QgsWkbTypes.Type.LineString, crs)


def outline_shapes(groups: Sequence[tuple[Array, Array]]) -> Shapes:
    """For each group of latitudes and longitudes, in radians, a polygon just around them."""
    geometries = []
    for latitude, longitude in groups:
        if not len(latitude):
            geometries.append(QgsGeometry())
            continue
        x, y = np.degrees(
            [wrap_longitude(longitude, float(wrap_longitude(longitude[0]))), latitude]
        )
        hull = QgsGeometry(QgsLineString([*x.tolist(), x[0]], [*y.tolist(), y[0]])).convexHull()
        geometries.append(hull.buffer(max(np.ptp(x), np.ptp(y), 0.1) / 150, 2))
    return Shapes(geometries, QgsWkbTypes.Type.Polygon, geographic())
