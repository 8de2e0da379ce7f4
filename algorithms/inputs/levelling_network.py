"""Sections joined to their benchmarks, by name or by the ends of their lines."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from qgis.core import QgsWkbTypes

from ...geodesy.constants import MEAN_RADIUS, Array
from ...geodesy.grid import angular_distance
from ...geodesy.messages import InputError, name_some, tr
from ...geodesy.runner import note, warn
from ...layers.geometry import Shapes, line_shapes
from ...layers.table import Table
from ..framework import parameters as p
from ..framework.values import Inputs

Rows = NDArray[np.intp]

_SNAP_DISTANCE = 1.0


def end_parameters() -> list[Any]:
    """FROM_FIELD and TO_FIELD, to follow the sections, INPUT."""
    help_text = tr(
        "If empty, it is found by its name. Lines may instead end within 1 m of the benchmarks."
    )
    return [
        p.field("FROM_FIELD", tr("Name of the start"), help_text, optional=True),
        p.field("TO_FIELD", tr("Name of the end"), help_text, optional=True),
    ]


def benchmark_parameters(kind: Any = p.POINTS) -> list[Any]:
    """POINTS and NAME_FIELD. With `p.TABLE`, the benchmarks need no positions."""
    return [
        p.source("POINTS", tr("Benchmarks"), tr("One feature for each named point."), kind),
        p.field(
            "NAME_FIELD",
            tr("Name of the benchmark"),
            tr("Names match as typed: 1, 1.0 and “1 ” are one name. Letter case counts."),
            "POINTS",
            optional=True,
        ),
    ]


@dataclass(frozen=True, eq=False)
class Network:
    """`start` and `end` give each section's rows in `points`; both are -1 if it lacks an end."""

    sections: Table
    points: Table
    names: list[str]
    start: Rows
    end: Rows

    @property
    def joined(self) -> NDArray[np.bool_]:
        """Which sections have both ends."""
        return self.start >= 0

    @property
    def used(self) -> NDArray[np.bool_]:
        """Which benchmarks are the end of a section."""
        return np.isin(np.arange(len(self.points)), [self.start, self.end])

    def at_ends(self, values: ArrayLike) -> tuple[Array, Array]:
        """Values of the benchmarks at each section's start and end; NaN if it is not joined."""
        padded = np.append(np.asarray(values, dtype=float), np.nan)
        return padded[self.start], padded[self.end]

    def label(self, section: int) -> str:
        """A section's ends, for a message."""
        return f"{self.names[self.start[section]]} → {self.names[self.end[section]]}"

    def distances(self) -> Array:
        """The straight distance between each section's benchmarks, in metres, to 0.5 %."""
        latitude, longitude = (self.at_ends(angle) for angle in self.points.positions())
        return MEAN_RADIUS * angular_distance(latitude[0], longitude[0], latitude[1], longitude[1])

    def shapes(self) -> Shapes:
        """The sections' own lines, or else straight ones between their benchmarks."""
        sections = self.sections
        if _has_lines(sections):
            lines = [feature.geometry() for feature in sections.features]
            return Shapes(lines, sections.wkb_type, sections.frame.crs)
        return paths(self.points, np.column_stack([self.start, self.end]))


def paths(points: Table, routes: Any) -> Shapes:
    """A line through the rows of `points` in each route, the short way across ±180°.

    A route with the row -1, or through a point with no position, gets no geometry.
    """
    if isinstance(routes, np.ndarray):
        rows, counts = routes.ravel(), np.full(len(routes), routes.shape[1])
    else:
        rows = np.fromiter(chain.from_iterable(routes), np.intp)
        counts = np.fromiter(map(len, routes), np.intp)
    x, y = (np.append(points.coordinates[:, axis], np.nan)[rows] for axis in (0, 1))
    stops = np.cumsum(counts)
    if points.frame.is_geographic:
        x = x - 360 * np.rint((x - np.repeat(x[stops - counts], counts)) / 360)
    return line_shapes(points.frame.crs, x, y, counts)


def read_network(run: Inputs, add_missing: bool = False) -> Network:
    """Join INPUT to POINTS. Unknown and duplicate names are errors; a missing one is warned of.

    With `add_missing`, an unknown name is a new mark, unless it looks like a slip for a known one.
    """
    sections, points = run.table("INPUT"), run.table("POINTS")
    parameters = "FROM_FIELD", "TO_FIELD", "NAME_FIELD"
    is_snapped = _has_lines(sections) and not any(map(run.given, parameters[:2]))
    is_snapped = is_snapped and not all(
        run.given(n) or len(run.fitting(n)) == 1 for n in parameters
    )
    fields = [run.text(name) if is_snapped else run.field(name) for name in parameters]
    names = points.names(fields[2]) if fields[2] else [""] * len(points)
    if is_snapped:
        ends = _by_position(sections, points)
    else:
        wanted = sections.names(fields[0]) + sections.names(fields[1])
        new = _new_marks(wanted, names, points.name) if add_missing else []
        points, names = points.extended(fields[2], new) if new else points, names + new
        ends = _by_name(wanted, names, points.name)
    ends = ends.reshape(2, -1)
    loose = (ends < 0).any(axis=0)
    sections.warn_of(loose, tr("No result, for lack of a start or an end"))
    ends[:, loose] = -1
    names = [name or f"#{feature.id()}" for name, feature in zip(names, points.features)]
    return Network(sections, points, names, ends[0], ends[1])


def _has_lines(table: Table) -> bool:
    return bool(QgsWkbTypes.geometryType(table.wkb_type) == QgsWkbTypes.GeometryType.LineGeometry)


def loosely(name: str) -> str:
    """A name without its letter case and leading zeros."""
    return name.casefold().lstrip("0")


def _new_marks(wanted: list[str], names: list[str], layer: str) -> list[str]:
    known, counts = set(map(loosely, names)), Counter(wanted)
    if counts.keys().isdisjoint(filter(None, names)):
        return []
    new = [name for name in counts if name and loosely(name) not in known]
    if new:
        text = tr("These marks are not in {layer}, and are taken as new: {names}.")
        # A slip in a name leaves a dead end, and a listed mark with a section too few.
        dead_ends = any(counts[name] == 1 for name in new) and len(new) < len(counts) / 2
        is_doubtful = dead_ends or len(set(map(loosely, new))) < len(new)
        (warn if is_doubtful else note)(text.format(layer=layer, names=name_some(new, 30)))
    return new


def _by_name(wanted: list[str], names: list[str], layer: str) -> Rows:
    rows = {name: row for row, name in enumerate(names)}
    rows[""] = -1
    problems = []
    repeated = [name for name, count in Counter(names).items() if name and count > 1]
    if repeated:
        text = tr("These names occur more than once in {layer}: {names}.").format(
            layer=layer, names=name_some(repeated)
        )
        if set(repeated).isdisjoint(wanted):
            warn(text)
        else:
            problems += [text, tr("Give each benchmark a name of its own.")]
    unknown = [name for name in dict.fromkeys(wanted) if name not in rows]
    if unknown:
        problems.append(
            tr("These names are not in {layer}: {names}. Add them, or correct them.").format(
                layer=layer, names=name_some(unknown, 30)
            )
        )
        for simplify, hint in (
            (str.casefold, tr("Only letter case differs: {pairs}.")),
            (lambda name: name.lstrip("0"), tr("Only leading zeros differ: {pairs}.")),
        ):
            known = {simplify(name): name for name in names if name}
            pairs = [f"{n} / {known[simplify(n)]}" for n in unknown if simplify(n) in known]
            if pairs:
                problems.append(hint.format(pairs=name_some(pairs)))
    if problems:
        raise InputError(" ".join(problems))
    return np.array([rows[name] for name in wanted], dtype=np.intp)


def _by_position(sections: Table, points: Table) -> Rows:
    from scipy.spatial import cKDTree

    tips = np.full((2, len(sections), 2), math.nan)
    for row, feature in enumerate(sections.features):
        line = feature.geometry()
        if not line.isEmpty():
            vertices = line.vertexAt(0), line.vertexAt(line.constGet().nCoordinates() - 1)
            tips[:, row] = [(vertex.x(), vertex.y()) for vertex in vertices]
    wanted = _on_sphere(*sections.frame.to_geographic(*tips.reshape(-1, 2).T))
    marks = _on_sphere(*points.positions())
    drawn, placed = (np.flatnonzero(np.isfinite(xyz).all(axis=1)) for xyz in (wanted, marks))
    distance, nearest = cKDTree(marks[placed]).query(wanted[drawn], k=2)
    for wrong, text in (
        (
            distance[:, 0] > _SNAP_DISTANCE,
            tr(
                "These lines of {layer} end more than 1 m from any benchmark: ids {ids}. Snap "
                "them to the benchmarks, or choose the fields that name their ends."
            ),
        ),
        (
            distance[:, 1] <= 2 * distance[:, 0] + 1e-3,
            tr(
                "These lines of {layer} end about equally near two benchmarks: ids {ids}. Choose "
                "the fields that name their ends."
            ),
        ),
    ):
        if wrong.any():
            ids = [sections.features[row].id() for row in np.unique(drawn[wrong] % len(sections))]
            raise InputError(text.format(layer=sections.name, ids=name_some(ids)))
    rows = np.full(len(wanted), -1, dtype=np.intp)
    rows[drawn] = placed[nearest[:, 0]]
    return rows


def _on_sphere(latitude: Array, longitude: Array) -> Array:
    parallel = np.cos(latitude)
    return MEAN_RADIUS * np.column_stack(
        [parallel * np.cos(longitude), parallel * np.sin(longitude), np.sin(latitude)]
    )
