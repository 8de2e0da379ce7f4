"""The choices that hold for a whole region: its solver, its kernel, and the error that follows."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..constants import Array
from ..convolution.kernels import Kernel, modified_kernel
from ..convolution.least_squares import Modification
from ._kth import stated_modification
from ._molodensky import Molodensky
from ._region import Region
from ._stokes_helmert import StokesHelmert
from ._weighting import Weighting, budget_without_model
from .settings import STOKES_HELMERT, Settings, Weights
from .solution import ErrorBudget


@dataclass(frozen=True, eq=False)
class Wishes:
    """The settings as they were `named`, and the last two arguments of `compute_geoid`."""

    named: Settings
    with_error: bool = False
    gravity_error: Array | None = None

    def need_residuals(self, region: Region) -> bool:
        is_sought = self.with_error or region.settings.weights == Weights.FROM_DATA
        return region.field is not None and is_sought


class Residuals(NamedTuple):
    """Gravity less the model: its white noise, on one level, and less the terrain's plate.

    The noise is that on the terrain, since continuation inflates the short waves that show it.
    """

    white: float
    integrand: Array
    unexplained: Array


@dataclass(frozen=True, eq=False)
class Choice:
    """The kernel; its least-squares form, if it has one; and the errors, if they were sought."""

    kernel: Kernel
    modification: Modification | None
    budget: ErrorBudget | None


def solver_of(settings: Settings) -> type[Molodensky] | type[StokesHelmert]:
    return StokesHelmert if settings.method == STOKES_HELMERT else Molodensky


def chosen(region: Region, wishes: Wishes, power: float, residuals: Residuals | None) -> Choice:
    """`power` is the mean square of the gravity less the model."""
    settings, field, weighting, modification = region.settings, region.field, None, None
    cap = settings.cap or math.pi
    if field and residuals:
        integrand = region.grid.with_values(residuals.integrand)
        known = region.gaps, residuals.white, residuals.unexplained, wishes.gravity_error
        weighting = Weighting(integrand, *known, field, settings)
    if weighting and settings.weights == Weights.FROM_DATA:
        modification = weighting.best(region.window, cap, wishes.named.cap is not None)
    elif field and settings.weights == Weights.STATED:
        modification = stated_modification(region, field, power)
    if modification:
        kernel = modification.kernel
    else:
        degrees = settings.degree or 0, settings.taper_degree
        kernel = modified_kernel(settings.kind, settings.modification, cap, *degrees)
    nodes, budget = region.empty_result() if wishes.with_error else None, None
    if weighting:
        budget = weighting.budget(modification or kernel, nodes, *region.rims)
    elif nodes:
        budget = budget_without_model(region.grid, nodes)
    return Choice(kernel, modification, budget)
