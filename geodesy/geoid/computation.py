"""From a gravity grid, the terrain and a global model to geoid and quasigeoid."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..constants import Array
from ..convolution.integrals import result_window, warn_of_short_cap
from ..grid import Bounds, Grid
from ..harmonics.field import AnomalousField
from ..harmonics.model import GravityModel
from ..limits import check_grid
from ..messages import InputError, tr
from ..newton.terrain import Terrain
from ..plausibility import check_anomalies
from ..runner import stage, warn
from ..tiling import Window, cells_in_memory, tell_if_over
from ._agreement import check_agreement
from ._choice import Choice, Residuals, Wishes, chosen, solver_of
from ._in_tiles import in_tiles
from ._power import white_noise
from ._region import Region
from ._remove_step import RemoveStep
from ._residual_terrain import cell_evidence, cell_values
from ._restore_step import restored
from .settings import Settings, Weights
from .solution import Solution

BYTES_PER_CELL = 900

_TILED_BYTES_PER_CELL = 150  # of the whole grid, at the peak between two passes
_HELD_PER_CELL = 60  # and during a pass


def compute_geoid(
    gravity: Grid,
    terrain: Terrain,
    model: GravityModel | None = None,
    extent: Bounds | None = None,
    settings: Settings | None = None,
    with_error: bool = False,
    gravity_error: Array | None = None,
) -> Solution:
    """Geoid and quasigeoid on the nodes of `gravity` that lie in `extent`, or on all.

    `gravity` holds free-air anomalies or disturbances on the terrain's surface, in m/s², and should
    reach one cap radius beyond the extent. The results are in the model's tide system.
    `gravity_error` is the standard error of each of its nodes, if that is known. A grid that is too
    large for the `allowed_memory` is worked in tiles.
    """
    wishes = Wishes(settings or Settings.of(), with_error, gravity_error)
    window = result_window(gravity, extent)
    with stage(0, 0.03):
        region = _checked_region(
            gravity, window, terrain, model, wishes.named, _tile_cells(gravity, model)
        )
    if region.tile_cells:
        with stage(0.03, 1):
            return in_tiles(region, wishes)
    with stage(0.03, 0.6):
        removed, solver, choice = _solved(region, wishes)
    with stage(0.6, 1):
        return restored(removed, solver, choice)


def _tile_cells(gravity: Grid, model: GravityModel | None) -> float | None:
    """None if all fits at once. Without a model the cap holds the whole grid, so it must."""
    count = gravity.values.size
    if model is None or count <= cells_in_memory(BYTES_PER_CELL):
        return None
    return cells_in_memory(BYTES_PER_CELL, _HELD_PER_CELL * count)


def _checked_region(
    gravity: Grid,
    window: Window,
    terrain: Terrain,
    model: GravityModel | None,
    named: Settings,
    tile_cells: float | None = None,
) -> Region:
    settings = named.completed(model.max_degree if model else None)
    check_grid(*gravity.shape, _TILED_BYTES_PER_CELL if tile_cells else BYTES_PER_CELL)
    if tile_cells:
        tell_if_over(_TILED_BYTES_PER_CELL * gravity.values.size)
    check_anomalies(gravity.values, tr("The gravity raster"))
    if model is None:
        warn(
            tr(
                "Without a global model the long wavelengths are missing: the result can be off by "
                "tens of metres, and tilted. Only its short wavelengths are right."
            )
        )
    if settings.cap and settings.cap < math.pi and settings.weights != Weights.FROM_DATA:
        warn_of_short_cap(gravity, settings.cap, window)
    field = AnomalousField.of(model, settings.ellipsoid) if model else None
    region = Region(gravity, window, terrain, field, settings, tile_cells)
    region.check_cover()
    return region


def _solved(region: Region, wishes: Wishes) -> tuple[RemoveStep, Any, Choice]:
    """The whole region at once, as far as its kernel."""
    with stage(0, 0.25):
        removed = RemoveStep(region)
    check_agreement(removed)
    with stage(0.25, 0.3):
        values = cell_values(region.settings, cell_evidence(removed))
    with stage(0.3, 0.8):
        solver = solver_of(region.settings)(removed, values)
    with stage(0.8, 1):
        solver.solved()
    residuals = None
    if wishes.need_residuals(region):
        white = white_noise(solver.on_terrain, region.heights)
        residuals = Residuals(white, solver.integrand, removed.observed - removed.plate)
    power = float(np.nanmean(removed.observed**2))
    return removed, solver, chosen(region, wishes, power, residuals)


def known_errors(errors: Array, gravity: Grid, name: str) -> Array:
    """`errors` at the nodes of `gravity`, with the largest of them where there is none."""
    lacking = np.isnan(errors) & np.isfinite(gravity.values)
    if np.isnan(errors).all():
        raise InputError(tr("{name} has no values in the area to compute.").format(name=name))
    if lacking.any():
        text = tr("{name} has no value in {count:,} gravity cells, which get its largest.")
        warn(text.format(name=name, count=lacking.sum()))
    return np.nan_to_num(errors, nan=float(np.nanmax(errors)))
