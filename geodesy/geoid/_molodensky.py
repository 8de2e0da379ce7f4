"""Molodensky's problem by remove-compute-restore. Sjöberg (2013), section 3.2.

It is the one solver of that method and of KTH's. KTH integrates the unreduced anomalies and adds
each effect afterwards; with the model's share of its integral in closed form, that is the same sum.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ..atmosphere import atmospheric_potential
from ..constants import MEAN_RADIUS, Array, G
from ..convolution.kernels import Kernel
from ..convolution.least_squares import Modification
from ..convolution.series import _effects, _order_needed, continued
from ..harmonics.field import AnomalousField
from ..messages import tr
from ..newton.plumb_line import simple_separation
from ..runner import stage, warn
from ._parts import Parts, at_nodes, reduced, removed_terms, total
from ._remove_step import RemoveStep
from ._residual_terrain import residual_terrain_step
from .settings import KTH, Settings
from .solution import Term


class Molodensky:
    """Once it is `solved`, `integrand` is the residual gravity on one level, for Stokes's integral.

    Its steps are the orders of the analytic continuation, which starts from `on_terrain`.
    """

    def __init__(self, removed: RemoveStep, values: str | None) -> None:
        self._removed = removed
        self.rtm = residual_terrain_step(removed, values)
        self.on_terrain, self._heights = reduced(removed, self.rtm)

    def misfits(self) -> Iterator[Array]:
        """What each step changes, for `steps_needed`."""
        if self._removed.settings.order is None:
            yield from _effects(self._removed.filters, self.on_terrain, self._heights)

    @staticmethod
    def steps_needed(sizes: Iterable[float], settings: Settings) -> int:
        """From the RMS of the `misfits` over all tiles."""
        if settings.order is not None:
            return settings.order
        order, diverged = _order_needed(sizes)
        _warn_if(diverged, order)
        return order

    def solved(self, steps: int | None = None) -> Molodensky:
        order = self._removed.settings.order if steps is None else steps
        self.series = continued(
            self._removed.filters, self.on_terrain, self._heights, order, self._removed.region.level
        )
        _warn_if(self.series.diverged, self.series.order)
        self.integrand = self.series.powers[0]
        return self

    def restored(self, kernel: Kernel, modification: Modification | None) -> Parts:
        removed, rtm, series = self._removed, self.rtm, self.series
        with stage(0, 0.9, tr("Integrating.")):
            plain, *powers = removed.integrate([self.on_terrain, *series.powers], kernel)
        on_level, heights = removed.on_surface(series, powers), removed.heights[removed.window]
        field, model = _weighted(removed, modification), removed.model_potential
        if field is not removed.field:
            model = removed.model_at(removed.altitudes[removed.window], field)
        potentials = [
            ("model", tr("Global model"), model),
            ("integral", tr("Integral of the residuals"), plain),
            ("continuation", tr("Analytic continuation"), on_level - plain),
        ]
        if rtm is not None:
            potentials.append(("terrain", tr("Residual terrain"), rtm.restored(removed, kernel)))
        if removed.settings.atmosphere:
            potentials.append(("atmosphere", tr("Atmosphere"), atmospheric_potential(heights)))
        quasigeoid = removed.terms(potentials, True)
        on_nodes = at_nodes(self.on_terrain, rtm)
        geoid = [removed.term("quasigeoid", tr("Quasigeoid"), total(quasigeoid))]
        if removed.settings.classical and removed.settings.method == KTH:
            lowered = removed.model_at(removed.sea_level[removed.window], field) - model
            on_surface = np.sum([potential for *_, potential in potentials], axis=0)
            geoid += self._additive(on_surface, lowered + self._drop(on_level), total(quasigeoid))
        else:
            anomaly = removed.anomaly(on_nodes).part(*removed.window)
            simple = simple_separation(removed.terrain, anomaly, heights, removed.ellipsoid)
            geoid.append(removed.term("bouguer", tr("Simple Bouguer separation"), simple.values))
        gravity = removed_terms(removed, rtm)
        gravity.append(removed.gravity_term("residual", tr("Residual"), self.on_terrain))
        values = rtm.values if rtm else None
        return Parts(quasigeoid, geoid, gravity, on_nodes, values, series.order)

    def _additive(self, on_surface: Array, drop: Array, quasigeoid: Array) -> list[Term]:
        """KTH's way from quasigeoid to geoid: down through the masses, less Sjöberg's bias."""
        removed = self._removed
        heights = removed.heights[removed.window]
        if removed.settings.atmosphere:
            drop = drop + atmospheric_potential(0.0) - atmospheric_potential(heights)
        bias = 2 * math.pi * G * removed.terrain.density_on(removed.result)
        bias = bias * np.maximum(heights, 0) ** 2 * (1 + 2 * heights / (3 * MEAN_RADIUS))
        lowered = total(removed.terms([("", "", on_surface + drop)], False)) - quasigeoid
        return [
            removed.term("continuation", tr("Downward continuation"), lowered),
            removed.term(
                "topography", tr("Combined topographic effect"), -bias / removed.geoid_gamma
            ),
        ]

    def _drop(self, potential: Array) -> Array:
        """What the residual potential gains from the surface down to sea level: Sjöberg's (11)."""
        removed = self._removed
        heights = removed.heights[removed.window]
        below, middle, above = (
            self.series.at(removed.heights + step)[removed.window] for step in (-1, 0, 1)
        )
        drop = heights * middle - heights**2 * (above - below) / 4
        return drop if removed.hotine else drop + 2 * heights * potential / MEAN_RADIUS


def _warn_if(diverged: bool, order: int) -> None:
    if diverged:
        warn(
            tr(
                "The terrain is too steep for cells this small: the continuation stops "
                "improving after order {order}. Larger gravity cells would be safer."
            ).format(order=order)
        )


def _weighted(removed: RemoveStep, modification: Modification | None) -> AnomalousField | None:
    """The model to restore: the biased and the optimum estimator take only a share of it."""
    field = removed.field
    if field is None or modification is None:
        return field
    ideal = modification.kernel.ideal_spectrum(field.max_degree)
    lacking = (modification.complement - modification.model_factors) / np.maximum(ideal, 1e-300)
    lacking[:2] = 0
    return field.weighted(1 - lacking) if lacking.any() else field
