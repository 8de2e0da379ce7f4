"""A terrain as layers of rock and water, prepared for one set of points."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Union

import numpy as np

from ..constants import CRUST_DENSITY, LAKE_DENSITY, MEAN_RADIUS, SEA_DENSITY, Array, G
from ..grid import Bounds, Grid
from ..runner import stage
from ._columns import cap_results
from ._integral import FAST, FINE, FINEST, FLAT, Integral, plate
from ._pyramid import Layer
from ._windows import resampled, stretched
from .terrain import SEA_FLOOR, Stations, Terrain

# Stations, or a grid that holds the height of each of its nodes.
Points = Union[Stations, Grid]


@contextmanager
def prepared(
    terrain: Terrain, points: Points, reference: Grid | None = None, fine: bool = False
) -> Iterator[Masses]:
    """The masses, with the progress shared between making them and the enclosed work."""
    with stage(0.0, 0.15):
        masses = Masses(terrain, points, reference, fine)
    with stage(0.15, 1.0):
        yield masses


class Masses:
    """With a `reference`, only what lies between it and the DEM; nothing beyond the DEM's edge."""

    def __init__(
        self, terrain: Terrain, points: Points, reference: Grid | None = None, fine: bool = False
    ) -> None:
        self.terrain, self.points, self._reference = terrain, points, reference
        self._lowest = [0.0]
        self._layers: list[tuple[float, Integral]] = []
        if isinstance(points, Grid):
            self.heights, bounds = points.values, points.bounds
        else:
            self.heights = np.where(points.valid, points.height, np.nan)
        self._valid = np.isfinite(self.heights)
        if not self._valid.any():
            return
        if not isinstance(points, Grid):
            bounds = Bounds.around(points.latitude[self._valid], points.longitude[self._valid])
        quality = (FAST, FINE, FINEST)[fine + (not isinstance(points, Grid))]
        quality = FLAT if terrain.flat_cells else quality

        def add(sign: float, layer: Layer) -> None:
            done = 1 - 0.3 ** len(self._layers)
            with stage(done, 0.7 + 0.3 * done):
                integral = Integral(
                    terrain._ground, layer, bounds, terrain.radius, quality, terrain.origin
                )
            self._layers.append((sign, integral))

        add(1.0, self._rock)
        if terrain.lake_depth is not None:
            add(-1.0, self._lake)
        if terrain.below_zero == SEA_FLOOR and min(self._lowest) < 0:
            add(-1.0, self._sea)

    def field(self, count: int, share: float = 1.0) -> Array:
        """The first `count` results, at `share` of each point's height."""
        if not isinstance(self.points, Grid) or self.terrain.flat_cells:
            return np.sum(self.parts(count, share)[:2], axis=0)
        total = np.where(self._valid, np.zeros((count, *self.heights.shape)), np.nan)
        heights = replace(self.points, values=share * self.heights)
        for index, (sign, integral) in enumerate(self._layers):
            with stage(index / len(self._layers), (index + 1) / len(self._layers)):
                total += sign * integral.on_grid(heights, count)
        return total

    def parts(self, count: int, share: float = 1.0) -> tuple[Array, Array, Array]:
        """`field` as that of the plates and of the rest; and the rock's DENSITY, TOP and BASE.

        A plate is a layer made level and uniform, as it is under the point.
        """
        level, rest, rock = (
            np.where(self._valid, np.zeros((rows, *self.heights.shape)), np.nan)
            for rows in (count, count, 3)
        )
        for index, (sign, integral) in enumerate(self._layers):
            points = self._stations(share, bent=index == 0)
            with stage(index / len(self._layers), (index + 1) / len(self._layers)):
                sums, (density, top, base) = integral.at_points(points, count)
            rest[:, self._valid] += sign * sums
            results = plate(integral.rings[-1], points[2], base, top, count)
            level[:, self._valid] += sign * density * results
            if index == 0:
                rock[:, self._valid] = density, top, base
        return level, rest, rock

    def beyond(self) -> Callable[[int, float], Array]:
        """Like `field`, for the rest of the Earth, taken to be level with the radius's rim."""
        load = np.zeros(self.heights.shape)
        for sign, integral in self._layers:
            with stage(0.0, 0.0):
                load += sign * self._rim_load(integral)
        top = load / CRUST_DENSITY

        def field(count: int, share: float) -> Array:
            z = share * self.heights
            shell = G * cap_results(1.0, z, 0.0, top, count)
            if self._layers:
                shell -= plate(self._layers[0][1].rings[-1], z, 0.0, top, count)
            return CRUST_DENSITY * shell

        return field

    def _rim_load(self, integral: Integral) -> Array:
        if not isinstance(self.points, Grid):
            load = np.zeros(self.heights.shape)
            load[self._valid] = integral.rim_load(*self._stations(1.0, False)[:2])
            return load
        grid, step = self.points, 0.1 * self.terrain.radius / MEAN_RADIUS
        rows, columns = (
            min(count, 2 + int(count * spacing / step))
            for count, spacing in zip(grid.shape, (grid.latitude_step, grid.longitude_step))
        )
        latitude = np.linspace(grid.south, grid.latitudes[-1], rows)
        longitude = np.linspace(grid.west, grid.longitudes[-1], columns)
        load = integral.rim_load(np.repeat(latitude, columns), np.tile(longitude, rows))
        spots = [np.linspace(0, few - 1, many) for few, many in zip((rows, columns), grid.shape)]
        return stretched(load.reshape(rows, columns), spots[0], spots[1], cubic=False)

    def _stations(self, share: float, bent: bool) -> Array:
        points = self.points
        if isinstance(points, Grid):
            rows = [*points.nodes(), share * self.heights, 0 * self.heights]
        else:
            rows = [points.latitude, points.longitude, share * self.heights, bent * points.lift]
        return np.array(rows)[:, self._valid]

    def _base(self, nodes: Grid, top: Array) -> Array | float:
        if self._reference is None:
            return 0.0
        inside = self.terrain._ground.covers(nodes.latitudes[:, None], nodes.longitudes)
        return np.where(inside, resampled(self._reference, nodes), top)

    def _rock(self, nodes: Grid, heights: Array) -> tuple[Array | float, Array, Array | float]:
        top = self.terrain._solid(heights)
        base = self._base(nodes, top)
        lowest = min(float(top.min()), float(np.min(base)))
        if lowest < self._lowest[-1]:
            self._lowest.append(lowest)
        return self.terrain.density_on(nodes), top, base

    def _sea(self, nodes: Grid, heights: Array) -> tuple[float, Array, Array | float]:
        return SEA_DENSITY, np.minimum(heights, 0.0), np.minimum(self._base(nodes, heights), 0.0)

    def _lake(self, nodes: Grid, heights: Array) -> tuple[Array | float, Array, Array]:
        top, depths = self.terrain._solid(heights), self.terrain.lake_depth
        depth = 0.0 if depths is None else np.abs(resampled(depths, nodes, 0.0))
        return np.maximum(self.terrain.density_on(nodes) - LAKE_DENSITY, 1.0), top, top - depth
