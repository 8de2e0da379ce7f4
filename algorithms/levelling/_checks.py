"""What an adjustment says about its observations, as layers, warnings and a report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy import levelling
from ...geodesy.constants import Array
from ...geodesy.graph.adjustment import Suspect
from ...geodesy.masses.levelling import lines
from ...geodesy.messages import InputError, name_some, tr
from ...geodesy.runner import note, warn
from ...layers.fields import Column
from ...ui import plots
from ...ui.report import Report
from ...ui.styles import DIVERGING, SEQUENTIAL, Style
from ..framework import parameters as p
from ..framework.run import Run
from ..inputs.levelling_network import paths
from ._observations import MILLIMETRE, Observations

_ROUTE_LENGTH = 250  # characters: what a shapefile keeps
_ROWS_SHOWN = 50


class Closures:
    """Misclosures along `routes` of benchmarks, each with its tolerance, or NaN."""

    def __init__(
        self, routes: Any, misclosure: Array, length: Array, tolerance: Array, names: list[str]
    ) -> None:
        self.routes, self.misclosure, self.length, self._names = routes, misclosure, length, names
        self.tolerance = tolerance
        self.ratio = np.abs(misclosure) / self.tolerance
        self.over = self.ratio > 1
        self.worst = np.lexsort((-np.abs(misclosure), -self.ratio))
        self.scatter = levelling.scatter_per_root_kilometre(misclosure, length)

    def label(self, row: int, limit: int = 60) -> str:
        """A long route loses the benchmarks in its middle."""
        names = [self._names[node] for node in self.routes[row]]
        text = " → ".join(names)
        if len(text) <= limit:
            return text
        kept = min(max(limit // (2 * (max(map(len, names)) + 3)) - 1, 1), len(names) // 2)
        return " → ".join([*names[:kept], "…", *names[-kept:]])

    def warn(self, text: str) -> None:
        count = int(self.over.sum())
        if count:
            warn(text.format(count=count, worst=self.label(self.worst[0])))

    def columns(self, name: str, label: str) -> list[Column]:
        return [
            Column("length", tr("Length (m)"), self.length),
            Column(name, label, self.misclosure),
            Column("tolerance", tr("Tolerance (m)"), self.tolerance),
            Column("ratio", tr("Share of the tolerance"), self.ratio),
            Column(
                "over", tr("Over the tolerance"), np.where(self.ratio >= 0, self.over, np.nan), int
            ),
        ]

    def describe(self, report: Report, heading: str, label: str) -> None:
        if not len(self.routes):
            return
        report.heading(heading)
        if np.isfinite(self.scatter):
            report.verdict(
                tr("{over} of {count} exceed the tolerance. RMS: {rms:.2f} mm·√km.").format(
                    over=self.over.sum(), count=len(self.routes), rms=self.scatter / MILLIMETRE
                ),
                not self.over.any(),
            )
        if len(self.routes) > _ROWS_SHOWN:
            report.paragraph(tr("The worst {count}:").format(count=_ROWS_SHOWN))
        report.table(
            [tr("Route"), tr("Length (km)"), label, tr("Tolerance (mm)")],
            [
                (
                    self.label(row),
                    self.length[row] / 1000,
                    self.misclosure[row] / MILLIMETRE,
                    self.tolerance[row] / MILLIMETRE,
                )
                for row in self.worst[:_ROWS_SHOWN]
            ],
            2,
        )


def tolerance_parameters() -> list[Any]:
    return [
        p.number(
            "RUN_TOLERANCE",
            tr("Tolerance between runs"),
            tr("In the unit of the tolerance. By default the same as for loops."),
            minimum=1e-6,
        ),
        p.added(
            p.choice(
                "TOLERANCE_BY",
                tr("Tolerances are in"),
                tr("The second needs the field with the number of set-ups."),
                ["mm·√km", tr("mm·√set-ups")],
            )
        ),
    ]


class Checks:
    def __init__(
        self, run: Run, observations: Observations, result: levelling.LevellingAdjustment
    ) -> None:
        self._observations, self._result = observations, result
        self._names = names = observations.network.names
        self.suspects = result.suspects()
        self._sides = sides = result.sides(observations.spans)
        self._repeated = repeated = np.isfinite(sides.discrepancy)
        if run.choice("TOLERANCE_BY") and not run.given("SETUPS_FIELD"):
            raise InputError(tr("Tolerances by set-ups need the field with their number."))
        counted = observations.setups if run.choice("TOLERANCE_BY") else observations.length / 1000
        length, count = (_side_means(sides.of_run, v) for v in (observations.length, counted))
        tolerance = run.number("TOLERANCE") * MILLIMETRE
        between_runs = run.optional_number("RUN_TOLERANCE", MILLIMETRE) or tolerance
        self.runs = Closures(
            np.column_stack([sides.start, sides.end])[repeated],
            sides.discrepancy[repeated],
            length[repeated],
            between_runs * np.sqrt(count[repeated]),
            names,
        )
        loops = result.all_loops(sides)
        allowed = tolerance * np.sqrt(loops.sums(count))
        self.loops = Closures(loops.routes, loops.misclosure, loops.sums(length), allowed, names)
        self._low, self._high = result.solution.unit_sigma_range()

    @property
    def passed(self) -> bool:
        """A scatter below the expected one is no failure."""
        return self._result.solution.unit_sigma <= self._high

    def tell(self) -> None:
        """Put the findings in the log."""
        solution = self._result.solution
        if self._observations.in_kilometres and not self.passed:
            warn(tr("The tests fail, but say nothing until the lengths are in metres."))
            return
        if solution.freedom and self._result.trusted_unit_sigma != solution.unit_sigma:
            note(tr("The few checks happen to close, so the sigmas are the expected ones."))
        unchecked = np.isnan(np.append(self.loops.tolerance, self.runs.tolerance)).sum()
        if 0 < unchecked < len(self.loops.routes) + len(self.runs.routes):
            text = tr("{count} loops or runs have no tolerance, for lack of a length.")
            warn(text.format(count=unchecked))
        if solution.freedom:
            (note if self.passed else warn)(self._global_test())
        else:
            warn(tr("Nothing checks the observations, so the sigmas are the expected ones."))
        if self.suspects:
            found = [
                f"{self._label(suspect)}: {suspect.size / MILLIMETRE:+.1f} mm"
                for suspect in self.suspects
            ]
            warn(
                tr("Suspected blunders, the clearest first; none is dropped: {sections}.").format(
                    sections=name_some(found, 5)
                )
            )
        self.loops.warn(tr("Loops over the tolerance: {count}. The worst is {worst}."))
        self.runs.warn(tr("Repeated runs over the tolerance: {count}. The worst is {worst}."))

    def write(self, run: Run) -> None:
        observations, result = self._observations, self._result
        network, solution, column = observations.network, result.solution, observations.column
        if run.wants("SECTIONS"):
            rank = np.zeros(len(solution.residuals))
            for place, suspect in enumerate(self.suspects, 1):
                rank[suspect.rows] = place
            redundancy, standardised, detectable = result.tests()
            adjusted = observations.sections.change(result.heights)
            columns = [
                column("dh_adj", tr("Difference of adjusted heights (m)"), adjusted),
                column("residual", tr("Residual, adjusted minus observed (m)"), result.residuals),
                column("redundancy", tr("Redundancy number"), redundancy),
                column("std_resid", tr("Standardised residual"), standardised),
                column("suspect", tr("Rank as a suspected blunder"), rank, int),
                column("detectable", tr("Smallest detectable blunder (m)"), detectable),
            ]
            style = Style(DIVERGING, ("std_resid",), "suspect")
            run.write_table("SECTIONS", columns, network.sections, network.shapes(), style)
        style = Style(SEQUENTIAL, ("ratio",), "over")
        if run.wants("LOOPS"):
            routes = self.loops.routes
            labels = [self.loops.label(row, _ROUTE_LENGTH) for row in range(len(routes))]
            columns = [
                Column("route", tr("Route"), labels, str),
                Column("closed", tr("Ends where it began"), [r[0] == r[-1] for r in routes], int),
                *self.loops.columns("misclosure", tr("Misclosure (m)")),
            ]
            run.write_table("LOOPS", columns, None, paths(network.points, routes), style)
        if run.wants("DISCREPANCIES"):
            start, end = ([self._names[node] for node in nodes] for nodes in self.runs.routes.T)
            counts = np.bincount(self._sides.of_run)[self._repeated]
            columns = [
                Column("from", tr("Start"), start, str),
                Column("to", tr("End"), end, str),
                Column("runs", tr("Number of runs"), counts, int),
                *self.runs.columns("discrep", tr("Forward plus back (m)")),
                Column("run_sum", tr("Sum along the line (m)"), self._running_sums()[1]),
            ]
            shapes = paths(network.points, self.runs.routes)
            run.write_table("DISCREPANCIES", columns, None, shapes, style)

    def describe(self, report: Report) -> None:
        solution, count = self._result.solution, len(self._observations.rows)
        if not solution.freedom:
            return
        report.heading(tr("Global test"))
        report.verdict(self._global_test(), self.passed)
        rows: list[tuple[str, Any]] = [
            (tr("Sections"), count),
            (tr("Sections that nothing checks"), int(np.sum(solution.redundancy[:count] == 0))),
            (tr("Degrees of freedom"), solution.freedom),
        ]
        if self._observations.sigma_km:
            found = solution.unit_sigma * self._observations.sigma_km / MILLIMETRE
            rows.append((tr("Sigma of 1 km, as found (mm)"), found))
        if np.isfinite(self.runs.scatter):
            mean = self.runs.scatter / 2 / MILLIMETRE
            rows.append((tr("Sigma of 1 km levelled both ways, from the discrepancies (mm)"), mean))
        report.table([], rows, 2)
        label = tr("Standardised residual")
        if solution.freedom >= 10:
            report.plot(plots.histogram(solution.standardised, label), label)
        report.heading(tr("Suspected blunders"))
        if self.suspects:
            report.paragraph(tr("Each is tested as if those above it were set aside."))
            report.table(
                [tr("Section"), tr("Observed too high by (mm)"), label],
                [(self._label(s), s.size / MILLIMETRE, s.statistic) for s in self.suspects],
                1,
            )
        else:
            report.verdict(tr("No observation stands out."), True)
        self.loops.describe(report, tr("Loops"), tr("Misclosure (mm)"))
        self.runs.describe(report, tr("Forward and back"), tr("Discrepancy (mm)"))
        longest = sorted(self._running_sums()[0], key=lambda curve: -len(curve[1]))[:6]

        def draw(axes: Any) -> None:
            for name, distance, total in longest:
                axes.plot(distance / 1000, total / MILLIMETRE, ".-", label=name)
            axes.axhline(0, color="#888", linewidth=0.6)
            axes.set(xlabel=tr("Distance (km)"), ylabel=tr("Sum along the line (mm)"))
            axes.legend()

        if longest and len(longest[0][1]) > 2:
            report.plot(draw, tr("The running sum of the discrepancies. A trend is systematic."))

    def _running_sums(self) -> tuple[list[tuple[str, Array, Array]], Array]:
        """Along each line of repeated sections; and at the end of each of these.

        Forward plus back is the same whichever way a section is walked.
        """
        runs, curves = self.runs, []
        sums = np.full(len(runs.routes), np.nan)
        for line in lines(runs.routes[:, 0], runs.routes[:, 1], [""] * len(sums)):
            total = line.running_sum(runs.misclosure, False)
            sums[line.sections] = total[line.steps + 1]
            name = " → ".join(self._names[row] for row in line.benchmarks[[0, -1]])
            curves.append((name, line.running_sum(runs.length, False), total))
        return curves, sums

    def _global_test(self) -> str:
        found = self._result.solution.unit_sigma
        if not self.passed:
            verdict = tr("The global test fails: look for blunders, or expect larger sigmas.")
        elif found < self._low:
            verdict = tr("The global test passes: the observations agree better than expected.")
        else:
            verdict = tr("The global test passes.")
        figures = tr(
            "Sigma found over sigma expected: {found:.2f} (95 %: {low:.2f} to {high:.2f})."
        )
        return f"{verdict} {figures.format(found=found, low=self._low, high=self._high)}"

    def _label(self, suspect: Suspect) -> str:
        count, known = len(self._observations.rows), tr("the known height of {name}")
        labels = [
            self._observations.label(row)
            if row < count
            else known.format(name=self._names[self._result.observed_nodes[row - count]])
            for row in suspect.rows[:1]
        ]
        if len(suspect.rows) > 1:
            text = tr("{section}, or one of {count} others that no test can tell from it")
            labels = [text.format(section=labels[0], count=len(suspect.rows) - 1)]
        labels += [known.format(name=self._names[node]) for node in suspect.nodes]
        word = tr("or")
        return f", {word} ".join(labels)


def _side_means(side: Any, values: Array) -> Array:
    """Over the runs that have a value; NaN if none has."""
    counts = np.bincount(side, np.isfinite(values))
    return np.bincount(side, np.nan_to_num(values)) / np.where(counts > 0, counts, np.nan)
