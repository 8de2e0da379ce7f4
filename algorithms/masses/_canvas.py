"""The cells of a result raster, in the CRS of the masses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.constants import MEAN_RADIUS, Array
from ...geodesy.ellipsoid import GRS80
from ...geodesy.gate.units import si_value
from ...geodesy.grid import Bounds
from ...geodesy.limits import check_grid
from ...geodesy.masses.cells import round_size
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import note, warn
from ...layers.crs import Frame
from ...layers.geotiff import write_arrays
from ...ui.plots import Drawing, colour_scale
from ...ui.styles import DIVERGING, Style
from ..framework import parameters as p
from ..framework.run import Run
from ._outlines import metre


def canvas_parameters() -> list[Any]:
    """EXTENT and CELL_SIZE."""
    return [
        p.extent("EXTENT", tr("Extent"), tr("Of the raster. By default the masses and a margin.")),
        p.number(
            "CELL_SIZE",
            tr("Cell size (m)"),
            tr("Of the raster. By default it follows from the extent."),
            minimum=0.001,
        ),
    ]


class Canvas:
    """Square cells over EXTENT, or around `masses`; by default about `usual` squared of them."""

    def __init__(self, run: Run, frame: Frame, masses: Bounds, usual: int) -> None:
        self._run, self._frame = run, frame
        span = max(
            masses.north - masses.south, (masses.east - masses.west) * math.cos(masses.north)
        )
        asked = run.extent("EXTENT", frame.crs)
        self.bounds = asked or masses.grown(max(0.15 * span, 50 / MEAN_RADIUS))
        if self.bounds.intersection(masses.grown(span)) is None:
            warn(tr("The extent lies far from the masses. Check it, and its CRS."))
        left, right, bottom, top = self._box(asked is not None)
        east = north = metre(frame)
        if frame.is_geographic:
            latitude = (self.bounds.south + self.bounds.north) / 2
            north *= GRS80.semimajor_axis / float(GRS80.meridian_radius(latitude))
            east *= GRS80.semimajor_axis / float(GRS80.meridian_plane(latitude, 0)[0])
        width, height = (right - left) / east, (top - bottom) / north
        size = run.optional_number("CELL_SIZE") or round_size(math.sqrt(width * height) / usual)
        rows, columns = (max(math.ceil(length / size - 1e-6), 1) for length in (height, width))
        check_grid(rows, columns, 300)
        note(
            tr("The raster has {rows} by {columns} cells of {size:g} m.").format(
                rows=rows, columns=columns, size=size
            )
        )
        self.size = size
        self._placement = [left, size * east, 0, top, 0, -size * north]
        x = left + size * east * (np.arange(columns) + 0.5)
        y = top - size * north * (np.arange(rows) + 0.5)
        self.latitude, self.longitude = frame.to_geographic(*np.meshgrid(x, y))

    def write(self, name: str, bands: Sequence[tuple[Array, str, str]], title: str) -> None:
        """Bands of values in SI, the unit to store them in, and a description."""
        run = self._run
        if not run.wants(name):
            return
        path = run.raster_path(name, Style(DIVERGING), title)
        stored = [(values / si_value(unit), unit, text) for values, unit, text in bands]
        write_arrays(path, stored, self._placement, self._frame.wkt, run.provenance())

    def drawing(self, values: Array, label: str) -> Drawing:
        """A map for a report, with kilometres from the south-west corner."""

        def draw(axes: Any) -> None:
            height, width = np.multiply(values.shape, self.size / 1000)
            picture = axes.imshow(
                values, extent=(0, width, 0, height), **colour_scale(values, True)
            )
            axes.set(xlabel=tr("East (km)"), ylabel=tr("North (km)"))
            axes.figure.colorbar(picture, ax=axes, label=label)

        return draw

    def _box(self, asked: bool) -> tuple[float, float, float, float]:
        """An extent in the raster's own CRS is kept to the digit."""
        run, crs, box = self._run, self._frame.crs, self.bounds
        if asked:
            given = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
            typed = run.parameters["EXTENT"]
            bare = isinstance(typed, str) and typed.count(",") == 3 and "[" not in typed
            if bare or given == crs or not given.isValid():
                own = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
                return own.xMinimum(), own.xMaximum(), own.yMinimum(), own.yMaximum()
        x, y = self._frame.from_geographic(
            *np.meshgrid(np.linspace(box.south, box.north, 9), np.linspace(box.west, box.east, 9))
        )
        if not np.isfinite(x).all():
            raise InputError(tr("The extent lies far from the masses. Check it, and its CRS."))
        if self._frame.is_geographic:
            x = np.unwrap(x, axis=0, period=360)
        return x.min(), x.max(), y.min(), y.max()
