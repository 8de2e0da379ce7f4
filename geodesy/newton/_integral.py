"""Newton's integral over one layer, at points or on a grid.

Smooth weights that add up to one share every distance out among the near zone and the levels of the
pyramid, so nothing jumps as a point moves. On a grid, the sum of a coarse level is itself smooth:
it is taken at every few nodes, at a few heights, and interpolated.
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..constants import MEAN_RADIUS, Array, G
from ..grid import Bounds, Grid, wrap_longitude
from ..runner import run_chunks, run_jobs, slices, stage
from ._columns import RESULTS, SHEET_ON_GEOID, cap_results
from ._flat import flat_sum
from ._ground import Ground
from ._near import Rules, near_sum
from ._pyramid import Cutout, Layer, Levels, Pyramid
from ._rings import ring_sum
from ._sums import BASE, DENSITY, TOP, VARIANCE, Ring
from ._windows import Window, grouped, stretched

_COARSEST_CELL = 400e3
_CHUNK_POINTS, _FEWEST_POINTS = 4096, 128
_LARGEST_WHOLE_GRID, _TILE_CELLS, _SPARE_NODES = 200_000, 256, 3
_FADE = 1.5  # cells on each side of the radius


@dataclass(frozen=True)
class Quality:
    """A level takes over between `start` and `full` of its cells; no `rules` means flat cells."""

    start: float
    full: float
    rules: Rules | None


FINE = Quality(1.5, 5.0, ((0.06, 2, 8), (0.3, 4, 14), (1.0, 6, 28)))
FINEST = Quality(2.0, 7.5, ((0.04, 2, 8), (0.2, 4, 14), (1.0, 9, 40)))
FLAT = Quality(1.5, 5.0, None)
FAST = Quality(0.75, 3.0, ((0.1, 2, 6), (0.4, 3, 8), (1.0, 4, 12)))


def zones(lattice: Grid, radius: float, quality: Quality) -> list[Ring]:
    """The near zone, then the ring of each level. The radius is raised to clear the near zone."""
    levels = Levels(lattice)
    chord = 2 * MEAN_RADIUS * math.sin(min(radius / (2 * MEAN_RADIUS), math.pi / 2))
    sizes = [levels.cell(0)]
    while 2 * sizes[-1] <= min(chord / (2 * quality.full), _COARSEST_CELL):
        sizes.append(levels.cell(len(sizes)))
    chord = max(chord, (quality.full + _FADE) * sizes[-1])
    if radius >= math.pi * MEAN_RADIUS:
        chord = 4 * MEAN_RADIUS + 2 * sizes[-1]
    edges = [(-2.0, -1.0), *((quality.start * size, quality.full * size) for size in sizes)]
    edges.append((chord - _FADE * sizes[-1], chord + _FADE * sizes[-1]))
    return [Ring(*inner, *outer) for inner, outer in zip(edges, edges[1:])]


def plate(last: Ring, z: Array, base: Array | float, top: Array, count: int) -> Array:
    """Results per density for a level layer that fades at the radius as the `last` ring does."""
    # Gauss's rule for the slope of `smoothstep`, which gives the share of the caps of each radius.
    spread = (last.end - last.fading) / (2 * math.sqrt(7))
    chords = (last.fading + last.end) / 2 + np.array([-spread, spread])
    rims = np.minimum(chords / (2 * MEAN_RADIUS), 1) ** 2
    return G * np.mean([cap_results(rim, z, base, top, count) for rim in rims], axis=0)


@dataclass(frozen=True, eq=False)
class _Job:
    """All that the sum at some points needs, so that it can be done anywhere.

    After latitude and longitude, `points` has z and the lift; with no `near` zone, one or more z.
    """

    points: Array
    count: int
    whole: bool
    rules: Rules | None
    near: Ring | None
    rings: list[Ring]
    places: list[Grid]
    cells: list[Array]


def _summed(job: _Job) -> Array:
    """The results at each z, with the rows of the plates after them."""
    points, count, levels = job.points, job.count, list(zip(job.places, job.cells, job.rings))
    places = points if job.near is None else points[:3]
    sums, plates = (
        np.zeros((rows, points.shape[1])) for rows in (len(places[2:]) * count, VARIANCE + 1)
    )
    if job.near is not None and job.rules is None:
        place, cells, ring = levels.pop(0)
        sums, plates = flat_sum(place, cells, Ring(*job.near[:2], *ring[2:]), points, count)
    elif job.near is not None and job.rules is not None:
        place, cells, _ = levels[0]
        sums, plates = near_sum(place, cells, job.near, job.rules, points, count, job.whole)
        if job.whole:
            rim = (job.near.end / (2 * MEAN_RADIUS)) ** 2
            sums += plates[DENSITY] * cap_results(rim, points[2], plates[BASE], plates[TOP], count)
            plates[:] = 0.0
    for place, cells, ring in levels:
        sums += ring_sum(place, cells, ring, places, plates, count)
    return np.vstack([G * sums, plates])


class Integral:
    """One layer, prepared for points within `bounds`. See `Terrain.origin`."""

    def __init__(
        self,
        ground: Ground,
        layer: Layer,
        bounds: Bounds,
        radius: float,
        quality: Quality,
        origin: tuple[float, float] | None = None,
    ) -> None:
        self._quality, self._origin = quality, origin
        self._near, *self.rings = zones(ground.lattice, radius, quality)
        bounds = bounds.near(ground.lattice.bounds.central_longitude)
        self._longitude = bounds.central_longitude
        top = len(self.rings) - 1
        spare = 2 * Levels(ground.lattice).lattice(top).latitude_step
        self.pyramid: Pyramid | Cutout = Pyramid(
            ground, layer, _reach(bounds, self.rings[-1].angle + spare), max(top, 1)
        )

    def at_points(self, points: Array, count: int) -> tuple[Array, Array]:
        """`count` results less the plate's, and its DENSITY, TOP and BASE, at finite points.

        `points` has latitude, longitude, z, and the lift of the surface at the point. The plate is
        taken off column by column, so that level ground gives exactly nothing.
        """
        rows = self._rows(points, count, dict(enumerate(self.rings)), True, False)
        return rows[:count], rows[count : count + VARIANCE]

    def whole_at(self, points: Array, count: int) -> Array:
        """As `at_points`, with the plate."""
        sums, (density, top, base) = self.at_points(points, count)
        return sums + density * plate(self.rings[-1], points[2], base, top, count)

    def rim_load(self, latitude: Array, longitude: Array) -> Array:
        """The layer's mean mass per square metre in the outer half of the radius."""
        last = self.rings[-1]
        if last.end > 2 * MEAN_RADIUS:
            return np.zeros(latitude.shape)
        ring = Ring(0.25 * last.fading, 0.75 * last.fading, last.fading, last.end)
        points = np.array([latitude, longitude, 0 * latitude])
        potential = self._sum(points, RESULTS, {len(self.rings) - 1: ring}, False)[SHEET_ON_GEOID]
        return potential / (math.pi * G * (ring.fading + ring.end - ring.start - ring.full))

    def _sum(self, points: Array, count: int, rings: dict[int, Ring], near: bool = True) -> Array:
        return self._rows(points, count, rings, near, True)[: -VARIANCE - 1]

    def _rows(
        self, points: Array, count: int, rings: dict[int, Ring], near: bool, whole: bool
    ) -> Array:
        points = np.array([points[0], wrap_longitude(points[1], self._longitude), *points[2:]])
        lattice = self.pyramid.levels.lattice(min(rings))
        row, column = points[0] / lattice.latitude_step, points[1] / lattice.longitude_step
        # An even number of equal chunks keeps two threads busy to the end.
        pairs = -(-len(row) // (2 * _CHUNK_POINTS))
        chunks = grouped(row, column, max(-(-len(row) // (2 * pairs)), _FEWEST_POINTS))
        heights = 1 if near else len(points[2:])
        sums = np.empty((heights * count + VARIANCE + 1, points.shape[1]))

        def prepare(members: Any) -> _Job:
            return self._job(points[:, members], count, rings, near, whole)

        for members, part in zip(chunks, run_jobs(prepare, _summed, chunks)):
            sums[:, members] = part
        return sums

    def on_grid(self, heights: Grid, count: int) -> Array:
        """`count` results at the nodes, at the heights they hold; NaN where there is none."""
        box, top = heights.bounds, self.pyramid.levels.lattice(len(self.rings) - 1)
        near_pole = max(-box.south, box.north) + _SPARE_NODES * top.latitude_step > math.pi / 2
        if heights.values.size <= _LARGEST_WHOLE_GRID or near_pole:
            return self._on_tile(heights, count)
        whole, finest = (
            Window(0, heights.shape[0], 0, heights.shape[1]),
            self.pyramid.levels.lattice(0),
        )
        ratio = min(finest.latitude_step / heights.latitude_step, 1)
        tiles = whole.tiles(max(int(_TILE_CELLS * ratio), 1))
        tiles = [tile for tile in tiles if np.isfinite(heights.values[tile.within(whole)]).any()]

        def prepare(tile: Window) -> tuple[Integral, Grid, int]:
            part = heights.part(*tile.within(whole))
            return self._cut_to(part), part, count

        sums = np.full((count, *heights.shape), np.nan)
        for tile, part in zip(tiles, run_jobs(prepare, _tile_summed, tiles)):
            sums[(slice(None), *tile.within(whole))] = part
        return sums

    def _cut_to(self, nodes: Grid) -> Integral:
        """A copy that holds the cells these nodes need, and no longer refers to the DEM."""
        box, windows = nodes.bounds.near(self._longitude), []
        for level, ring in enumerate(self.rings):
            lattice = self.pyramid.levels.lattice(level)
            window = Window.holding(lattice, box).grown(_SPARE_NODES)
            windows.append(Window.holding(lattice, _reach(window.on(lattice).bounds, ring.angle)))
        cut = copy.copy(self)
        cut.pyramid = Cutout(self.pyramid.levels, windows, self.pyramid.cells(windows, 0))
        return cut

    def _on_tile(self, heights: Grid, count: int) -> Array:
        known = np.isfinite(heights.values)
        strides = [self._strides(level, heights) for level in range(len(self.rings))]
        sparse = [level for level, (a, b) in enumerate(strides) if level and a * b >= 4]
        direct = dict(enumerate(self.rings[: sparse[0] if sparse else None]))
        sums = np.full((count, *heights.shape), np.nan)
        latitude, longitude = heights.nodes()
        points = [latitude[known], longitude[known], heights.values[known], np.zeros(known.sum())]
        with stage(0.0, 0.8):
            sums[:, known] = self._sum(np.array(points), count, direct)
        for index, level in enumerate(sparse):
            with stage(1 - 0.2 / 2**index, 1 - 0.1 / 2**index):
                self._add_smooth(sums, heights, level, strides[level])
        return sums

    def _strides(self, level: int, heights: Grid) -> tuple[int, int]:
        lattice = self.pyramid.levels.lattice(level)
        rows = lattice.latitude_step / heights.latitude_step
        columns = lattice.longitude_step / heights.longitude_step
        return max(1, int(rows + 1e-6)), max(1, int(columns + 1e-6))

    def _add_smooth(self, sums: Array, heights: Grid, level: int, strides: tuple[int, int]) -> None:
        """Add a level's sum: a polynomial in height at sparse nodes, interpolated between them."""
        south, west = self._origin or (heights.south, heights.west)
        firsts = (
            (heights.south - south) / heights.latitude_step,
            (heights.west - west) / heights.longitude_step,
        )
        shift = [round(first) % stride for first, stride in zip(firsts, strides)]
        padded = np.pad(heights.values, [(each, 0) for each in shift], constant_values=np.nan)
        low, high = (_extreme(pick, padded, strides) for pick in (np.fmin, np.fmax))
        steps = heights.latitude_step * strides[0], heights.longitude_step * strides[1]
        south = heights.south - steps[0] - shift[0] * heights.latitude_step
        nodes = Grid(
            low, south, heights.west - steps[1] - shift[1] * heights.longitude_step, *steps
        )
        known = np.isfinite(low)
        cell = self.pyramid.levels.cell(level)
        middle, half = (low + high)[known] / 2, np.maximum((high - low)[known] / 2, 0.002 * cell)
        terms = 2 + int(np.searchsorted([0.03, 0.25, 0.8], half.max() / cell))
        roots = np.cos(np.pi * (np.arange(terms) + 0.5) / terms)
        latitude, longitude = (angles[known] for angles in nodes.nodes())
        beyond = np.abs(latitude) > np.pi / 2
        latitude = np.where(beyond, np.copysign(np.pi, latitude) - latitude, latitude)
        points = np.array([latitude, longitude + np.pi * beyond, *(middle + half * roots[:, None])])
        values = self._sum(points, len(sums), {level: self.rings[level]}, False)
        local = np.einsum(
            "kt,trn->krn", np.linalg.inv(np.vander(roots)), values.reshape(terms, len(sums), -1)
        )

        # Horner's scheme turns powers of (z − middle) / half into powers of z − origin.
        origin = float(middle.mean())
        powers = np.zeros((terms, len(sums), len(middle)))
        for index in range(terms):
            powers = (np.roll(powers, 1, axis=0) - powers * (middle - origin)) / half
            powers[0] += local[index]
        coefficients = np.zeros((terms, len(sums), *nodes.shape))
        coefficients[..., known] = powers
        column = (np.arange(heights.shape[1]) + shift[1]) / strides[1] + 1

        def add(rows: slice) -> None:
            row = (np.arange(rows.start, rows.stop) + shift[0]) / strides[0] + 1
            first = int(row[0]) - 1
            part = stretched(coefficients[..., first : int(row[-1]) + 3, :], row - first, column)
            total = part[-1]
            for coefficient in part[-2::-1]:
                total = total * (heights.values[rows] - origin) + coefficient
            sums[:, rows] += total

        run_chunks(add, slices(heights.shape[0], max(8, 16_000 // heights.shape[1])))

    def _job(
        self, points: Array, count: int, rings: dict[int, Ring], near: bool, whole: bool
    ) -> _Job:
        box = Bounds(points[0].min(), points[0].max(), points[1].min(), points[1].max())
        lattices = [self.pyramid.levels.lattice(level) for level in rings]
        windows = [
            Window.holding(lattice, _reach(box, ring.angle))
            for lattice, ring in zip(lattices, rings.values())
        ]
        return _Job(
            points,
            count,
            whole,
            self._quality.rules,
            self._near if near else None,
            list(rings.values()),
            [window.on(lattice) for window, lattice in zip(windows, lattices)],
            self.pyramid.cells(windows, min(rings)),
        )


def _tile_summed(job: tuple[Integral, Grid, int]) -> Array:
    return job[0]._on_tile(*job[1:])


def _reach(box: Bounds, angle: float) -> Bounds:
    """Unlike `Bounds.grown`, it gives every point its own half turn to each side if need be."""
    poleward = max(abs(box.south), abs(box.north))
    across = math.pi
    if poleward + angle < math.pi / 2:
        across = math.asin(math.sin(angle) / math.cos(poleward))
    south, north = max(box.south - angle, -math.pi / 2), min(box.north + angle, math.pi / 2)
    return Bounds(south, north, box.west - across, box.east + across)


def _extreme(pick: Any, values: Array, strides: tuple[int, int]) -> Array:
    """The lowest or highest of the values whose interpolation uses each sparse node."""
    for stride in strides:
        blocks = pick.reduceat(values, np.arange(0, len(values), stride))
        padded = np.pad(blocks, ((3, 3), (0, 0)), constant_values=np.nan)
        values = pick.reduce([padded[first : first + len(blocks) + 3] for first in range(4)]).T
    return values
