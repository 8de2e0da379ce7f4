"""Whether gridded gravity holds values at the cells' centres or means over them.

It matters where the DEM is finer than the grid: a point value follows the ground under the centre.
"""

from __future__ import annotations

import numpy as np

from ..constants import Array
from ..grid import Grid
from ..heights import BOUGUER_GRADIENT
from ..messages import tr
from ..runner import note
from ._windows import lattice_of
from .terrain import Terrain

_NOTICEABLE_DETAIL = 5.0  # m: half a mGal
_PLATE_SHARE_OF_POINTS = 0.4


class CellRelief:
    """`means` are the cells' mean heights; `detail` is how far each centre lies above what they
    imply. `surface` holds the heights at the centres, with no gaps.
    """

    def __init__(self, terrain: Terrain, surface: Grid) -> None:
        from scipy.ndimage import laplace

        lattice = lattice_of(terrain.dem)
        ratio = max(
            surface.latitude_step / lattice.latitude_step,
            surface.longitude_step / lattice.longitude_step,
        )
        parts = min(round(ratio), 5)
        self.means, self.detail = surface.values, np.zeros(surface.shape)
        if parts >= 2 and min(surface.shape) > 1:
            means = block_means(terrain.surface(divided(surface, parts)).values, parts)
            self.means = means = np.where(np.isnan(means), surface.values, means)
            curvature = laplace(np.pad(means, 1, "reflect", reflect_type="odd"))[1:-1, 1:-1]
            self.detail = surface.values - means + curvature * (1 - 1 / parts**2) / 24

    @property
    def noticeable(self) -> bool:
        return _is_noticeable(self.detail)

    def followed_by(self, gravity: Array) -> bool:
        """Point values follow the `detail` as a plate would; cell means do not."""
        return _are_points(_roughness(gravity, self.means, self.detail))


def _is_noticeable(detail: Array) -> bool:
    return bool(np.quantile(np.abs(detail), 0.995) > _NOTICEABLE_DETAIL)


def _roughness(gravity: Array, means: Array, detail: Array) -> Array:
    from scipy.ndimage import laplace

    return np.array([laplace(each) for each in (gravity, detail, means, laplace(means))])


def _are_points(rough: Array) -> bool:
    """From the `_roughness` at any nodes."""
    rough = rough[:, np.isfinite(rough[0])]
    slope = np.linalg.lstsq(rough[1:].T, rough[0], rcond=1e-6)[0][0] if rough.size else 0.0
    if slope > _PLATE_SHARE_OF_POINTS * BOUGUER_GRADIENT:
        note(tr("The gravity cells follow the DEM at their centres: taken as point values."))
        return True
    note(tr("The gravity cells do not follow the DEM at their centres: taken as cell means."))
    return False


def divided(grid: Grid, parts: int) -> Grid:
    """Each cell cut into `parts` by `parts`."""
    steps, box = (grid.latitude_step / parts, grid.longitude_step / parts), grid.bounds
    shape = (grid.shape[0] * parts, grid.shape[1] * parts)
    return Grid(
        np.broadcast_to(0.0, shape), box.south + steps[0] / 2, box.west + steps[1] / 2, *steps
    )


def block_means(values: Array, parts: int) -> Array:
    """The mean of each `parts` by `parts` cells: the way back from `divided`."""
    return values.reshape(len(values) // parts, parts, -1, parts).mean(axis=(1, 3))
