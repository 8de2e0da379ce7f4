"""A mass model from tunnel axes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsLineString

from ...geodesy.constants import CRUST_DENSITY, Array
from ...geodesy.gate import quantities as q
from ...geodesy.masses.bodies import Bodies
from ...geodesy.masses.tunnel import LONGEST_SEGMENT, densified, tunnel
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import checkpoint, note
from ...layers.table import Table
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from . import _schema
from ._ground import Ground, ground_parameters, read_values, value_parameters, z_in_metres
from ._outlines import line_parts, straightened


class TunnelModel(Algorithm):
    identifier = "tunnelmodel"
    title = tr("Mass model of a tunnel")
    description = tr(
        "Turns axis lines into a mass model of round tunnels, following curves and slopes. The "
        "volume is π d² / 4 times the length of the axis, and the density contrast is negative, "
        "since the soil is dug out.\n\n"
        "The axis lies at its Z. With a depth, it lies that far below the DEM or the ground level "
        "instead.\n\n"
        "Source: Égető, Földváry and Huszák (2013)."
    )
    quantities = {"DENSITY": q.CONTRAST}

    def declare(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Tunnel axes"), tr("Centre lines; Z is the height."), p.LINES),
            *value_parameters("DIAMETER", tr("Diameter (m)"), tr("Of the excavation."), 6.0),
            *value_parameters(
                "DENSITY",
                tr("Soil density (kg/m³)"),
                tr("Of the soil or rock dug out. Soils have about 1800 to 2200."),
                CRUST_DENSITY,
            ),
            *value_parameters(
                "DEPTH",
                tr("Depth of the axis (m)"),
                tr("Below the DEM or the ground level. Leave it empty to use Z."),
            ),
            *ground_parameters(),
            p.source(
                "STATIONS",
                tr("Leave out within"),
                tr("Polygons, such as station boxes, whose soil another mass model removes."),
                p.POLYGONS,
                optional=True,
            ),
            *_schema.model_outputs(),
        ]

    def compute(self, run: Run) -> None:
        table = run.table("INPUT")
        diameter, density = (read_values(run, table, name) for name in ("DIAMETER", "DENSITY"))
        _schema.refuse(table, diameter <= 0, tr("the diameter is not positive"))
        _schema.refuse(table, density <= 0, tr("the density of the soil is not positive"))
        table.warn_of(diameter > 50, tr("The diameter is over 50 m; check its unit"))
        _schema.check_contrast(table, density)
        stations = _stations(run, table)
        parts, rows, failed = [], [], np.zeros(len(table), bool)
        for row, axes in enumerate(_axes(run, table, diameter)):
            checkpoint(0.8 * row / len(table))
            values = [diameter[row], density[row], *(axis.sum() for axis in axes)]
            failed[row] = not np.isfinite(values).all() or not axes
            for axis in [] if failed[row] else axes:
                for stretch in _outside(axis, stations, table):
                    latitude, longitude, height = stretch.T
                    bodies = tunnel(latitude, longitude, height, diameter[row], -density[row])
                    if bodies is not None:
                        parts.append(bodies)
                        rows += [row] * len(bodies)
        if not parts:
            raise InputError(
                tr(
                    "No axis of {name} has a length, a diameter, a density and heights all along. "
                    "Check the fields, and that the DEM covers the lines."
                ).format(name=table.name)
            )
        table.warn_of(failed, tr("No body, for lack of a line, a value or a height"))
        bodiless = np.setdiff1d(np.arange(len(table)), rows)
        table.warn_of(
            np.isin(np.arange(len(table)), bodiless) & ~failed,
            tr("No body, since no length is left"),
        )
        run.record(method="round tunnel")
        _schema.write_model(
            run,
            Bodies.joined(parts),
            table.frame,
            [_schema.EXCAVATION] * len(rows),
            tr("Tunnel masses"),
            table.take([*rows, *bodiless]),
        )


def _axes(run: Run, table: Table, diameter: Array) -> Iterator[list[Array]]:
    """For each feature, latitude, longitude and height of the vertices of each part."""
    lines = [list(line_parts(straightened(f.geometry(), table.frame))) for f in table.features]
    ground, depth = Ground(run), None
    if run.given("DEPTH") or run.given("DEPTH_FIELD"):
        depth = read_values(run, table, "DEPTH")
        table.warn_of(depth < 0, tr("The depth is negative, but depths count downwards"))
        table.warn_of(np.abs(depth) < diameter / 2, tr("The tunnel reaches above the ground"))
    elif not table.has_z or (ground.given and not _lies_under(ground, table, lines)):
        raise InputError(
            tr(
                "Give the height of the axis in one way: as the Z of the lines, or as a depth "
                "with a DEM or a ground level."
            )
        )
    vertices = np.vstack([np.empty((0, 3)), *(part for parts in lines for part in parts)])
    height = z_in_metres(table, vertices[:, 2]) if depth is None else vertices[:, 2]
    vertices = np.column_stack([*table.frame.to_geographic(*vertices[:, :2].T), height])
    first = 0
    for row, parts in enumerate(lines):
        axes = []
        for part in parts:
            axis, first = vertices[first : first + len(part)], first + len(part)
            if depth is not None and np.isfinite(axis[:, :2]).all():
                # A tunnel does not follow bumps that are smaller than itself.
                spacing = min(max(ground.spacing, 4 * diameter[row]), LONGEST_SEGMENT)
                latitude, longitude, _ = densified(axis[:, 0], axis[:, 1], axis[:, 2], spacing)
                height = ground.at(latitude, longitude) - depth[row]
                axis = np.column_stack([latitude, longitude, height])
            axes.append(axis)
        yield axes


def _lies_under(ground: Ground, table: Table, lines: list[list[Array]]) -> bool:
    """Whether Z is a height under the ground, and neither the ground itself nor a depth."""
    x, y, z = np.vstack([np.empty((0, 3)), *(part for parts in lines for part in parts)]).T
    cover = ground.at(*table.frame.to_geographic(x, y)) - z * table.frame.height_unit()
    known = np.isfinite(cover)
    if not known.any() or not z.any() or np.median(cover[known]) < 1:
        return False
    note(
        tr("The axis lies at its Z, {low:.1f} to {high:.1f} m under the ground.").format(
            low=cover[known].min(), high=cover[known].max()
        )
    )
    return True


def _stations(run: Run, axes: Table) -> Any:
    """The union of STATIONS in the CRS of the axes; None without any."""
    if not run.given("STATIONS"):
        return None
    table = run.table("STATIONS")
    table.frame.require_crs()
    union = QgsGeometry.unaryUnion([f.geometry().makeValid() for f in table.features])
    union.transform(
        QgsCoordinateTransform(table.frame.crs, axes.frame.crs, table.frame.transform_context)
    )
    note(tr("The tunnels are interrupted within {name}.").format(name=table.name))
    return union


def _outside(axis: Array, stations: Any, table: Table) -> list[Array]:
    """The stretches of an axis that lie outside the stations, in plan."""
    if stations is None:
        return [axis]
    plan = np.column_stack(table.frame.from_geographic(axis[:, 0], axis[:, 1]))
    if table.frame.is_geographic:
        plan[:, 0] -= 360 * np.rint((plan[:, 0] - stations.boundingBox().center().x()) / 360)
    axis = np.column_stack([axis[:, 0], np.unwrap(axis[:, 1]), axis[:, 2]])
    spans: list[list[float]] = []
    for index, (start, end) in enumerate(zip(plan, plan[1:])):
        for low, high in _open_parts(start, end, stations):
            if spans and index + low - spans[-1][1] < 1e-6:
                spans[-1][1] = index + high
            else:
                spans.append([index + low, index + high])
    marks = [[low, *range(int(low) + 1, int(np.ceil(high))), high] for low, high in spans]
    numbers = np.arange(len(axis))
    return [np.column_stack([np.interp(some, numbers, v) for v in axis.T]) for some in marks]


def _open_parts(start: Array, end: Array, stations: Any) -> list[tuple[float, float]]:
    """From where to where a segment lies outside, as shares of its length."""
    segment = QgsGeometry(QgsLineString(*np.column_stack([start, end]).tolist()))
    step = end - start
    if not step.any():
        return [] if stations.intersects(segment.centroid()) else [(0.0, 1.0)]
    if not stations.intersects(segment):
        return [(0.0, 1.0)]
    parts = line_parts(segment.difference(stations))
    shares = [np.clip((part[:, :2] - start) @ step / (step @ step), 0, 1) for part in parts]
    return sorted((float(share.min()), float(share.max())) for share in shares)
