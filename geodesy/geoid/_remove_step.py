"""The remove step of all three methods: gravity on the terrain, less model and atmosphere."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..atmosphere import atmospheric_gravity
from ..constants import MEAN_RADIUS, Array
from ..convolution.integrals import disturbing_potential
from ..convolution.kernels import HOTINE, Kernel
from ..convolution.series import Series
from ..convolution.vertical import Filters, fill_gaps
from ..grid import Grid
from ..harmonics.field import AnomalousField, Quantity
from ..heights import BOUGUER_GRADIENT
from ..messages import tr
from ..newton._windows import stretched
from ..runner import stage
from ..tiling import Tile, whole
from ._region import Region
from .solution import Term


class RemoveStep:
    """Arrays named for gravity cover `grid`; potentials and results cover `window` of it.

    `grid` is the whole region's, or a `tile` of it. `heights` are above sea level and `altitudes`
    above the ellipsoid.
    """

    def __init__(self, region: Region, tile: Tile | None = None) -> None:
        tile = tile or Tile(region.window, whole(region.grid))
        self.region, self.tile, self.window = region, tile, tile.inner
        self.grid = gravity = region.grid.part(*tile.outer)
        self.result, settings = region.grid.part(*tile.core), region.settings
        self.terrain, self.field, self.settings = region.terrain, region.field, settings
        self.ellipsoid, self.hotine = settings.ellipsoid, settings.kind == HOTINE
        self.cap = settings.cap or math.pi
        self.off_dem, self.heights, self.gaps = (
            each[tile.outer] for each in (region.off_dem, region.heights, region.gaps)
        )
        self.surface_gamma = self._gamma(self.heights[self.window])
        self.geoid_gamma = self._gamma(0.0)
        self.sea_level, potential, self.model_gravity = self.at_nodes("model", self._synthesised)
        self.model_potential = potential[self.window] - self._central(self.heights[self.window])
        self.altitudes = self.heights + self.sea_level
        if not self.hotine:
            excess = 2 * self.w0_excess / (MEAN_RADIUS + self.heights)
            self.model_gravity = self.model_gravity + excess
        self.air = np.zeros(gravity.shape)
        if settings.atmosphere and not settings.atmosphere_applied:
            self.air = atmospheric_gravity(self.heights)
        self.observed = np.where(self.gaps, np.nan, gravity.values + self.air - self.model_gravity)

    @cached_property
    def filters(self) -> Filters:
        return Filters(self.grid, self.ellipsoid)

    def at_nodes(self, name: str, compute: Callable[[Grid], Sequence[Array]]) -> Sequence[Array]:
        """See `Region.at_nodes`."""
        return self.region.at_nodes(name, self.tile.outer, compute)

    @property
    def w0_excess(self) -> float:
        return (self.settings.w0 or 0.0) - self.ellipsoid.surface_potential

    def filled(self, residual: Array, reduced: Array | float = 0.0) -> Array:
        """Gaps get the terrain's plate, and the rest of the residual from their rims, fading.

        `reduced` is the part of the terrain's attraction that `residual` has lost already.
        """
        if not self.gaps.any():
            return residual
        plate = self.plate - reduced
        return plate + fill_gaps(residual - plate) * self.region.rims[0][self.tile.outer]

    @cached_property
    def plate(self) -> Array:
        """The attraction of the terrain that the model lacks, as a Bouguer plate."""
        degree = self.region.degree
        modelled = self.filters.apply(self.heights, lambda n: np.exp(-((n / degree) ** 4)))
        return BOUGUER_GRADIENT * (self.heights - modelled)

    def anomaly(self, residual: Array) -> Grid:
        """The free-air anomalies that a residual stands for, whichever kind was given.

        They lack the atmospheric term, as the separation of geoid and quasigeoid needs.
        """
        gravity = residual + self.model_gravity
        if self.settings.atmosphere:
            gravity = gravity - atmospheric_gravity(self.heights / 2)
        if self.hotine:
            gravity = gravity - 2 * self.geoid_gamma.mean() * self.sea_level / MEAN_RADIUS
        return self.grid.with_values(gravity)

    def integrate(self, fields: list[Array], kernel: Kernel) -> list[Array]:
        """The potential of each field, taken to lie on the ellipsoid."""
        used = [field for field in fields if field.any()] or fields
        found = iter(disturbing_potential(self.grid, used, kernel, self.window, self.ellipsoid))
        return [next(found) if field.any() else np.zeros(self.result.shape) for field in fields]

    def on_surface(self, series: Series, potentials: list[Array]) -> Array:
        """The potential at each node's own level, from `integrate` of the series' powers."""
        heights = self.heights[self.window]
        total = replace(series, powers=potentials).at(heights)
        return total * (1 + (heights + self.sea_level[self.window]) / MEAN_RADIUS)

    def model_at(self, altitude: Array | float, field: AnomalousField | None = None) -> Array:
        """The model's potential in the window, without its zero-degree term."""
        field = field or self.field
        if field is None:
            return np.zeros(self.result.shape)
        return field.band(1).on_grid(self.result, altitude, [Quantity.POTENTIAL])[0]

    def terms(self, potentials: list[tuple[str, str, Array]], on_surface: bool) -> list[Term]:
        """Bruns's formula for each (name, label, potential), and then the zero-degree term."""
        gamma = self.surface_gamma if on_surface else self.geoid_gamma
        terms = [self.term(name, label, value / gamma) for name, label, value in potentials]
        if not self.settings.zero_degree:
            return terms
        potential = self._central(self.heights[self.window] * on_surface) - self.w0_excess
        return [*terms, self.term("zero_degree", tr("Zero-degree term"), potential / gamma)]

    def term(self, name: str, label: str, values: Array | float) -> Term:
        """A part of the result."""
        values = np.where(self.off_dem[self.window], np.nan, values)
        return Term(name, label, self.result.with_values(values))

    def gravity_term(self, name: str, label: str, values: Array) -> Term:
        return Term(name, label, self.grid.with_values(values))

    def _synthesised(self, surface: Grid) -> list[Array]:
        """The model's geoid, and its potential and gravity on the terrain."""
        field = self.field
        if field is None:
            return [np.zeros(surface.shape)] * 3
        # A metre in the geoid is a few µGal in the model's gravity, so every few nodes will do.
        stride = max(1, int(math.pi / 720 / surface.latitude_step))
        sparse = surface.part(slice(0, None, stride), slice(0, None, stride))
        has_room = sparse.latitudes[-1] + sparse.latitude_step < math.pi / 2
        sparse = sparse.with_values(np.pad(sparse.values, ((0, int(has_room)), (0, 1))))
        with stage(0, 0.1):
            (geoid,) = field.band(0, 180).on_grid(sparse, 0.0, [Quantity.HEIGHT_ANOMALY])
        rows, columns = (np.arange(count) / stride for count in surface.shape)
        sea_level = stretched(geoid, rows, columns, cubic=False)
        quantities = [Quantity.POTENTIAL, Quantity.DISTURBANCE if self.hotine else Quantity.ANOMALY]
        with stage(0.1, 1):
            return [sea_level, *field.on_grid(surface, surface.values + sea_level, quantities)]

    def _central(self, heights: Array) -> Array | float:
        if self.field is None:
            return 0.0
        radius = self.ellipsoid.to_spherical(self.result.latitudes[:, None], 0.0)[1]
        return self.field.excess_gm / (radius + heights + self.sea_level[self.window])

    def _gamma(self, heights: Array | float) -> Array:
        latitude = self.result.latitudes[:, None]
        gamma = self.ellipsoid.normal_gravity(latitude)
        gradient = self.ellipsoid.normal_gravity_gradient(latitude)
        return gamma + heights * (gradient + 3 * gamma * heights / MEAN_RADIUS**2)
