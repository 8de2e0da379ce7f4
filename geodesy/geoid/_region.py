"""All of the gravity grid: its heights and gaps, and what its tiles have in common."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..constants import Array
from ..convolution.vertical import fill_gaps
from ..grid import Grid
from ..harmonics.field import AnomalousField
from ..messages import InputError, tr
from ..newton.terrain import Terrain
from ..runner import warn
from ..tiling import Scratch, Window, common, in_turn, tiles, whole
from .settings import Settings


class Region:
    """`window` is the result's. `heights` are above sea level, and have no gaps.

    With `tile_cells`, the grid is worked in tiles of that size.
    """

    def __init__(
        self,
        gravity: Grid,
        window: Window,
        terrain: Terrain,
        field: AnomalousField | None,
        settings: Settings,
        tile_cells: float | None = None,
    ) -> None:
        self.grid, self.window, self.terrain, self.field = gravity, window, terrain, field
        self.settings, self.tile_cells = settings, tile_cells
        self.degree = field.max_degree if field else 100
        surface = terrain.surface(gravity).values
        self.off_dem = np.isnan(surface)
        self.heights = fill_gaps(surface)
        self.level = float(self.heights.mean())
        self.gaps = np.isnan(gravity.values) | self.off_dem
        self._made: dict[Any, Any] = {}
        self._scratch = Scratch(gravity.shape)

    def check_cover(self) -> None:
        off_dem, window = self.off_dem, self.window
        if off_dem[window].all():
            raise InputError(
                tr("The DEM does not overlap the area to compute. Check the CRS of each layer.")
            )
        if off_dem.any():
            warn(
                tr(
                    "The DEM does not reach {count:,} gravity cells, which are left out; {empty:,} "
                    "cells of the result stay empty. Give a DEM that covers the gravity raster."
                ).format(count=off_dem.sum(), empty=off_dem[window].sum())
            )
        if self.gaps.all():
            raise InputError(
                tr("No cell has both gravity and a height. Check that the layers overlap.")
            )
        gaps = self.gaps & ~off_dem
        if gaps.any():
            warn(
                tr(
                    "{count:,} gravity cells ({share:.1f} %) are empty, {inside:,} of them inside "
                    "the result. They are filled from the model, the terrain and their neighbours, "
                    "so the result is less accurate in and around them."
                ).format(count=gaps.sum(), share=100 * gaps.mean(), inside=gaps[window].sum())
            )

    def once(self, name: str, make: Callable[[], Any]) -> Any:
        if name not in self._made:
            self._made[name] = make()
        return self._made[name]

    def at_nodes(
        self, name: str, part: Window, compute: Callable[[Grid], Sequence[Array]]
    ) -> Sequence[Array]:
        """Fields on `part` that `compute` finds node by node, from a grid of their heights.

        Tiles overlap and are gone through several times, so each node's values are kept.
        """
        surface = self.grid.with_values(self.heights)
        if self.tile_cells is None:
            return self.once(name, lambda: compute(surface))
        blocks = tiles(self.grid, whole(self.grid), 0.0, self.tile_cells / 2)

        def keep(number: int) -> None:
            fields = compute(surface.part(*blocks[number].core))
            for index, values in enumerate(fields):
                self._scratch.write((name, index), blocks[number].core, values)
            self._made[name, number] = self._made[name] = len(fields)

        needed = [number for number, block in enumerate(blocks) if common(block.core, part)]
        in_turn(keep, [number for number in needed if (name, number) not in self._made])
        return [self._scratch.read((name, index), part) for index in range(self._made[name])]

    @cached_property
    def rims(self) -> tuple[Array, Array]:
        """The share of a gap's rim that each node gets, and its distance from it in radians."""
        from scipy.ndimage import distance_transform_edt

        if not self.gaps.any():
            return np.ones((1, 1)), np.zeros((1, 1))
        width = self.grid.longitude_step * math.cos(self.grid.latitudes.mean())
        distance = distance_transform_edt(self.gaps, (self.grid.latitude_step, width))
        reach = max(1 / self.degree, 2 * self.grid.latitude_step)
        kind = np.float32 if self.tile_cells else float
        return np.exp(-((distance / reach) ** 2)).astype(kind), distance.astype(kind)

    def empty_result(self) -> Grid:
        """The result's nodes: zero, and NaN where there is no DEM."""
        return self.grid.part(*self.window).with_values(
            np.where(self.off_dem[self.window], np.nan, 0.0)
        )
