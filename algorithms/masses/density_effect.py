"""What three-dimensional density does to the geoid and to orthometric heights."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ...geodesy.constants import Array
from ...geodesy.gate.units import si_value
from ...geodesy.masses.density import DensityEffect, density_effect, joint_bounds
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import stage, warn
from ...layers.fields import Column
from ...ui.scales import fitting_unit
from ...ui.styles import DIVERGING, Style
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ._anomalies import anomaly_parameters, read_anomalies
from ._canvas import Canvas, canvas_parameters
from ._ground import Ground, ground_parameters
from ._schema import tolerance_parameter


class _Result(NamedTuple):
    output: str
    field: str
    member: str
    unit: str
    label: str


def _results() -> list[_Result]:
    return [
        _Result("OUTPUT", "n_total", "geoid", "m", tr("Density effect on the geoid (m)")),
        _Result("HEIGHTS", "h_corr", "height", "m", tr("Effect on orthometric heights (m)")),
        _Result("DTE", "dte", "direct", "mGal", tr("DTE on gravity (mGal)")),
        _Result("GEOID_DTE", "n_dte", "geoid_direct", "m", tr("DTE on the geoid (m)")),
        _Result("GEOID_PITE", "n_pite", "geoid_primary", "m", tr("PITE on the geoid (m)")),
        _Result("GEOID_SITE", "n_site", "geoid_secondary", "m", tr("SITE on the geoid (m)")),
    ]


class DensityEffectAlgorithm(Algorithm):
    identifier = "densityeffect"
    title = tr("Effect of 3-D density on geoid and heights")
    description = tr(
        "Computes what a geoid, and orthometric heights, miss when they ignore density that varies "
        "with depth: the direct (DTE), primary indirect (PITE) and secondary indirect (SITE) "
        "topographic effects, and their total. The anomaly comes from mass models, from an "
        "interface such as a lake bed, from a tilted disc, or from several of these.\n\n"
        "The DTE on gravity is condensed less real. Add the other results to a geoid, or to "
        "heights, computed without the anomaly. Extra mass high in the topography lowers the geoid "
        "and raises the heights. Masses below the geoid do not count.\n\n"
        "Source: Kingdon (2012), chapters 4 and 5."
    )

    def declare(self) -> list[Any]:
        total, *terms = _results()
        return [
            *ground_parameters(),
            *anomaly_parameters(),
            *canvas_parameters(),
            p.source(
                "INPUT",
                tr("Points"),
                tr("Places on the ground, such as benchmarks."),
                optional=True,
            ),
            *p.advanced(
                tolerance_parameter(),
                p.added(
                    p.flag(
                        "CONTINUED",
                        tr("Continue the effect down, as the geoid tool does"),
                        tr(
                            "Turn it off for the thesis's form, which suits a "
                            "geoid with no downward "
                            "continuation, and heights computed without a gravity raster."
                        ),
                        True,
                    )
                ),
            ),
            p.raster_output("OUTPUT", total.label, tr("DTE, PITE and SITE together."), True),
            *(
                p.raster_output(term.output, term.label, tr("On the same cells."), True, False)
                for term in terms
            ),
            p.sink(
                "POINTS_OUTPUT",
                tr("Effect at the points"),
                tr("The points, with n_total, h_corr, dte, n_dte, n_pite and n_site."),
                optional=True,
            ),
            p.report_output(),
            p.figure("LARGEST", tr("Largest effect on the geoid (m)")),
            p.figure("LARGEST_HEIGHT", tr("Largest effect on heights (m)")),
        ]

    def compute(self, run: Run) -> None:
        ground, results = Ground(run, smooth=True).require(), _results()
        anomalies, frame = read_anomalies(run, ground)
        table = run.table("INPUT") if run.given("INPUT") else None
        places = [] if table is None else [np.array(table.positions())]
        canvas = None
        if table is None or any(run.wants(result.output) for result in results):
            canvas = Canvas(run, frame, joint_bounds(anomalies), 150)
            ground.on_cells(canvas.latitude, canvas.longitude)
            places.append(np.array([canvas.latitude.ravel(), canvas.longitude.ravel()]))
        with stage(0.05, 0.95):
            latitude, longitude = np.hstack(places)
            effect = density_effect(
                anomalies, ground.at, latitude, longitude, run.flag("CONTINUED")
            )
        _check(effect)
        run.record(ellipsoid="GRS80", method="Helmert's second condensation (Kingdon 2012)")
        run.results.update(
            LARGEST=np.nanmax(np.abs(effect.geoid)), LARGEST_HEIGHT=np.nanmax(np.abs(effect.height))
        )
        count = 0 if table is None else len(table)
        values = [getattr(effect, result.member) for result in results]
        if canvas is not None:
            for result, numbers in reversed(list(zip(results, values))):
                band = numbers[count:].reshape(canvas.latitude.shape), result.unit, result.label
                canvas.write(result.output, [band], result.label)
        if table is not None:
            table.warn_of(
                np.isnan(effect.geoid[:count]), tr("No result, for lack of a position or height")
            )
            run.write_table(
                "POINTS_OUTPUT",
                [
                    Column(result.field, result.label, numbers[:count] / si_value(result.unit))
                    for result, numbers in zip(results, values)
                ],
                table,
                style=Style(DIVERGING, ("n_total",)),
                title=tr("Density effect at the points"),
            )
        _report(run, results, values, canvas)


def _check(effect: DensityEffect) -> None:
    if np.isnan(effect.geoid).all():
        raise InputError(tr("No point has both a position and a height."))
    if np.nanmax(np.abs(effect.potential)) < 1e-12:
        raise InputError(
            tr(
                "No anomalous mass lies between the geoid and the ground. Check the heights, the "
                "contrasts, and what the interface holds."
            )
        )
    if np.nanmax(np.abs(effect.geoid)) > 10:
        warn(
            tr("The geoid changes by more than 10 m. Give density contrasts, and check the units.")
        )


def _report(run: Run, results: list[_Result], values: list[Array], canvas: Canvas | None) -> None:
    report = run.report()
    if not report:
        return
    length = fitting_unit("m", float(np.nanmax(np.abs(values[0]))))[0]
    units = [length if result.unit == "m" else result.unit for result in results]
    labels = [result.label.replace("(m)", f"({length})") for result in results]
    shown = [numbers / si_value(unit) for unit, numbers in zip(units, values)]
    report.table(
        ["", tr("Least"), tr("Greatest"), tr("RMS")],
        [
            (label, np.nanmin(v), np.nanmax(v), math.sqrt(np.nanmean(v**2)))
            for label, v in zip(labels, shown)
        ],
    )
    if canvas is not None:
        for label, numbers in zip(labels[:3], shown):
            cells = numbers[-canvas.latitude.size :].reshape(canvas.latitude.shape)
            report.plot(canvas.drawing(cells, label), label, (7.0, 4.6))
