"""What collocation found in the observations: misfits, blunders, and the surveys' offsets."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.collocation.gridding import Collocation, Stations
from ...geodesy.collocation.sources import Residuals
from ...geodesy.constants import MGAL, Array
from ...geodesy.messages import name_some, tr
from ...geodesy.runner import note
from ...layers.fields import Column
from ...layers.geometry import outline_shapes
from ...ui import plots
from ...ui.report import Report
from ...ui.styles import DIVERGING, Style
from ..framework.run import Run
from . import _gridding
from ._sources import Sources


def write_findings(
    run: Run, sources: Sources, rows: Any, left: Residuals, result: Collocation
) -> None:
    """RESIDUALS, SURVEYS, the figures and the report. `rows` are the observations near the grid."""
    inside = left.members >= 0
    rows, own, table = rows[inside], left.members[inside], sources.tables[0]
    residual, blunder = left.values[inside], result.blunder[own] | left.spikes[inside]
    misfit = result.misfit[own] + residual - left.stations.residual[own]

    def spread(values: Any) -> Array:
        whole = np.full(len(sources.data.values), np.nan)
        whole[rows] = values
        return whole[: len(table)]

    reason = tr("Left out as blunders") if run.flag("EXCLUDE_OUTLIERS") else tr("Blunders")
    sources.warn_of(rows[blunder], reason)
    columns = [
        Column("residual", tr("Less model and terrain (mGal)"), spread(residual / MGAL)),
        Column("resid_loo", tr("Leave-one-out residual (mGal)"), spread(misfit / MGAL)),
        Column("sigma_loo", tr("Its standard deviation (mGal)"), spread(result.sigma[own] / MGAL)),
        Column("outlier", tr("Blunder"), spread(blunder), int),
    ]
    style = Style(DIVERGING, ("resid_loo",), "outlier")
    run.write_table("RESIDUALS", columns, table, None, style, run.label("RESIDUALS"))
    rms = np.sqrt(np.mean(result.misfit[~result.blunder] ** 2)) / MGAL
    run.results.update(COUNT=result.used, OUTLIERS=blunder.sum(), LOO_RMS=rms, OFFSETS=0)
    summary = tr("Leave-one-out RMS: {rms:.3g} mGal. Blunders: {count}.").format(
        rms=rms, count=blunder.sum()
    )
    note(summary)
    report = run.report()
    if report:
        report.verdict(summary, not blunder.any())
    _write_surveys(run, sources, left.stations, result)
    if report:
        values = np.bincount(own, sources.data.values[rows]) / np.bincount(own)
        _describe(report, values, left.stations, result)


def _write_surveys(run: Run, sources: Sources, stations: Stations, result: Collocation) -> None:
    offsets, data, names = result.offsets, sources.data, sources.surveys
    count = 0 if offsets is None else offsets.values.shape[1]
    values, sigmas, removed = np.full((3, 2, len(names)), np.nan)
    if offsets is not None:
        units = np.array([[MGAL], [MGAL / 1e5]])
        sigmas[:, :count], removed[:, :count] = offsets.sigmas / units, offsets.removed
        values[:, :count] = offsets.values / units + 0 * offsets.sigmas
    counts = np.bincount(data.survey[data.survey >= 0], minlength=len(names))
    columns = [
        Column("survey", tr("Survey"), names, str),
        Column("count", tr("Count"), counts, int),
        Column("offset", tr("Offset (mGal)"), values[0]),
        Column("sigma", tr("Its standard deviation (mGal)"), sigmas[0]),
        Column("removed", tr("Offset removed"), removed[0], int),
        Column("drift", tr("Drift (mGal per 100 km)"), values[1]),
        Column("sigma_dr", tr("Its standard deviation (mGal per 100 km)"), sigmas[1]),
        Column("removed_dr", tr("Drift removed"), removed[1], int),
    ]
    if run.wants("SURVEYS"):
        own = [(data.survey == number) & np.isfinite(data.latitude) for number in range(len(names))]
        shapes = outline_shapes([(data.latitude[rows], data.longitude[rows]) for rows in own])
        style = Style(DIVERGING, ("offset",), opacity=0.35)
        run.write_table("SURVEYS", columns, None, shapes, style, run.label("SURVEYS"))
    if offsets is None:
        return
    found = [f"{names[i]} {values[0, i]:+.1f}" for i in np.flatnonzero(removed[0] > 0)]
    run.results["OFFSETS"] = len(found)
    text = tr("Offsets removed, in mGal: {offsets}.").format(offsets=name_some(found, 20))
    note(text if found else tr("No survey has a significant offset."))
    report = run.report()
    if report:
        report.heading(tr("Offsets of the surveys"))
        words = np.where(removed > 0, tr("Yes"), tr("No")).tolist()
        cells = [names, counts, values[0], sigmas[0], words[0], values[1], sigmas[1], words[1]]
        shown = 8 if np.isfinite(values[1]).any() else 5
        report.table([column.label for column in columns[:shown]], zip(*cells[:shown]), 2)
        survey = np.asarray(stations.survey)
        few = np.flatnonzero(survey >= 0)[:: 1 + len(survey) // 30_000]
        label, places = tr("Offset (mGal)"), (stations.latitude[few], stations.longitude[few])
        report.plot(plots.point_map(*places, values[0, survey[few]], label), label, (8.0, 5.0))


def _describe(report: Report, values: Array, stations: Stations, result: Collocation) -> None:
    good = ~result.blunder
    report.heading(tr("Stations (mGal)"))
    report.table(
        ["", tr("Mean"), tr("Standard deviation"), tr("Minimum"), tr("Maximum")],
        [
            (label, *(f(part[good]) / MGAL for f in (np.mean, np.std, np.min, np.max)))
            for label, part in (
                (tr("Free-air anomaly"), values),
                (tr("Less model and terrain"), stations.residual),
                (tr("Leave-one-out residual"), result.misfit),
            )
        ],
        2,
    )
    report.heading(tr("Covariance"))
    report.paragraph(_gridding.describe(result))
    noise = result.noise
    for size, text in (
        (
            noise.station,
            tr("Estimated noise: {noise:.2g} mGal, and {share:.0%} of the terrain correction."),
        ),
        (noise.air, tr("Estimated noise in the air, of a mean along the track: {noise:.2g} mGal.")),
        (noise.sea, tr("Estimated noise at sea: {noise:.2g} mGal.")),
    ):
        if size:
            report.paragraph(text.format(noise=size / MGAL, share=noise.terrain))

    def draw(axes: Any) -> None:
        distance, product = result.empirical()
        fine = np.linspace(0, distance[-1], 300)
        axes.plot(distance / 1000, product / MGAL**2, "o", label=tr("Empirical"))
        axes.plot(fine / 1000, result.covariance.at(fine) / MGAL**2, label=tr("Model"))
        axes.axhline(0, color="#888", linewidth=0.5)
        axes.set(xlabel=tr("Distance (km)"), ylabel=tr("Covariance (mGal²)"))
        axes.legend()

    caption = tr(
        "Covariance of the residuals. In a small area the model lies higher, by the waves that "
        "are longer than the area."
    )
    report.plot(draw, caption)
    report.heading(tr("Maps"))
    label = tr("Leave-one-out residual (mGal)")
    shown = np.flatnonzero(good)[:: 1 + len(good) // 30_000]
    places = stations.latitude[shown], stations.longitude[shown]
    report.plot(plots.point_map(*places, result.misfit[shown] / MGAL, label), label, (8.0, 5.0))
