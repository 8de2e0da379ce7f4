"""Drawings that reports and the dock share. Each returns a function for `Report.plot`."""

from __future__ import annotations

import io
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geodesy.grid import Bounds, Grid, wrap_longitude
from ..geodesy.messages import tr

Drawing = Callable[[Any], None]

LINE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")


def render_png(
    draw: Callable[[Any], object], size: tuple[float, float], dpi: float = 110
) -> bytes | None:
    """What `draw` puts on matplotlib axes of `size` inches; None without matplotlib."""
    try:
        from matplotlib.figure import Figure
        from matplotlib.text import Text
    except ImportError:
        return None
    figure = Figure(figsize=size, dpi=dpi, constrained_layout=True)
    axes = figure.add_subplot()
    axes.set_prop_cycle(color=LINE_COLOURS)
    draw(axes)
    # matplotlib would read a user's name with two dollar signs as a formula.
    for text in figure.findobj(Text):
        if "$" in text.get_text() and "\\mathdefault" not in text.get_text():
            text.set_text(text.get_text().replace("$", r"\$"))
    picture = io.BytesIO()
    margins = None if axes.get_aspect() == "auto" else "tight"  # a map leaves some of it empty
    figure.savefig(picture, format="png", dpi=dpi, metadata={"Software": None}, bbox_inches=margins)
    return picture.getvalue()


def grid_map(grid: Grid, label: str, unit: float = 1.0, diverging: bool = False) -> Drawing:
    """A map of a grid in multiples of `unit`; with contours unless it is `diverging`."""

    def draw(axes: Any) -> None:
        stride = max(1, max(grid.shape) // 900)
        shown = grid.part(slice(0, None, stride), slice(0, None, stride))
        values, box = shown.values / unit, shown.bounds
        extent = np.degrees([box.west, box.east, box.south, box.north])
        picture = axes.imshow(
            values, origin="lower", extent=extent, **colour_scale(values, diverging)
        )
        finite = values[np.isfinite(values)]
        if not diverging and min(values.shape) > 2 and finite.size and np.ptp(finite) > 0:
            x, y = np.degrees(shown.longitudes), np.degrees(shown.latitudes)
            axes.contour(x, y, values, 12, colors="white", linewidths=0.4)
        _finish_map(axes, picture, box, label)

    return draw


def point_map(
    latitude: ArrayLike, longitude: ArrayLike, values: ArrayLike, label: str, diverging: bool = True
) -> Drawing:
    """A map of values at points given in radians."""

    def draw(axes: Any) -> None:
        box = Bounds.around(latitude, longitude)
        x, y = np.degrees(wrap_longitude(longitude, box.central_longitude)), np.degrees(latitude)
        few = np.size(x) < 2000
        picture = axes.scatter(
            x,
            y,
            c=values,
            s=36 if few else 4,
            edgecolors="#444",
            linewidths=0.4 if few else 0,
            **colour_scale(values, diverging),
        )
        _finish_map(axes, picture, box, label)

    return draw


def histogram(values: ArrayLike, label: str) -> Drawing:
    def draw(axes: Any) -> None:
        finite = np.asarray(values, dtype=float)
        finite = finite[np.isfinite(finite)]
        axes.hist(finite, bins=int(np.clip(np.sqrt(finite.size), 5, 60)), edgecolor="white")
        axes.set(xlabel=label, ylabel=tr("Count"))
        axes.locator_params(axis="x", nbins=max(int(axes.figure.get_figwidth()), 3))

    return draw


def colour_scale(values: ArrayLike, diverging: bool) -> dict[str, Any]:
    if not diverging:
        return {"cmap": "viridis"}
    reach = float(np.max(np.abs(values), initial=0, where=np.isfinite(values))) or 1.0
    return {"cmap": "RdBu_r", "vmin": -reach, "vmax": reach}


def _finish_map(axes: Any, picture: Any, box: Bounds, label: str) -> None:
    axes.set_aspect(1 / max(np.cos((box.south + box.north) / 2), 0.1))
    axes.set(xlabel=tr("Longitude (°)"), ylabel=tr("Latitude (°)"))
    axes.ticklabel_format(useOffset=False)
    axes.locator_params(axis="x", nbins=5)
    axes.figure.colorbar(picture, ax=axes, label=label)
