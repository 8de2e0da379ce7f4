"""The report of the geoid tool."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...geodesy.constants import MGAL
from ...geodesy.geoid.settings import KTH, STOKES_HELMERT, Settings, Weights
from ...geodesy.geoid.solution import ErrorBudget, Solution, Term, crossover_degree
from ...geodesy.messages import tr
from ...ui import plots
from ...ui.report import Report

_MAP = (8.0, 5.0)
_MILLIMETRE = 1e-3


def describe(report: Report, solution: Solution) -> None:
    geoid, quasigeoid = solution.geoid, solution.quasigeoid
    report.paragraph(_method(solution.settings))
    report.plot(plots.grid_map(geoid, tr("Geoid height (m)")), tr("Geoid"), _MAP)
    if solution.budget:
        _errors(report, solution.budget)
    if solution.settings.weights == Weights.STATED and solution.errors:
        report.paragraph(
            tr("From the errors that you stated, the expected error is {error:.1f} mm.").format(
                error=solution.errors.total_error / _MILLIMETRE
            )
        )
    report.heading(tr("Terms of the quasigeoid (m)"))
    _sizes(report, [*solution.quasigeoid_terms, Term("", tr("Quasigeoid"), quasigeoid)], 1, 4)
    report.heading(tr("Terms of the geoid (m)"))
    _sizes(report, [*solution.geoid_terms, Term("", tr("Geoid"), geoid)], 1, 4)
    label = tr("Geoid minus quasigeoid (m)")
    apart = geoid.with_values(geoid.values - quasigeoid.values)
    report.plot(plots.grid_map(apart, label, diverging=True), label, _MAP)

    report.heading(tr("Gravity (mGal)"))
    _sizes(report, solution.gravity_terms, MGAL, 2)
    residual = plots.grid_map(solution.gravity_terms[-1].grid, tr("Residual (mGal)"), MGAL, True)
    report.plot(
        residual, tr("What is integrated. Stripes, steps and spikes are faults in the data."), _MAP
    )


def _method(settings: Settings) -> str:
    if settings.method == STOKES_HELMERT:
        return tr(
            "Stokes-Helmert: the topography is condensed onto the geoid, and gravity is continued "
            "down to it by Poisson's integral."
        )
    text = tr(
        "The model and the residual terrain are removed, Molodensky's problem is solved by "
        "analytic continuation, and both are restored."
    )
    if settings.method == KTH:
        text += " " + tr(
            "KTH's additive corrections sum to the same. It differs from remove-compute-restore "
            "only in its classical form, and in always taking a least-squares kernel."
        )
    return text


def _errors(report: Report, budget: ErrorBudget) -> None:
    report.heading(tr("Error"))
    if budget.error:
        label = tr("Standard error (mm)")
        caption = tr(
            "Of the quasigeoid. That of the geoid is larger by the rock's density: each 100 kg/m³ "
            "of error is 4 mm under 1000 m of ground, and 4 cm under 3000 m."
        )
        report.plot(plots.grid_map(budget.error, label, _MILLIMETRE), caption, _MAP)
    labels = {
        "gravity": tr("Terrestrial gravity"),
        "gridding": tr("Gridding"),
        "model": tr("Global model"),
        "omission": tr("Omitted waves"),
        "gaps": tr("Gaps in the gravity"),
        "edges": tr("Beyond the gravity's edges"),
    }
    rows = [
        (label, budget.parts[k] / _MILLIMETRE) for k, label in labels.items() if k in budget.parts
    ]
    rows.append((tr("Total"), math.hypot(*budget.parts.values()) / _MILLIMETRE))
    report.table([tr("Source"), tr("RMS (mm)")], rows, 1)
    if not budget.weights.size:
        return
    report.heading(tr("Errors found in the data"))
    found = [
        (tr("Random error of the gravity cells (mGal)"), budget.white / MGAL),
        (tr("Correlated error of the gravity cells (mGal)"), budget.correlated / MGAL),
        (tr("Correlation length of that error (°)"), math.degrees(budget.length)),
        (tr("Error common to the whole region (mGal)"), budget.offset / MGAL),
        (tr("The model's error over its stated one"), budget.model_factor),
        (tr("Independent differences between gravity and model"), budget.evidence),
    ]
    report.table([], [row for row in found if math.isfinite(row[1])], 2)

    def weights(axes: Any) -> None:
        shown = budget.weights[2 : max(4 * crossover_degree(budget.weights), 100)]
        degrees = np.arange(len(shown)) + 2
        axes.plot(degrees, shown, label=tr("Terrestrial gravity"))
        axes.plot(degrees, 1 - shown, label=tr("Global model"))
        axes.set(xlabel=tr("Degree"), ylabel=tr("Weight"), xlim=(0, None))
        axes.legend()

    def relative(axes: Any) -> None:
        axes.plot(budget.distances / 1000, budget.relative / _MILLIMETRE)
        axes.set(xlabel=tr("Distance (km)"), ylabel=tr("Standard error (mm)"), xlim=0, ylim=0)

    report.plot(weights, tr("The share of each degree that comes from gravity and from the model."))
    report.plot(relative, tr("The error of a height difference, away from gaps and edges."))


def _sizes(report: Report, terms: list[Term], unit: float, decimals: int) -> None:
    def sizes(values: Any) -> list[float]:
        return [figure(values) / unit for figure in (np.nanmean, np.nanstd, np.nanmin, np.nanmax)]

    report.table(
        [tr("Term"), tr("Mean"), tr("Standard deviation"), tr("Minimum"), tr("Maximum")],
        [(term.label, *sizes(term.grid.values)) for term in terms],
        decimals,
    )
