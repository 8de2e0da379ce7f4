"""The effect on a levelling network, gathered line by line, and its report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.constants import Array
from ...geodesy.masses.cells import Scattered
from ...geodesy.masses.levelling import Line, levelling_sigma
from ...geodesy.messages import tr
from ...ui.plots import Drawing
from ...ui.report import Report, in_figures
from ..inputs.levelling_network import Network

MICROMETRE, MILLIMETRE = 1e-6, 1e-3

_NEGLIGIBLE = 1 / 3  # of a standard deviation: it adds 5 % to the root mean square error
_MOST_PLOTS = 6
_MOST_LABELS = 12
_MOST_DASHES = 150


class Findings:
    """`terms` holds, for each mass layer, both terms of each section. All lengths are metres."""

    def __init__(
        self,
        network: Network,
        lines: Sequence[Line],
        labels: Sequence[str],
        layers: Sequence[str],
        terms: Array,
        observed: Array | None,
        precision: float,
    ) -> None:
        self.network, self.lines, self.layers = network, lines, layers
        self.terms, self.observed, self.precision = terms, observed, precision
        self.shares = terms.sum(axis=1)
        self.effect = self.shares.sum(axis=0)
        self.lengths = network.distances()
        self.names = [labels[line.sections[0]] or str(n) for n, line in enumerate(lines, 1)]
        self.line_numbers, self.chainages, self.sums = np.full((3, len(self.effect)), np.nan)
        for number, line in enumerate(lines, 1):
            self.line_numbers[line.sections] = number
            self.chainages[line.sections] = line.running_sum(self.lengths, False)[line.steps + 1]
            self.sums[line.sections] = line.running_sum(self.effect)[line.steps + 1]
        self.ratios = np.abs(self.effect) / levelling_sigma(self.lengths, precision)
        summed = np.abs(self.sums) / levelling_sigma(self.chainages, precision)
        self.worst_ratios = np.maximum(self.ratios, summed)
        self.largest_ratio = float(np.nanmax(self.worst_ratios))

    def verdict(self) -> str:
        text = (
            tr(
                "Negligible: the effect is at most {effect:.3g} µm on a section and {total:.3g} µm "
                "along a line, and nowhere over {ratio:.2g} standard deviations of a levelling of "
                "{precision:g} mm/√km."
            )
            if self.largest_ratio < _NEGLIGIBLE
            else tr(
                "Not negligible: the effect reaches {effect:.3g} µm on a section and {total:.3g} "
                "µm along a line, and {ratio:.2g} standard deviations of a levelling of "
                "{precision:g} mm/√km. Subtract it from the observed changes."
            )
        )
        return text.format(
            effect=np.nanmax(np.abs(self.effect)) / MICROMETRE,
            total=np.nanmax(np.abs(self.sums)) / MICROMETRE,
            ratio=self.largest_ratio,
            precision=self.precision / MILLIMETRE,
        )


def _describe_masses(report: Report, found: Findings, masses: Sequence[Any], height: Array) -> None:
    """`masses` have a name and bodies. Depths are below the benchmarks, of that `height`."""
    rows, places = [], found.network.points.positions()
    known = np.isfinite(places[0] + height)
    for layer in masses:
        bodies = layer.bodies
        ground = Scattered(places[0][known], places[1][known], height[known])
        depth = ground.at(*bodies.footprints.positions()) - (bodies.top + bodies.bottom) / 2
        diameter = (bodies.top - bodies.bottom)[bodies.tunnel]
        sizes = _range(diameter, 2), _range(depth, 1), _range(bodies.density, 0)
        rows.append((layer.name, *sizes, float(bodies.volumes.sum())))
    report.heading(tr("Masses"))
    header = [tr("Diameter (m)"), tr("Depth of the middle (m)"), tr("Density contrast (kg/m³)")]
    report.table(["", *header, tr("Volume (m³)")], rows, 0)


def _range(values: Array, decimals: int) -> str:
    values = values[np.isfinite(values)]
    ends = [in_figures(f(values), decimals) for f in (min, max) if len(values)]
    return " … ".join(dict.fromkeys(ends)) or "–"


def fill_report(report: Report, found: Findings, masses: Sequence[Any], height: Array) -> None:
    report.verdict(found.verdict(), found.largest_ratio < _NEGLIGIBLE)
    _describe_masses(report, found, masses, height)
    report.heading(tr("Shares"))
    parts = [*found.shares, *found.terms.sum(axis=0), found.effect]
    names = [*found.layers, tr("Level-surface term"), tr("Gravity term"), tr("Total")]
    report.table(
        ["", tr("Least (µm)"), tr("Greatest (µm)"), tr("RMS (µm)")],
        [
            (name, np.nanmin(part), np.nanmax(part), np.sqrt(np.nanmean(part**2)))
            for name, part in zip(names, np.array(parts) / MICROMETRE)
        ],
        4,
    )
    report.heading(tr("Along the lines"))
    largest = np.argsort(-np.nanmax(np.abs(found.shares), axis=1))[:_MOST_PLOTS]
    for index in sorted(largest):
        report.plot(
            _along(found, {"": found.shares[index] / MICROMETRE}, tr("Apparent change (µm)")),
            tr("The effect of {name} on each section, line by line.").format(
                name=found.layers[index]
            ),
        )
    report.plot(
        _along(found, {"": found.effect / MICROMETRE}, tr("Sum along the line (µm)"), True),
        tr("The apparent movement of each benchmark against the first of its line."),
    )
    report.table(
        [
            tr("Line"),
            tr("From"),
            tr("To"),
            tr("Length (m)"),
            tr("Largest on a section (µm)"),
            tr("Largest sum (µm)"),
            tr("Sum at the end (µm)"),
            tr("Effect, in standard deviations"),
        ],
        [_line_row(found, name, line) for name, line in zip(found.names, found.lines)],
        [0, 0, 0, 0, 3, 3, 3, 3],
    )
    if found.observed is not None and np.isfinite(found.observed + found.effect).any():
        _movement(report, found, found.observed)


def _line_row(found: Findings, name: str, line: Line) -> list[object]:
    effects, sums = found.effect[line.sections] / MICROMETRE, found.sums[line.sections] / MICROMETRE
    return [
        name,
        *(found.network.names[row] for row in line.benchmarks[[0, -1]]),
        found.chainages[line.sections[-1]],
        effects[np.argmax(np.abs(effects))],
        sums[np.argmax(np.abs(sums))],
        sums[-1],
        found.worst_ratios[line.sections].max(),
    ]


def _movement(report: Report, found: Findings, observed: Array) -> None:
    report.heading(tr("True against observed movement"))
    true = observed - found.effect
    series = {tr("Observed"): observed / MILLIMETRE, tr("True"): true / MILLIMETRE}
    report.plot(
        _along(found, series, tr("Sum along the line (mm)"), True),
        tr("The movement of each benchmark against the first of its line."),
    )
    rows = np.flatnonzero(np.isfinite(true))
    rows = rows[np.argsort(-np.abs(found.effect[rows]))][:10]
    report.paragraph(tr("The sections with the largest effect:"))
    report.table(
        [
            tr("Section"),
            tr("Observed change (mm)"),
            tr("Apparent change (mm)"),
            tr("True movement (mm)"),
        ],
        [
            (
                found.network.label(row),
                *(v[row] / MILLIMETRE for v in (observed, found.effect, true)),
            )
            for row in rows
        ],
        4,
    )


def _along(found: Findings, series: dict[str, Array], label: str, summed: bool = False) -> Drawing:
    """Benchmarks counted along the lines, which dashes separate."""

    def draw(axes: Any) -> None:
        ends = np.cumsum([len(line.benchmarks) for line in found.lines])
        for (name, values), marks in zip(series.items(), ("o-", "x--")):
            x, y = [], []
            for line, end in zip(found.lines, ends):
                sums = line.running_sum(values)
                counted = np.arange(end - len(sums), end) + 1.0
                x += [*(counted if summed else counted[1:] - 0.5), np.nan]
                y += [*(sums if summed else np.diff(sums)), np.nan]
            axes.plot(x, y, marks, markersize=3, linewidth=1, label=name)
        across = axes.get_xaxis_transform()
        for end in ends[:-1] if len(ends) <= _MOST_DASHES else []:
            axes.axvline(end + 0.5, color="#bbb", linestyle="--", linewidth=0.6, zorder=0)
        if len(found.lines) <= _MOST_LABELS:
            for name, line, end in zip(found.names, found.lines, ends):
                middle = end + 0.5 - len(line.benchmarks) / 2
                is_narrow = 1.3 * len(name) / 100 > len(line.benchmarks) / ends[-1]
                slant = {"ha": "left", "rotation": 30} if is_narrow else {"ha": "center"}
                axes.text(middle, 1.02, name, size=8, transform=across, **slant)
        axes.axhline(0, color="#888", linewidth=0.6)
        axes.set(xlabel=tr("Benchmarks, line by line"), ylabel=label, xlim=(0, ends[-1] + 1))
        if len(series) > 1:
            axes.legend()

    return draw
