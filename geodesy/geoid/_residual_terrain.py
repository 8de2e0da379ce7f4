"""The residual terrain model (RTM; Forsberg 1984), for what the gravity cells cannot resolve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..constants import MEAN_RADIUS, Array
from ..convolution.kernels import Kernel
from ..convolution.vertical import fill_gaps
from ..grid import Bounds, Grid
from ..heights import BOUGUER_GRADIENT
from ..messages import tr
from ..newton.cell_values import (
    CellRelief,
    _are_points,
    _is_noticeable,
    _roughness,
    block_means,
    divided,
)
from ..newton.effects import Field, residual_terrain
from ..newton.terrain import Terrain
from ..runner import note, stage
from ._region import Region
from ._remove_step import RemoveStep
from .settings import ALWAYS, CELL_MEANS, NEVER, POINT_VALUES, Settings

_REFERENCE_WAVE = 5.0  # gravity cells: under a percent of the shortest wave they hold is left


@dataclass(frozen=True, eq=False)
class ResidualTerrain:
    """`attraction` and `heights` are as the gravity cells see them: at the node, or as a mean."""

    values: str
    heights: Array
    attraction: Array
    at_nodes: Field

    def restored(self, removed: RemoveStep, kernel: Kernel) -> Array:
        """The potential in the window, less the long waves that the model holds already."""
        if removed.field is None:
            return self.at_nodes.potential[removed.window]
        top = removed.field.max_degree
        ideal = kernel.ideal_spectrum(top)
        modelled = np.where(ideal > 0, 1 - kernel.spectrum(top) / np.maximum(ideal, 1e-300), 1)
        potential = removed.filters.apply(
            self.at_nodes.potential,
            lambda n: 1.0 - np.interp(n, np.arange(top + 1), modelled, right=0),
        )
        return potential[removed.window]


def cell_evidence(removed: RemoveStep) -> Array:
    """For each node, five figures that tell what the gravity cells hold."""
    if removed.settings.terrain_step == NEVER:
        return np.zeros((5, *removed.grid.shape))
    means, detail = _relief(removed)
    if not detail.any():
        return np.zeros((5, *removed.grid.shape))
    return np.array([detail, *_roughness(removed.observed, means, detail)])


def cell_values(settings: Settings, evidence: Array) -> str | None:
    """What the cells hold, from `cell_evidence` at any nodes; None if the step is left out."""
    if settings.terrain_step == NEVER:
        return None
    if evidence[0].any() and _is_noticeable(evidence[0]):
        return settings.values or (POINT_VALUES if _are_points(evidence[1:]) else CELL_MEANS)
    if settings.terrain_step == ALWAYS:
        return POINT_VALUES
    note(tr("The gravity cells resolve all of the DEM, so there is no residual terrain."))
    return None


def reference_surface(region: Region, bounds: Bounds) -> Grid:
    """The smooth terrain, for the nodes within `bounds`."""
    grid, terrain = region.grid, region.terrain.without_sea()
    width = grid.longitude_step * np.cos(grid.latitudes).max()
    wavelength = _REFERENCE_WAVE * MEAN_RADIUS * max(grid.latitude_step, width)
    return terrain.smoothed(bounds.grown(terrain.radius / MEAN_RADIUS), wavelength)


def residual_terrain_step(removed: RemoveStep, values: str | None) -> ResidualTerrain | None:
    """For those `cell_values`. The sea floor is too deep to make gravity rough."""
    if values is None:
        return None
    terrain = removed.terrain.without_sea()

    def compute(surface: Grid) -> list[Array]:
        with stage(0, 0.05, tr("Reducing for the terrain.")):
            reference = reference_surface(removed.region, surface.bounds)
        with stage(0.05, 1 if values == POINT_VALUES else 0.25):
            field = residual_terrain(terrain, reference, surface)
        if values == POINT_VALUES:
            return [field.potential, field.attraction]
        # The plate's share of the mean is known from all of the DEM; four points give the rest.
        with stage(0.25, 1):
            quarters = _surface(terrain, divided(surface, 2))
            rest = residual_terrain(terrain, reference, quarters).attraction
        rest -= BOUGUER_GRADIENT * quarters.values
        return [field.potential, field.attraction, block_means(rest, 2)]

    potential, attraction, *rest = removed.at_nodes("residual terrain", compute)
    at_nodes = Field(potential, attraction)
    if values == POINT_VALUES:
        return ResidualTerrain(values, removed.heights, attraction, at_nodes)
    means = _relief(removed)[0]
    return ResidualTerrain(values, means, rest[0] + BOUGUER_GRADIENT * means, at_nodes)


def _relief(removed: RemoveStep) -> Sequence[Array]:
    def compute(surface: Grid) -> list[Array]:
        relief = CellRelief(removed.terrain, surface)
        return [relief.means, relief.detail]

    return removed.at_nodes("relief", compute)


def _surface(terrain: Terrain, nodes: Grid) -> Grid:
    return nodes.with_values(fill_gaps(terrain.surface(nodes).values))
