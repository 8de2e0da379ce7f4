"""A geoid against GNSS/levelling marks."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy import validation
from ...geodesy.constants import Array
from ...geodesy.gate import quantities as q
from ...geodesy.geoid.facts import stored_relative_error
from ...geodesy.messages import tr
from ...geodesy.runner import note, warn
from ...geodesy.validation import SURFACES, Mask, Statistics
from ...ui import plots
from ...ui.report import Report, in_figures
from ...ui.styles import DIVERGING, Style
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ._marks import CENTIMETRE, Marks, expert_parameters, mark_parameters, statistics_table


class ValidateGeoid(Algorithm):
    identifier = "validategeoid"
    title = tr("Validate a geoid with GNSS/levelling")
    description = tr(
        "Compares a geoid or quasigeoid with marks that have both a GNSS and a levelled height. "
        "The misfit is h − H − N: positive where the marks put the geoid higher. Marks and geoid "
        "must share one ellipsoid and tide system.\n\n"
        "Gives the mean, standard deviation and RMS, raw and after fitting 1 parameter (bias), "
        "3 (bias and tilts), 4 (bias and shift of origin), 5 and 7, and the misfit against "
        "baseline length. Outliers are flagged, and stay in the figures unless you exclude them."
        "\n\nSource: Kotsakis and Sideris (1999), Journal of Geodesy 73."
    )
    quantities = {"FIELD": q.LENGTH, "HEIGHT": q.LAND_HEIGHT}

    def declare(self) -> list[Any]:
        return [
            *mark_parameters(),
            p.added(
                p.number(
                    "MARK_SIGMA",
                    tr("Sigma of a mark's h − H (m)"),
                    tr(
                        "With the geoid's error raster, it gives the misfit that is to be expected."
                    ),
                    0.015,
                    0,
                    1,
                )
            ),
            p.flag(
                "EXCLUDE_OUTLIERS",
                tr("Leave outliers out of the fit"),
                tr("They stay in the output layer, flagged."),
            ),
            *p.advanced(*expert_parameters()),
            p.sink("OUTPUT", tr("Residuals"), tr("The marks, with their misfit after each fit.")),
            p.report_output(),
            p.figure("COUNT", tr("Marks used")),
            p.figure("OUTLIERS", tr("Outliers")),
            p.figure("MEAN", tr("Mean misfit (m)")),
            p.figure("STD", tr("Standard deviation (m)")),
            p.figure("RMS", tr("RMS misfit (m)")),
            p.figure("ERROR_RATIO", tr("Misfit found over misfit expected")),
            *(
                p.figure(
                    f"STD_{count}",
                    tr("Standard deviation after a {count}-parameter fit (m)").format(count=count),
                )
                for count in SURFACES
            ),
        ]

    def compute(self, run: Run) -> None:
        marks = Marks(run)
        data = marks.latitude, marks.longitude, marks.misfit
        outliers = validation.find_outliers(*data, run.number("OUTLIER_LIMIT"))
        marks.warn_of(outliers, tr("Outliers"))
        used = ~outliers if run.flag("EXCLUDE_OUTLIERS") else np.ones_like(outliers)
        fits = {count: validation.fit_surface(count, *data, used) for count in SURFACES}

        raw = Statistics.of(marks.misfit[used])
        run.results.update(
            COUNT=raw.count, OUTLIERS=outliers.sum(), MEAN=raw.mean, STD=raw.deviation, RMS=raw.rms
        )
        columns = marks.columns()
        for count, (residual, _) in fits.items():
            run.results[f"STD_{count}"] = Statistics.of(residual[used]).deviation
            label = tr("Residual of a {count}-parameter fit (m)").format(count=count)
            columns.append(marks.column(f"resid_{count}", label, residual))
        columns.append(marks.column("outlier", tr("Outlier"), outliers, int))
        deviation = in_figures(raw.deviation / CENTIMETRE, 2)  # one mark has none
        summary = tr(
            "{count} marks: mean misfit {mean:.2f} cm, standard deviation {deviation} cm."
        ).format(count=raw.count, mean=raw.mean / CENTIMETRE, deviation=deviation)
        note(summary)
        stated = _against_stated(run, marks, used)
        if marks.sigma is not None:
            columns.append(
                marks.column("n_sigma", tr("Sigma of the geoid height (m)"), marks.sigma)
            )
        style = Style(DIVERGING, ("resid_1" if raw.count > 1 else "residual",), "outlier")
        run.write_table("OUTPUT", columns, marks.table, style=style, title=tr("Geoid residuals"))
        report = run.report()
        if report:
            report.verdict(summary, not outliers.any())
            if stated:
                report.verdict(*stated)
            _describe_fits(report, marks, fits, used, outliers)
            if raw.count > 1:
                _describe_residuals(report, marks, fits[1][0], used)
            _list_marks(report, marks, fits[1][0], outliers)


def _against_stated(run: Run, marks: Marks, used: Mask) -> tuple[str, bool] | None:
    """Whether the misfits agree with the stated errors, in words and as a verdict."""
    run.results["ERROR_RATIO"] = None
    if marks.sigma is None or marks.errors is None:
        return None
    used = used & np.isfinite(marks.sigma)
    if used.sum() < 3:
        return None
    data = (each[used] for each in (marks.latitude, marks.longitude, marks.misfit, marks.sigma))
    latitude, longitude, misfit, sigma = data
    relative = stored_relative_error(marks.errors.facts)
    found = validation.agreement(
        latitude, longitude, misfit, sigma, run.number("MARK_SIGMA"), relative
    )
    run.results["ERROR_RATIO"] = found.ratio
    verdict = tr("The misfits agree with the stated errors.")
    if found.ratio > found.high:
        verdict = tr(
            "The misfits exceed the stated errors: those of the geoid or the marks are larger."
        )
    elif found.ratio < found.low:
        verdict = tr("The misfits are smaller than the stated errors.")
    figures = tr("Sigma found over sigma expected: {found:.2f} (95 %: {low:.2f} to {high:.2f}).")
    text = f"{verdict} {figures.format(found=found.ratio, low=found.low, high=found.high)}"
    (warn if found.ratio > found.high else note)(text)
    return text, found.ratio <= found.high


def _list_marks(report: Report, marks: Marks, residual: Array, outliers: Mask) -> None:
    heights = marks.observed[marks.usable], marks.geoid[marks.usable]
    report.heading(tr("Marks"))
    report.table(
        [tr("Mark"), "h − H (m)", "N (m)", tr("Misfit (cm)"), tr("Less the mean (cm)"), ""],
        zip(
            marks.names(),
            *heights,
            marks.misfit / CENTIMETRE,
            residual / CENTIMETRE,
            [tr("Outlier") if is_outlier else "" for is_outlier in outliers],
        ),
        [0, 3, 3, 1, 1, 0],
    )


def _describe_fits(
    report: Report, marks: Marks, fits: dict[int, tuple[Array, Array]], used: Mask, outliers: Mask
) -> None:
    rows = [(tr("Raw"), marks.misfit[used])]
    if outliers.any():
        without = (tr("Raw, without outliers"), marks.misfit[~outliers])
        rows = [(tr("Raw"), marks.misfit), without]
    names = {count: tr("{count}-parameter fit").format(count=count) for count in fits}
    report.heading(tr("Misfit h − H − N"))
    statistics_table(report, rows + [(names[count], fits[count][0][used]) for count in fits])
    report.heading(tr("Leave-one-out"))
    report.paragraph(
        tr("Each mark against a fit to the others. More parameters help only if these fall.")
    )
    statistics_table(report, [(names[count], fits[count][1][used]) for count in fits])


def _describe_residuals(report: Report, marks: Marks, residual: Array, used: Mask) -> None:
    at = marks.latitude[used], marks.longitude[used]
    label, values = tr("Misfit less its mean (cm)"), residual[used] / CENTIMETRE
    report.heading(tr("Residuals"))
    report.plot(plots.point_map(*at, values, label), label, (8.0, 5.0))
    report.plot(plots.histogram(values, label), label)

    classes = validation.baseline_misfit(*at, residual[used])
    kilometres, rms = classes.length / 1000, classes.rms / CENTIMETRE
    labels = tr("Baseline length (km)"), tr("RMS difference of misfit (cm)")

    def draw(axes: Any) -> None:
        shown = classes.pairs >= min(10, classes.pairs.max())
        axes.plot(kilometres[shown], rms[shown], "o-")
        axes.set(xlabel=labels[0], ylabel=labels[1], xlim=(0, None), ylim=(0, 1.1 * rms.max() or 1))

    report.heading(tr("Misfit against baseline length"))
    report.plot(draw, tr("The error of a height difference levelled by GNSS with this geoid."))
    per_million = 1e6 * classes.rms / np.where(classes.length > 0, classes.length, np.nan)
    report.table(
        [*labels, "ppm", tr("Pairs")],
        zip(kilometres, rms, per_million, classes.pairs),
        decimals=[1, 2, 2, 0],
    )
