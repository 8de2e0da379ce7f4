"""Spectral combination: the kernel and the cap with the least expected error, and that error.

Wenzel (1982) weighs gravity and model by their errors, degree by degree. Sjöberg's (2003)
least-squares modification does the same within a cap.
"""

from __future__ import annotations

import math

import numpy as np

from ..constants import MEAN_RADIUS, MGAL, Array
from ..convolution.integrals import cap_leaves_grid
from ..convolution.kernels import Kernel
from ..convolution.least_squares import DegreeVariances, Modification, least_squares_modification
from ..grid import Grid
from ..harmonics.field import AnomalousField
from ..harmonics.variances import tscherning_rapp_variances
from ..messages import tr
from ..runner import note, warn
from ..tiling import Window
from . import _error_spectra, _power
from ._missing_data import TO_METRES, MissingData, gridding_density
from .settings import CAP_SHARES, Settings
from .solution import ErrorBudget, crossover_degree

_AS_GOOD = 0.03  # of the error: the smaller of two such caps is taken
_NOTICEABLE_EDGE = 0.05  # m
_CONSIDERED = 6000  # degrees: with fewer, a small cap's kernel runs wild at its rim
_FEW_DIFFERENCES = 6


class Weighting:
    """From the `residual` gravity on one level, with its `gaps` filled, and its `white` noise.

    `unexplained` is the residual less the terrain's plate. `error` is that of each cell, or None.
    """

    def __init__(
        self,
        residual: Grid,
        gaps: Array,
        white: float,
        unexplained: Array,
        error: Array | None,
        field: AnomalousField,
        settings: Settings,
    ) -> None:
        self._residual, self._gaps, self._unexplained = residual, gaps, unexplained
        self._last, self._settings, self._gridding = field.max_degree, settings, None
        if error is not None:
            known = residual.with_values(np.where(gaps, 0.0, unexplained))
            self._gridding = gridding_density(np.where(gaps, 0.0, error), known, self._last)
        self._density = float(self._gridding[0].mean()) if self._gridding else 0.0
        self.spectra = _error_spectra.estimate(residual, gaps, white, field, self._density)
        self._top = self._last + 2 * min(self._last, _error_spectra.HIGHEST_WEIGHED)

    def best(self, window: Window, cap: float, cap_is_named: bool) -> Modification:
        """Among caps around `cap`, the best for the nodes of `window`."""
        found = self.spectra.variances
        variances = DegreeVariances(
            found.signal[:_CONSIDERED],
            found.model_error,
            found.terrestrial_error[:_CONSIDERED],
        )
        degree, settings = min(self._last, _error_spectra.HIGHEST_WEIGHED), self._settings
        caps = [cap] if cap_is_named else [share * cap for share in CAP_SHARES]
        kernels = [
            least_squares_modification(variances, each, degree, settings.estimator, settings.kind)
            for each in caps
        ]
        squares = [np.array(each.total_error**2 + self._beyond()) for each in kernels]
        if cap_leaves_grid(self._residual, caps[-1], window).any():
            missing = MissingData(self._residual, self._gaps, self._last, caps[-1])
            every = slice(None, None, 1 + max(self._residual.shape) // 100)
            nodes = self._residual.part(*window).part(every, every)
            spectra = [self._spectrum(each) for each in kernels]
            edges = [missing.refined(each, nodes) for each in missing.edges(spectra, 36)]
            squares = [square + edge for square, edge in zip(squares, edges)]
        else:
            edges = [np.zeros(1)] * len(caps)
        costs = np.array([np.mean(np.log(square)) / 2 for square in squares])
        chosen = int(np.argmax(costs < costs.min() + _AS_GOOD))
        self._tell(kernels[chosen], edges[chosen])
        return kernels[chosen]

    def budget(
        self, weighed: Kernel | Modification, nodes: Grid | None, fading: Array, distance: Array
    ) -> ErrorBudget:
        """The error of any kernel; with `nodes`, its map. The last two are `Region.rims`."""
        spectra, found = self.spectra, self.spectra.variances
        n = np.arange(len(found.signal))
        kernel = weighed if isinstance(weighed, Kernel) else weighed.kernel
        ideal = kernel.ideal_spectrum(n[-1])
        own = np.append(self._spectrum(weighed), ideal[self._top + 1 :])
        model = np.pad(found.model_error, (0, len(n) - self._last - 1))
        unseen = n > _power.nyquist_degree(self._residual)
        responses = {
            "gravity": own**2 * found.terrestrial_error + ideal**2 * spectra.shared,
            "model": (ideal - own) ** 2 * model,
            "omission": np.where(unseen, ideal, ideal - own) ** 2 * found.signal * (n > self._last),
        }
        by_degree = TO_METRES**2 * np.sum(list(responses.values()), axis=0)
        variances = {name: np.array(TO_METRES**2 * each.sum()) for name, each in responses.items()}
        error = None
        if nodes is not None:
            missing = MissingData(self._residual, self._gaps, self._last, min(kernel.cap, 0.4))
            edges = missing.edges([own], missing.most_draws)[0]
            variances["edges"] = missing.refined(edges, nodes)
            if self._gaps.any():
                gaps = missing.gaps(self._unexplained, fading, distance, own)
                variances["gaps"] = missing.refined(gaps, nodes)
            if self._gridding:
                even = self._density * np.sum(((2 * n + 1) * own**2)[~unseen]) / (4 * math.pi)
                variances["gravity"] = np.maximum(variances["gravity"] - TO_METRES**2 * even, 0)
                variances["gridding"] = missing.refined(
                    missing.gridding(*self._gridding, own), nodes
                )
            error = nodes.with_values(np.sqrt(sum(variances.values())) + 0 * nodes.values)
        distances = np.geomspace(2e3, 5e5, 25)
        return ErrorBudget(
            error,
            {name: math.sqrt(np.mean(each)) for name, each in variances.items()},
            _shares(kernel, own[: self._top + 1]),
            distances,
            np.sqrt(2 * (1 - _correlation(distances / MEAN_RADIUS, by_degree)) * by_degree.sum()),
            spectra.white,
            spectra.correlated,
            spectra.length,
            spectra.offset,
            spectra.factor,
            spectra.evidence,
        )

    def _spectrum(self, weighed: Kernel | Modification) -> Array:
        if isinstance(weighed, Kernel):
            return weighed.spectrum(self._top)
        if weighed.spectrum is None or len(weighed.spectrum) <= self._top:
            return weighed.kernel.spectrum(self._top)
        return weighed.spectrum[: self._top + 1]

    def _beyond(self) -> float:
        """The variance from degrees too high for any modification to change."""
        errors = self.spectra.variances.terrestrial_error
        n = np.arange(_CONSIDERED, len(errors))
        return float(np.sum(errors[n] * (2 * TO_METRES / n) ** 2)) + 1e-8

    def _tell(self, chosen: Modification, edges: Array) -> None:
        spectra = self.spectra
        note(
            tr(
                "Errors found in the gravity: {white:.2f} mGal at random and {correlated:.2f} mGal "
                "correlated. It outweighs the model from degree {degree}, in a cap of {cap:.3g}°."
            ).format(
                white=spectra.white / MGAL,
                correlated=spectra.correlated / MGAL,
                degree=crossover_degree(_shares(chosen.kernel, self._spectrum(chosen))),
                cap=math.degrees(chosen.kernel.cap),
            )
        )
        for is_so, text in (
            (math.isnan(spectra.factor), tr("The model states no errors, so they are estimated.")),
            (spectra.is_damped, tr("The model's last degrees are damped, and get little weight.")),
            (
                spectra.shared.any(),
                tr(
                    "The model seems to hold this gravity already. Their common error does not "
                    "show in their differences, so a usual one is assumed."
                ),
            ),
            (
                spectra.evidence < _FEW_DIFFERENCES,
                tr(
                    "The area is too small to show the gravity's errors, so usual ones are assumed."
                ),
            ),
        ):
            if is_so:
                note(text)
        poor = np.sqrt(edges) > max(_NOTICEABLE_EDGE, 2 * chosen.total_error)
        if poor.mean() > 0.01:
            warn(
                tr(
                    "The cap runs off the gravity data. That costs up to {error:.0f} cm, in the "
                    "{share:.0f} % of the result nearest to their edges: see the error raster. "
                    "Give wider gravity, or a smaller extent."
                ).format(error=100 * math.sqrt(edges.max()), share=100 * poor.mean())
            )


def _shares(kernel: Kernel, spectrum: Array) -> Array:
    """The gravity's share of each degree."""
    ideal = kernel.ideal_spectrum(len(spectrum) - 1)
    return spectrum / np.where(ideal > 0, ideal, np.inf)


def budget_without_model(gravity: Grid, nodes: Grid) -> ErrorBudget:
    """All that is known then: the waves longer than the data are missing."""
    size = min(np.multiply(gravity.shape, _power.cell_sides(gravity)))
    signal = tscherning_rapp_variances(max(int(math.pi / size), 2))
    error = math.sqrt(np.sum(signal[2:] * (2 * TO_METRES / np.arange(1, len(signal) - 1)) ** 2))
    empty = np.empty(0)
    grid = nodes.with_values(error + 0 * nodes.values)
    return ErrorBudget(grid, {"omission": error}, empty, empty, empty)


def _correlation(angles: Array, variances: Array) -> Array:
    """By Hilb's formula for Legendre's polynomials, which is good to 1e-3 within 500 km."""
    from scipy.special import j0

    starts = np.unique(np.geomspace(1, len(variances), 600).astype(int)) - 1
    middles = (starts + np.append(starts[1:], len(variances))) / 2
    return j0(np.outer(angles, middles)) @ np.add.reduceat(variances, starts) / variances.sum()
