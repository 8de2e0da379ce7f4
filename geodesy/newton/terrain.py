"""The masses that a DEM describes, and where points stand on them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..choices import Numbered, settle
from ..constants import CRUST_DENSITY, MEAN_RADIUS, Array
from ..gate.mix_ups import densities
from ..grid import Bounds, Grid
from ..runner import run_chunks
from ._ground import Ground
from ._integral import FINE, zones
from ._pyramid import Levels, Pyramid
from ._sums import TOP
from ._windows import TILE, Source, Window, resampled


class BelowZero(Numbered):
    """What a negative height of the DEM is. SEA_LEVEL counts it as zero."""

    SEA_FLOOR = 0
    DRY_LAND = 1
    SEA_LEVEL = 2


SEA_FLOOR, DRY_LAND, SEA_LEVEL = BelowZero

# The outer edge of Hayford's zone O, to which Bouguer corrections are taken by convention.
STANDARD_RADIUS = 166_735.0

Density = Union[float, Grid, Callable[[Grid], Array]]

_LEAST_TOLERANCE, _MOST_TOLERANCE = 100.0, 2000.0


def checked_density(values: Array) -> Array:
    """kg/m³ from values in that unit or in g/cm³; NaN for a density that no ground has."""
    return densities(values)


def raster_density(source: Source, elsewhere: float = CRUST_DENSITY) -> Callable[[Grid], Array]:
    """A `Terrain.density` from a raster, with the density `elsewhere` where it has none."""
    return lambda nodes: resampled(source, nodes, elsewhere, checked_density)


@dataclass(frozen=True, eq=False)
class Terrain:
    """Masses between the geoid and a DEM, out to `radius` metres from each point.

    A raster is a `Grid`, or any object with a `lattice` (a `Grid` that places its nodes) and a
    method `window(bounds)` that returns a `Grid`; then only the parts needed are read.

    `density` is a number, a grid (2670 where it has none), or a function of a grid of nodes.
    `below_zero` says what a negative height is: SEA_FLOOR, DRY_LAND, or SEA_LEVEL to count it as
    zero. `lake_depth` is the depth of fresh water, of either sign, under the DEM's surface.
    The surface is bicubic through the DEM's nodes; with `flat_cells`, each cell is a prism.

    Voids and what lies beyond the DEM come from `coarse_dem`. Without one, voids are bridged from
    their rims, and the terrain goes on outwards at the height of the nearest edge cell.
    """

    dem: Source
    density: Density = CRUST_DENSITY
    radius: float = STANDARD_RADIUS
    coarse_dem: Source | None = None
    below_zero: int = SEA_FLOOR
    lake_depth: Source | None = None
    flat_cells: bool = False
    # The first node of a grid that is computed in parts, which then join without a step.
    origin: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        settle(self, below_zero=BelowZero)

    def surface(self, nodes: Grid) -> Grid:
        """The height of the ground, or of the sea, at the nodes of a grid; NaN beyond the DEMs."""
        whole = Window(0, nodes.shape[0], 0, nodes.shape[1])
        heights = np.empty(nodes.shape)

        def sample(tile: Window) -> None:
            heights[tile.within(whole)] = self._ground.on(tile.on(nodes))

        ratio = self._ground.lattice.latitude_step / nodes.latitude_step
        run_chunks(sample, whole.tiles(max(1, int(2 * TILE * min(ratio, 1)))))
        inside = self._ground.covers(nodes.latitudes[:, None], nodes.longitudes)
        return nodes.with_values(np.where(inside, self._afloat(heights), np.nan))

    def smoothed(self, bounds: Bounds, wavelength: float) -> Grid:
        """A reference surface over `bounds`: a Gaussian mean that halves waves of that length."""
        from scipy.ndimage import gaussian_filter

        deviation = wavelength * math.sqrt(math.log(2) / 2) / math.pi
        ground, levels, level = self._ground, Levels(self._ground.lattice), 0
        while levels.cell(level + 1) <= deviation / 2:
            level += 1
        bounds = bounds.near(ground.lattice.bounds.central_longitude)
        bounds = bounds.grown(4 * deviation / MEAN_RADIUS)
        window = Window.holding(levels.lattice(level), bounds)
        pyramid = Pyramid(ground, lambda _, h: (1.0, self._solid(h), 0.0), bounds, level)
        nodes = window.on(levels.lattice(level))
        heights = pyramid.cells([window], level)[0][TOP]
        deviation /= MEAN_RADIUS
        heights = gaussian_filter(heights, (deviation / nodes.latitude_step, 0), mode="nearest")
        widths = nodes.longitude_step * np.maximum(np.cos(nodes.latitudes), 0.01)
        rows = [gaussian_filter(h, deviation / w, mode="nearest") for h, w in zip(heights, widths)]
        return nodes.with_values(rows)

    def stations(
        self,
        latitude: ArrayLike,
        longitude: ArrayLike,
        height: ArrayLike | None = None,
        tolerance: float | None = None,
    ) -> Stations:
        """Place points, in flat arrays; without `height`, on the surface.

        A point within `tolerance` metres of the DEM is on the ground, and the DEM is bent to meet
        it. Any other is in the air or under ground. The default is `self.tolerance`.
        """
        latitude, longitude = (np.ravel(np.asarray(a, dtype=float)) for a in (latitude, longitude))
        inside = np.isfinite(latitude + longitude)
        inside[inside] = self._ground.covers(latitude[inside], longitude[inside])
        ground = np.full(latitude.shape, np.nan)
        ground[inside] = self._ground.at(latitude[inside], longitude[inside], self.flat_cells)
        surface = self._afloat(ground)
        height = surface if height is None else np.ravel(height) + np.zeros(surface.shape)
        tolerance = self.tolerance if tolerance is None else tolerance
        grounded = np.abs(height - surface) <= tolerance
        lift = np.where(grounded & (surface == ground), height - surface, 0.0)
        return Stations(latitude, longitude, height, surface, lift, grounded)

    def without_sea(self) -> Terrain:
        """With a sea floor counted as sea level."""
        return replace(self, below_zero=SEA_LEVEL) if self.below_zero == SEA_FLOOR else self

    def density_on(self, nodes: Grid) -> Array | float:
        if isinstance(self.density, Grid):
            return raster_density(self.density)(nodes)
        return self.density(nodes) if callable(self.density) else self.density

    @property
    def tolerance(self) -> float:
        """The misfit that the DEM's own spacing explains: one cell, within 100 to 2000 m."""
        cell = Levels(self._ground.lattice).cell(0)
        return min(max(cell, _LEAST_TOLERANCE), _MOST_TOLERANCE)

    @property
    def reach(self) -> float:
        """The radius that is used: a coarse DEM raises it to six and a half cells."""
        ring = zones(self._ground.lattice, self.radius, FINE)[-1]
        return max(self.radius, min((ring.fading + ring.end) / 2, 2 * MEAN_RADIUS))

    @cached_property
    def _ground(self) -> Ground:
        return Ground(self.dem, None if self.coarse_dem is None else Ground(self.coarse_dem))

    def _solid(self, heights: Array) -> Array:
        return np.maximum(heights, 0.0) if self.below_zero == SEA_LEVEL else heights

    def _afloat(self, heights: Array) -> Array:
        return heights if self.below_zero == DRY_LAND else np.maximum(heights, 0.0)


@dataclass(frozen=True, eq=False)
class Stations:
    """Points from `Terrain.stations`. `surface` is the DEM's height there, NaN outside it.

    `lift` is how far the DEM is bent to meet a point that is `grounded`.
    """

    latitude: Array
    longitude: Array
    height: Array
    surface: Array
    lift: Array
    grounded: NDArray[np.bool_]

    @property
    def valid(self) -> NDArray[np.bool_]:
        return np.isfinite(self.height + self.surface)

    def in_air(self, aloft: ArrayLike) -> Stations:
        """With the points of a mask off the ground, however near to it."""
        grounded = self.grounded & ~np.asarray(aloft, bool)
        return replace(self, lift=np.where(grounded, self.lift, 0.0), grounded=grounded)
