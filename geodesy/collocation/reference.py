"""The part of an anomaly that a global model and the terrain predict."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from ..atmosphere import atmospheric_gravity
from ..constants import CRUST_DENSITY, MEAN_RADIUS, SEA_DENSITY, Array, G
from ..grid import Bounds, Grid
from ..harmonics.field import AnomalousField, Quantity
from ..interpolation import BICUBIC
from ..newton.effects import bouguer, topography
from ..newton.terrain import DRY_LAND, SEA_FLOOR, Terrain
from ..runner import run_chunks, slices, stage
from ..tiling import Tile, cells_in_memory, in_turn, tiles, whole

# Broader topography floats on its roots, and hardly shows in free-air anomalies.
_COMPENSATED_DEGREE = 180
_EDGE = 0.05
_NODES = 8  # to the shortest wave of the smooth terrain
_BLUR = 2.5  # times shorter is the wave that is halved before sampling, against aliasing
_ALOFT = 1000.0
_TILE = 192
_BYTES_PER_NODE, _HELD_PER_NODE = 300, 40  # of a tile, and of the whole grid meanwhile
_WANTED = [Quantity.ANOMALY]


@dataclass(frozen=True, eq=False)
class _SmoothTerrain:
    """The waves of the terrain up to a degree, and how fast their attraction fades upward.

    `fading` is the height of a plate with the attraction lost in each metre. `rates` are the
    shares that each wave of the `spectrum` loses.
    """

    heights: Grid
    fading: Grid
    density: float
    spectrum: Array
    rates: Array

    @classmethod
    def of(cls, terrain: Terrain, bounds: Bounds, degree: int) -> _SmoothTerrain:
        from scipy.fft import dctn, idctn

        wave = 2 * np.pi / (degree + 1)
        parallel = max(np.cos((bounds.south + bounds.north) / 2), 0.05)
        grid = Grid.covering(bounds.grown(wave), wave / _NODES, wave / _NODES / parallel)

        def sample(tile: tuple[slice, ...]) -> None:
            part = grid.part(*tile)
            blurred = terrain.smoothed(part.bounds, wave * MEAN_RADIUS / _BLUR)
            grid.values[tile] = blurred.sample(part.latitudes[:, None], part.longitudes, margin=1e9)

        run_chunks(sample, list(product(*(slices(count, _TILE) for count in grid.shape))))
        heights = _as_rock(terrain, grid.values)
        north, east = (np.arange(count) / count * _NODES / 2 for count in grid.shape)
        ratio = np.hypot(north[:, None], east)  # of each wave's degree to the last one kept
        sharpen = np.exp2(np.minimum(ratio / _BLUR, 1.0) ** 2)
        kept = dctn(heights) * sharpen * (1 - np.tanh((ratio - 1) / _EDGE)) / 2
        rates = ratio * (degree + 1) / MEAN_RADIUS
        # Like the terrain's own attraction, it lacks the masses beyond the radius.
        rates += _beyond(rates * terrain.radius) / terrain.radius + 2 / MEAN_RADIUS
        level, fading = grid.with_values(idctn(kept)), grid.with_values(idctn(kept * rates))
        return cls(level, fading, _density(terrain), kept, rates)

    def _curvature(self, latitude: Array, longitude: Array, rise: Array) -> Array:
        """What the fading falls short of being linear by, at a height in the air."""
        from scipy.fft import idctn

        levels, total = np.linspace(0.0, rise.max(), 5), np.zeros(rise.shape)
        for index, level in enumerate(levels[1:], 1):
            rest = idctn(self.spectrum * (np.expm1(-self.rates * level) + self.rates * level))
            weight = np.prod([(rise - z) / (level - z) for z in np.delete(levels, index)], axis=0)
            total += weight * self.heights.with_values(rest).sample(
                latitude, longitude, BICUBIC, 1e9
            )
        return total

    def taken_from(
        self,
        attraction: Array,
        cap: Array,
        latitude: Array,
        longitude: Array,
        height: Array,
        ground: Array,
    ) -> Known:
        """What is left of the `attraction` of all the terrain, which if level would have `cap`."""
        level, fading = (
            grid.sample(latitude, longitude, BICUBIC, 1e9) for grid in (self.heights, self.fading)
        )
        rise = height - np.maximum(level, 0.0) + 0 * ground
        plate = level - (height - level) * fading
        aloft = (height - ground > _ALOFT) & (rise > 0)
        if aloft.any():
            plate[aloft] += self._curvature(latitude[aloft], longitude[aloft], rise[aloft])
        plate *= 2 * np.pi * G * self.density
        roughness = np.nan_to_num(np.abs(cap - attraction))
        return Known(attraction - plate, height, rise, roughness, ground)


@dataclass(frozen=True, eq=False)
class Known:
    """What is known of the anomaly at some places without observing it, in m/s².

    `rise` is their height over the smooth terrain, and `roughness` their terrain correction.
    `ground` is the height of the DEM, or of the sea, and NaN beyond it. All but `roughness` are
    NaN where a height is missing.
    """

    anomaly: Array
    height: Array
    rise: Array
    roughness: Array
    ground: Array


class Reference:
    """The model's anomaly plus the attraction of the terrain that the model is too smooth for.

    It holds within `bounds`, at heights above sea level. Without `atmosphere` it compares with
    anomalies that lack that term.
    """

    def __init__(
        self,
        field: AnomalousField | None,
        terrain: Terrain | None,
        bounds: Bounds,
        atmosphere: bool = True,
    ) -> None:
        self.field, self.terrain, self.atmosphere = field, terrain, atmosphere
        self.level = 0.0  # of the ground, where there is no terrain
        degree = max(field.max_degree if field else 0, _COMPENSATED_DEGREE)
        if terrain:
            self._smooth = _SmoothTerrain.of(terrain, bounds, degree)

    def at_points(
        self,
        latitude: Array,
        longitude: Array,
        height: Array | None = None,
        aloft: ArrayLike = False,
    ) -> Known:
        """At `height`: by default on the terrain, or at sea level if there is none.

        The DEM is bent to meet a point near it, unless that is `aloft`.
        """
        if self.terrain is None:
            known = _level(np.zeros(latitude.shape) if height is None else height)
        else:
            stations = self.terrain.stations(latitude, longitude, height).in_air(aloft)
            with stage(0.0, 0.8):
                effect = bouguer(self.terrain, stations)
            places = latitude, longitude, stations.height, stations.surface
            known = self._smooth.taken_from(effect.attraction, effect.cap, *places)
        return self._with_model(
            known, lambda field: field.at_points(latitude, longitude, known.height, _WANTED)
        )

    def on_grid(self, grid: Grid, level: float = 0.0) -> Known:
        """On the terrain, or at the height `level` if there is none; in tiles if it is large."""
        room = cells_in_memory(_BYTES_PER_NODE, _HELD_PER_NODE * grid.values.size)
        if grid.values.size <= room:
            return self._on_tile(grid, level)
        anomaly, height, rise, roughness = np.empty((4, *grid.shape))

        def fill(tile: Tile) -> None:
            part = self._on_tile(grid.part(*tile.core), level)
            anomaly[tile.core], height[tile.core] = part.anomaly, part.height
            rise[tile.core], roughness[tile.core] = part.rise, part.roughness

        in_turn(fill, tiles(grid, whole(grid), 0.0, room))
        return Known(anomaly, height, rise, roughness, height)

    def _on_tile(self, grid: Grid, level: float) -> Known:
        if self.terrain is None:
            known = _level(np.full(grid.shape, level))
        else:
            with stage(0.0, 0.1):
                surface = self.terrain.surface(grid)
                cap = _cap(self.terrain, surface)
            with stage(0.1, 0.8):
                # By the same rule as at stations, so that its errors cancel.
                attraction = topography(self.terrain, surface, fine=True).attraction
            places = grid.latitudes[:, None], grid.longitudes, surface.values, surface.values
            known = self._smooth.taken_from(attraction, cap, *places)
        return self._with_model(known, lambda field: field.on_grid(grid, known.height, _WANTED))

    def _with_model(
        self, known: Known, synthesise: Callable[[AnomalousField], list[Array]]
    ) -> Known:
        if self.field is None:
            return known
        with stage(0.8 if self.terrain else 0.0, 1.0):
            anomaly = known.anomaly + synthesise(self.field)[0]
        lacking = 0.0 if self.atmosphere else atmospheric_gravity(known.height)
        return replace(known, anomaly=anomaly - lacking)


def _beyond(phase: Array) -> Array:
    """The integral of J0(phase t) / t² from 1 to infinity."""
    from scipy.special import itj0y0, j0, j1

    near = np.minimum(phase, 20.0)
    close = j0(near) - near * (1 + j1(near) - itj0y0(near)[0])
    return np.where(phase < 20, close, -j1(phase) / np.maximum(phase, 20.0))


def _level(height: Array) -> Known:
    return Known(0.0 * height, height, 0.0 * height, np.zeros(height.shape), height)


def _cap(terrain: Terrain, surface: Grid) -> Array:
    """The attraction of level ground out to the terrain's radius, to 0.1 mGal."""
    heights = surface.values
    if terrain.below_zero == SEA_FLOOR and np.any(heights == 0):
        heights = replace(terrain, below_zero=DRY_LAND).surface(surface).values
    curved = 1 + terrain.radius / (2 * MEAN_RADIUS) - np.abs(heights) / (2 * terrain.radius)
    return 2 * np.pi * G * _density(terrain) * _as_rock(terrain, heights) * curved


def _as_rock(terrain: Terrain, heights: Array) -> Array:
    """With the sea pressed into the rock that would weigh as much."""
    share = SEA_DENSITY / _density(terrain) if terrain.below_zero == SEA_FLOOR else 0.0
    return heights - share * np.minimum(heights, 0.0)


def _density(terrain: Terrain) -> float:
    return terrain.density if isinstance(terrain.density, (int, float)) else CRUST_DENSITY
