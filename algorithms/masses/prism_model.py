"""A mass model from polygons."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...geodesy.gate import quantities as q
from ...geodesy.masses.bodies import Bodies
from ...geodesy.masses.cells import check_cells
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import checkpoint, note
from ...layers.table import Table
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from . import _schema
from ._ground import Ground, ground_parameters, read_values, value_parameters
from ._outlines import footprints_of, metre, read_footprints, straightened

_USUAL_CELLS = 20_000


class PrismModel(Algorithm):
    identifier = "prismmodel"
    title = tr("Mass model from polygons")
    description = tr(
        "Turns polygons of any shape, holes included, into upright prisms: station boxes, pits, "
        "embankments and reservoirs. The density contrast is the density after, less the density "
        "before: −2100 kg/m³ for soil dug out, +1000 kg/m³ for a reservoir that fills.\n\n"
        "The top and the bottom are heights, or offsets from the ground. With a DEM, a polygon is "
        "cut into cells that follow it. A reservoir has its water level as the top, and a bottom "
        "0 m above the ground.\n\n"
        "Source: Nagy, Papp and Benedek (2000)."
    )
    quantities = {"DENSITY": q.CONTRAST}

    def declare(self) -> list[Any]:
        references = [tr("Height"), tr("Height above the ground"), tr("Depth below the ground")]
        reference_help = tr("The ground is the DEM or the ground level.")
        return [
            p.source("INPUT", tr("Outlines"), tr("The bodies, seen from above."), p.POLYGONS),
            *value_parameters("TOP", tr("Top (m)"), tr("The upper face of the body.")),
            p.choice("TOP_KIND", tr("The top is a"), reference_help, references),
            *value_parameters("BOTTOM", tr("Bottom (m)"), tr("The lower face of the body.")),
            p.choice("BOTTOM_KIND", tr("The bottom is a"), reference_help, references),
            *value_parameters(
                "DENSITY",
                tr("Density contrast (kg/m³, negative if dug out)"),
                tr("Negative for mass removed, positive for mass added."),
            ),
            *ground_parameters(),
            *p.advanced(
                p.number(
                    "CELL_SIZE",
                    tr("Cell size (m)"),
                    tr("Of the cells that follow a DEM. By default the DEM's own."),
                    minimum=0.01,
                )
            ),
            *_schema.model_outputs(),
        ]

    def compute(self, run: Run) -> None:
        table = run.table("INPUT")
        top, bottom, contrast = (read_values(run, table, n) for n in ("TOP", "BOTTOM", "DENSITY"))
        _schema.check_contrast(table, contrast)
        kinds = run.choice("TOP_KIND"), run.choice("BOTTOM_KIND")
        ground = Ground(run)
        if ground.given and not any(kinds):
            note(tr("The ground is not used, since the top and the bottom are heights."))
            table.warn_of(
                (top <= 0) & (bottom < top) & (ground.level is None or ground.level > 0),
                tr("The top and the bottom look like depths, but are set to be heights"),
            )
        drawn = np.array([feature.geometry().area() > 0 for feature in table.features])
        usable = np.flatnonzero(drawn & np.isfinite(top + bottom + contrast))
        failed = ~np.isin(np.arange(len(table)), usable)
        if not len(usable):
            raise _nothing(table)
        area = float(read_footprints(table.take(usable)).areas.sum())
        size = math.inf
        if any(kinds) and ground.dem is not None:
            usual = max(ground.spacing, math.sqrt(area / _USUAL_CELLS))
            size = run.optional_number("CELL_SIZE") or usual
            check_cells(area / size**2)
        pieces = [(row, part) for row in usable for part in _parts(table, row, size)]
        rows = np.array([row for row, _ in pieces])
        footprints = footprints_of([part for _, part in pieces], table.frame)
        surface = ground.at(*footprints.positions()) if any(kinds) else 0.0
        top, bottom = (
            (value[rows], surface + value[rows], surface - value[rows])[kind]
            for value, kind in zip((top, bottom), kinds)
        )
        failed[rows[np.isnan(top + bottom)]] = True
        solid = (top > bottom) & ~failed[rows]
        bodiless = ~np.isin(np.arange(len(table)), rows[solid])
        if bodiless.all():
            raise _nothing(table)
        table.warn_of(failed, tr("No body, for lack of a polygon, a value or a height"))
        table.warn_of(bodiless & ~failed, tr("No body, since the top is not above the bottom"))
        bodies = Bodies.prisms(footprints, top, bottom, contrast[rows]).take(solid)
        run.record(method="upright prisms")
        _schema.write_model(
            run,
            bodies,
            table.frame,
            np.where(bodies.density < 0, _schema.EXCAVATION, _schema.FILL).tolist(),
            tr("Prism masses"),
            table.take([*rows[solid], *np.flatnonzero(bodiless)]),
        )


def _nothing(table: Table) -> InputError:
    return InputError(
        tr(
            "No polygon of {name} has a density and a top above its bottom. Check the values, "
            "whether they are heights or depths, and that the DEM has no gap under the polygons."
        ).format(name=table.name)
    )


def _parts(table: Table, row: int, size: float) -> Iterator[Any]:
    """A feature's single polygons, halved until none is wider than `size` metres."""
    waiting = [straightened(table.features[row].geometry(), table.frame)]
    tall = wide = size * metre(table.frame)
    if table.frame.is_geographic:
        wide /= max(math.cos(math.radians(waiting[0].boundingBox().center().y())), 0.01)
    while waiting:
        checkpoint()
        for part in waiting.pop().asGeometryCollection():
            kind = QgsWkbTypes.geometryType(part.wkbType())
            if kind != QgsWkbTypes.GeometryType.PolygonGeometry or not part.area() > 0:
                continue
            box = part.boundingBox()
            across, up = math.ceil(box.width() / wide - 1e-6), math.ceil(box.height() / tall - 1e-6)
            if max(across, up) <= 1:
                yield part
                continue
            first, second = QgsRectangle(box), QgsRectangle(box)
            if across >= up:
                first.setXMaximum(box.xMinimum() + across // 2 * wide)
                second.setXMinimum(first.xMaximum())
            else:
                first.setYMaximum(box.yMinimum() + up // 2 * tall)
                second.setYMinimum(first.yMaximum())
            waiting += [part.intersection(QgsGeometry.fromRect(half)) for half in (first, second)]
