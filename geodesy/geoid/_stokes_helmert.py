"""The Stokes-Helmert method. Kingdon (2012), chapter 1.

The topography is condensed onto the geoid and the atmosphere moved inside it. In that space the
anomalies are continued down by Poisson's integral, and Stokes's integral gives the cogeoid.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from ..atmosphere import atmospheric_potential
from ..constants import MEAN_RADIUS, MGAL, Array
from ..convolution.kernels import Kernel
from ..convolution.least_squares import Modification
from ..convolution.vertical import Filters, Upward
from ..grid import Grid
from ..messages import tr
from ..newton._windows import resampled
from ..newton.effects import Condensation, condensation
from ..newton.terrain import Terrain
from ..runner import note, stage, warn
from ._parts import Parts, at_nodes, reduced, removed_terms
from ._remove_step import RemoveStep
from ._residual_terrain import residual_terrain_step
from .settings import CELL_MEANS, Settings
from .solution import Term

_LEAST_RADIUS = 600e3
_TOLERANCE = 0.05 * MGAL
_NOTICEABLE = 0.5 * MGAL
_MOST_ITERATIONS = 20
_STALLED = 0.9


class StokesHelmert:
    """Once it is `solved`, `integrand` is the residual Helmert gravity on the geoid.

    Its steps are the iterations of the downward continuation, which starts from `on_terrain`.
    """

    def __init__(self, removed: RemoveStep, values: str | None) -> None:
        self._removed, heights = removed, np.maximum(removed.heights, 0)
        terrain = replace(removed.terrain, radius=max(removed.terrain.radius, _LEAST_RADIUS))
        with stage(0, 0.35):
            self._rtm = rtm = residual_terrain_step(
                removed, values if values == CELL_MEANS else None
            )
        self._residual = at_nodes(reduced(removed, rtm)[0], rtm)

        def condensed(surface: Grid) -> list[Array]:
            note(tr("Condensing the topography."))
            origin = removed.region.grid.south, removed.region.grid.west
            return list(vars(condensation(replace(terrain, origin=origin), surface)).values())

        with stage(0.35, 0.92):
            self._effects = effects = Condensation(*removed.at_nodes("condensation", condensed))
        with stage(0.92, 1):
            sparse = removed.region.once("reference", lambda: _reference(removed, terrain))
        self._reference_potential, self._reference_gravity = (
            resampled(each, removed.grid) for each in sparse
        )
        self._secondary = 0 * heights if removed.hotine else effects.secondary
        self.on_terrain = self._residual + effects.direct + self._secondary
        self._upward = Upward(removed.filters, heights)

    def misfits(self) -> Iterator[Array]:
        """What each step leaves, for `steps_needed`, until that is nothing to speak of."""
        for _, residual in _jacobi(self._upward, self.on_terrain):
            yield residual
            if _size(residual) < _TOLERANCE / 4:
                return

    @staticmethod
    def steps_needed(sizes: Iterable[float], settings: Settings) -> int:
        """From the RMS of the `misfits` over all tiles: until only noise is left."""
        before, iteration, size = math.inf, 0, 0.0
        for iteration, size in enumerate(sizes):  # noqa: B007
            if size < _TOLERANCE or size > _STALLED * before:
                break
            before = size
        _tell(iteration, size)
        return iteration

    def solved(self, steps: int | None = None) -> StokesHelmert:
        removed, effects, helmert = self._removed, self._effects, self.on_terrain
        note(tr("Continuing downward."))
        last: deque[tuple[Array, Array]] = deque(maxlen=1)

        def sizes() -> Iterator[float]:
            for state in _jacobi(self._upward, helmert):
                last.append(state)
                yield _size(state[1])

        if steps is None:
            self.steps_needed(sizes(), removed.settings)
        else:
            last.extend(islice(_jacobi(self._upward, helmert), steps + 1))
        solved, unexplained = last.pop()
        with stage(1, 1):
            self._drop = (
                self._upward.integral(solved) + np.minimum(removed.heights, 0) * self._residual
            )
        on_geoid = solved + unexplained
        self.integrand = on_geoid - self._reference_gravity
        self._gravity = [
            ("direct", tr("Direct topographic effect"), effects.direct),
            ("secondary", tr("Secondary indirect topographic effect"), self._secondary),
            ("continuation", tr("Downward continuation"), on_geoid - helmert),
            ("reference", tr("Condensation of the model"), self._reference_gravity),
            ("residual", tr("Residual"), self.integrand),
        ]
        return self

    def restored(self, kernel: Kernel, modification: Modification | None) -> Parts:
        removed, effects, window = self._removed, self._effects, self._removed.window
        heights = np.maximum(removed.heights[window], 0)
        with stage(0, 0.7, tr("Integrating.")):
            (integral,) = removed.integrate([self.integrand], kernel)
        with stage(0.7, 1):
            model = removed.model_at(removed.sea_level[window])
        drop, helmert_model = self._drop[window], self._reference_potential[window]
        if not removed.hotine:
            drop = drop + 2 * heights * (integral + helmert_model) / MEAN_RADIUS

        def terms(on_top: bool) -> list[Term]:
            own = removed.model_potential if on_top else model
            potentials = [
                ("model", tr("Reference field in Helmert's space"), own + helmert_model),
                ("integral", tr("Integral of the residuals"), integral),
            ]
            indirect = effects.primary[window] * removed.geoid_gamma
            if on_top:
                potentials.append(("continuation", tr("Upward continuation"), -drop))
                indirect = effects.potential[window]
            potentials.append(("indirect", tr("Primary indirect topographic effect"), -indirect))
            if removed.settings.atmosphere:
                air = atmospheric_potential(heights * on_top)
                potentials.append(("atmosphere", tr("Atmosphere"), air))
            return removed.terms(potentials, on_top)

        gravity = removed_terms(removed, None)
        gravity += [removed.gravity_term(*each) for each in self._gravity]
        values = self._rtm.values if self._rtm else None
        return Parts(terms(True), terms(False), gravity, self._residual, values)


def _reference(removed: RemoveStep, terrain: Terrain) -> tuple[Grid, Grid]:
    """What condensation adds to the long waves of potential and gravity on the geoid.

    Both are summed above all summits, where they are smooth, and brought down by their spectrum.
    """
    region = removed.region
    degree = 7 / 3 * math.pi / removed.cap if removed.cap < 0.2 else 280
    step = max(math.pi / (8 * degree), removed.grid.latitude_step)
    box = region.grid.bounds.grown(6 / degree)
    sparse = Grid.covering(box, step, step / max(math.cos(region.grid.latitudes.mean()), 0.1))
    height = region.heights.max() + min(step * MEAN_RADIUS, 10e3)
    effects = condensation(terrain, sparse.with_values(sparse.values + height))
    gravity = effects.direct if removed.hotine else effects.direct + effects.secondary
    filters, growth = Filters(sparse, removed.ellipsoid), math.log1p(height / MEAN_RADIUS)

    def lowered(values: Array, power: int) -> Grid:
        smooth = filters.apply(values, lambda n: np.exp((n + power) * growth - (n / degree) ** 4))
        return sparse.with_values(smooth)

    return lowered(effects.potential, 1), lowered(gravity, 2)


def _jacobi(upward: Upward, surface: Array) -> Iterator[tuple[Array, Array]]:
    """Jacobi's iteration: the values on the geoid, and what they leave on the surface."""
    values = surface
    for iteration in range(_MOST_ITERATIONS + 1):
        done = iteration / _MOST_ITERATIONS
        with stage(done, done):
            residual = surface - upward(values)
        yield values, residual
        values = values + residual


def _size(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _tell(iteration: int, size: float) -> None:
    note(
        tr("Poisson's integral: {count} iterations leave {size:.2f} mGal on the surface.").format(
            count=iteration, size=size / MGAL
        )
    )
    if size > _NOTICEABLE:
        warn(
            tr(
                "The downward continuation stalls, and leaves {size:.1f} mGal unexplained. The "
                "cells are too small for mountains this high, or the gravity is too noisy. Use "
                "larger cells, or remove-compute-restore."
            ).format(size=size / MGAL)
        )
