"""Deflections of the vertical on the ground, from gravity, the terrain and a global model.

They are the slopes of the same three potentials that the quasigeoid is the sum of: the model's,
Vening Meinesz's integral of the residuals at the point's own level, and the residual terrain's.
Heiskanen and Moritz (1967), sections 2-22 and 8-9; Forsberg (1984).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import MEAN_RADIUS, Array
from ..convolution.integrals import result_window, vening_meinesz
from ..convolution.kernels import Kernel
from ..grid import Bounds, Grid
from ..harmonics.field import AnomalousField
from ..harmonics.functionals import Evaluation, Functional
from ..harmonics.model import GravityModel
from ..interpolation import BICUBIC
from ..messages import InputError, tr
from ..newton.effects import residual_terrain
from ..newton.terrain import Stations, Terrain
from ..runner import stage
from ._choice import Wishes
from ._remove_step import RemoveStep
from ._residual_terrain import ResidualTerrain, reference_surface
from .computation import _checked_region, _solved
from .settings import ALWAYS, REMOVE_RESTORE, STOKES_HELMERT, Settings

_STENCIL = 3  # cells around the points
_STEP = 2.0  # m, of the differences of the terrain's potential


@dataclass(frozen=True, eq=False)
class Deflections:
    """Each has the rows ξ = Φ − φ and η = (Λ − λ) cos φ, in radians; NaN off the data.

    They are Helmert's: the angles between the plumb line and the ellipsoid's normal.
    """

    model: Array
    gravity: Array
    terrain: Array

    @property
    def total(self) -> Array:
        return self.model + self.gravity + self.terrain


def surface_deflections(
    gravity: Grid,
    terrain: Terrain,
    stations: Stations,
    model: GravityModel | None = None,
    settings: Settings | None = None,
) -> Deflections:
    """At `Terrain.stations` on or near the ground. `gravity` is as for `compute_geoid`."""
    named = replace(settings or Settings.of(), terrain_step=ALWAYS)
    at = stations.latitude, stations.longitude
    inside = stations.valid & np.isfinite(gravity.with_values(np.zeros(gravity.shape)).sample(*at))
    if not inside.any():
        raise InputError(
            tr("No point lies on both the gravity and the DEM. Check each layer's CRS.")
        )
    at, height = (at[0][inside], at[1][inside]), stations.height[inside]
    box = Bounds.around(*at).grown(_STENCIL * max(gravity.latitude_step, gravity.longitude_step))
    window = result_window(gravity, box.intersection(gravity.bounds))
    named = replace(named, method=REMOVE_RESTORE) if named.method == STOKES_HELMERT else named
    with stage(0, 0.55):
        region = _checked_region(gravity, window, terrain, model, named)
        removed, solver, choice = _solved(region, Wishes(named))
    kernel = choice.kernel
    parts = np.full((3, 2, len(inside)), np.nan)
    parts[0][:, inside] = _of_model(removed, *at, height)
    with stage(0.55, 0.75, tr("Integrating.")):
        slopes = [
            [
                part.sample(*at, BICUBIC, 0.5)
                for part in vening_meinesz(
                    gravity.with_values(power), kernel, window, removed.ellipsoid
                )
            ]
            for power in solver.series.powers
        ]
        parts[1][:, inside] = replace(solver.series, powers=list(np.array(slopes))).at(height)
    with stage(0.75, 1):
        parts[2][:, inside] = _of_terrain(
            removed, solver.rtm, kernel, *at, stations.surface[inside], height
        )
    return Deflections(*parts)


def _of_model(removed: RemoveStep, latitude: Array, longitude: Array, height: Array) -> Array:
    """With the curvature of the normal plumb line, 0.17″ sin 2φ for each kilometre of height."""
    if removed.field is None:
        north, up = removed.ellipsoid.normal_gravity_vector(latitude, height)
        return np.array([north / up, 0 * height])
    field: AnomalousField = removed.field
    evaluation = Evaluation(field, above_sea=True)
    return np.array(
        evaluation.at_points(latitude, longitude, height, [Functional.XI, Functional.ETA])
    )


def _of_terrain(
    removed: RemoveStep,
    rtm: ResidualTerrain | None,
    kernel: Kernel,
    latitude: Array,
    longitude: Array,
    ground: Array,
    height: Array,
) -> Array:
    """The slopes of the residual terrain's potential, less its waves that the model holds."""
    if rtm is None:
        return np.zeros((2, len(height)))
    terrain, ellipsoid = removed.terrain.without_sea(), removed.ellipsoid
    steps = _STEP * np.array([[1, -1, 0, 0], [0, 0, 1, -1]])[..., None]
    north = latitude + steps[0] / ellipsoid.meridian_radius(latitude)
    east = longitude + steps[1] / (ellipsoid.prime_vertical_radius(latitude) * np.cos(latitude))
    # A point on the ground feels the DEM as it is there, whatever its own height.
    level = np.where(np.abs(height - ground) <= terrain.tolerance, ground, height)
    around = terrain.stations(north, east, np.tile(level, 4), tolerance=-1.0)
    reference = reference_surface(removed.region, removed.grid.bounds)
    potential = residual_terrain(terrain, reference, around, fine=True).potential
    modelled = removed.result.with_values(
        rtm.at_nodes.potential[removed.window] - rtm.restored(removed, kernel)
    )
    potential = potential.reshape(north.shape) - modelled.sample(north, east, BICUBIC, 0.5)
    gamma = ellipsoid.normal_gravity(latitude, height) * (1 + height / MEAN_RADIUS)
    return (potential[1::2] - potential[::2]) / (2 * _STEP * gamma)
