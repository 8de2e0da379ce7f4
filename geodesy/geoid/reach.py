"""The part of a gravity raster that a result needs."""

from __future__ import annotations

from typing import Any

from ..grid import Bounds, Grid
from ..harmonics.model import GravityModel
from ..limits import check_grid
from ..messages import InputError, tr
from .computation import _TILED_BYTES_PER_CELL
from .settings import Settings

_SPARE_CELLS = 4


def within_reach(
    raster: Any, extent: Bounds | None, model: GravityModel | None, settings: Settings
) -> Grid:
    """`raster` has a `name`, a `lattice` and `grid(bounds)`."""
    lattice, cap = raster.lattice, settings.reach(model.max_degree if model else None)
    spare = _SPARE_CELLS * max(lattice.latitude_step, lattice.longitude_step)
    reach = extent.grown(cap + spare) if extent else None
    rows, columns = lattice.window(reach or lattice.bounds)
    check_grid(rows.stop - rows.start, columns.stop - columns.start, _TILED_BYTES_PER_CELL)
    gravity: Grid = raster.grid(reach)
    if min(gravity.shape) < 4:
        raise InputError(
            tr("{name} has too few cells in the area to compute.").format(name=raster.name)
        )
    return gravity
