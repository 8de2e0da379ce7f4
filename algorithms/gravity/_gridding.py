"""What the two tools that grid by collocation share."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geodesy.collocation.covariance import MARKOV, TSCHERNING_RAPP
from ...geodesy.collocation.gridding import Collocation, Options
from ...geodesy.constants import DEGREE, MGAL, Array
from ...geodesy.grid import Bounds, Grid, wrap_longitude
from ...geodesy.limits import check_grid
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import note, warn
from ...geodesy.tiling import tell_if_over
from ...layers.table import Table
from ...ui import plots
from ...ui.report import Report
from ...ui.styles import DIVERGING, SEQUENTIAL, Style
from ..framework import parameters as p
from ..framework.run import Run
from ..inputs.result_cells import lattice, round_step

_KINDS = (TSCHERNING_RAPP, MARKOV)
_REACH = 1.5 * DEGREE
_MOST_CELLS_BY_DEFAULT = 1e6
_UNEXPLAINED = 0.8
_BYTES_PER_CELL = 120


def grid_parameters() -> list[Any]:
    return [
        p.extent("EXTENT", tr("Extent"), tr("By default that of the observations.")),
        p.number(
            "CELL_SIZE",
            tr("Cell size (degrees)"),
            tr("By default about half the spacing of the observations."),
            minimum=1e-6,
            maximum=30,
        ),
    ]


def noise_parameter() -> Any:
    return p.number(
        "NOISE",
        tr("Standard deviation of all stations (mGal)"),
        tr("Used where no field gives one. Any noise beyond it is estimated."),
        minimum=0,
    )


def expert_parameters() -> list[Any]:
    estimated = tr("By default it is estimated.")
    return p.advanced(
        p.choice(
            "ATMOSPHERE",
            tr("The anomalies hold the atmospheric term"),
            tr("The result holds it if they do, and says so to the geoid tool."),
            [tr("If Gravity anomalies added it"), tr("Yes"), tr("No")],
        ),
        p.choice(
            "COVARIANCE",
            tr("Covariance model"),
            tr("Its size and length, and the noise, are fitted to the data."),
            [tr("Tscherning-Rapp"), tr("Planar, second-order Markov")],
        ),
        p.number("SIGNAL", tr("Standard deviation of the signal (mGal)"), estimated, minimum=1e-4),
        p.number(
            "LENGTH",
            tr("Bjerhammar depth, or Markov length (km)"),
            estimated,
            minimum=1e-3,
            maximum=1000,
        ),
        p.number(
            "BLOCK_SIZE",
            tr("Thinning: block size (degrees)"),
            tr("A block keeps its median station. By default half a cell; 0 merges duplicates."),
            minimum=0,
            maximum=30,
        ),
        p.number(
            "OUTLIER_LIMIT",
            tr("Blunder limit (standard deviations)"),
            tr("Of an observation from what the others predict."),
            5.0,
            minimum=2,
        ),
        p.flag("EXCLUDE_OUTLIERS", tr("Leave blunders out"), tr("They are still flagged."), True),
        p.ellipsoid(),
    )


def grid_outputs() -> list[Any]:
    return [
        p.raster_output(
            "OUTPUT", tr("Free-air anomalies"), tr("On the surface, at the cell centres (mGal).")
        ),
        p.raster_output(
            "ERROR", tr("Anomaly error"), tr("Their standard deviation (mGal)."), optional=True
        ),
    ]


def options(run: Run, grid: Grid) -> Options:
    block = run.optional_number("BLOCK_SIZE", DEGREE)
    return Options(
        _KINDS[run.choice("COVARIANCE")],
        run.optional_number("SIGNAL", MGAL),
        run.optional_number("LENGTH", 1000.0),
        grid.latitude_step / 2 if block is None else block,
        run.number("OUTLIER_LIMIT"),
        run.flag("EXCLUDE_OUTLIERS"),
    )


@dataclass(frozen=True, eq=False)
class Anomalies:
    """A layer of free-air anomalies, in SI units. `height` is None if no field was chosen."""

    table: Table
    latitude: Array
    longitude: Array
    values: Array
    height: Array | None
    sigma: Array
    atmosphere: bool

    @classmethod
    def read(cls, run: Run, layer: str, prefix: str = "") -> Anomalies:
        """From the parameters FIELD, HEIGHT_FIELD, SIGMA_FIELD and NOISE, after `prefix`."""
        table, field = run.table(layer), run.field(f"{prefix}FIELD")
        latitude, longitude = table.positions()
        values = table.numbers(field) * MGAL
        if np.isnan(values + latitude).all():
            raise InputError(
                tr("No feature of {name} has a position and a value in “{field}”.").format(
                    name=table.name, field=field
                )
            )
        height = None
        if run.given(f"{prefix}HEIGHT_FIELD"):
            height = table.numbers(run.text(f"{prefix}HEIGHT_FIELD"))
        missing = np.isnan(latitude + values + (0.0 if height is None else height))
        table.warn_of(missing, tr("Left out, for lack of a position, a height or an anomaly"))
        values[missing] = np.nan
        own = f"{prefix}NOISE" if run.algorithm.parameterDefinition(f"{prefix}NOISE") else "NOISE"
        stated = run.text(f"{prefix}SIGMA_FIELD") if run.given(f"{prefix}SIGMA_FIELD") else ""
        sigma = _sigmas(table, stated, run.optional_number(own))
        rule = run.choice("ATMOSPHERE")
        atmosphere = rule == 1 if rule else _holds_atmosphere(table, field)
        return cls(table, latitude, longitude, values, height, sigma * MGAL, atmosphere)


def _sigmas(table: Table, field: str, default: float | None) -> Array:
    sigma = table.optional_numbers(field)
    if field and (np.isnan(sigma).all() or np.nanmin(sigma) < 0):
        raise InputError(
            tr("The field “{field}” must hold standard deviations in mGal.").format(field=field)
        )
    if default is None:
        default = float(np.nanmedian(sigma)) if field else 0.0
    return np.where(np.isnan(sigma), default, sigma)


def _holds_atmosphere(table: Table, field: str) -> bool:
    """By the field written beside the anomaly, which survives any format, unlike metadata."""
    twin = field.lower().replace("free_air", "atm_corr").replace("disturb", "atm_corr")
    if twin == field.lower() or not table.has_field(twin):
        return False
    return bool(np.any(table.numbers(twin) > 0))


def result_grid(run: Run, crs: Any, latitude: Array, longitude: Array) -> Grid:
    """The cells asked for. Those chosen by default lie on multiples of their size."""
    extent, step = run.extent("EXTENT", crs), run.optional_number("CELL_SIZE", DEGREE)
    box = extent or Bounds.around(latitude, longitude)
    if step is None:
        height, width = box.north - box.south, box.east - box.west
        count = max(np.count_nonzero(within(box, latitude, longitude)), 100)
        area = max(height * width, max(height, width) ** 2 / 100, 1e-14)
        step = round_step(math.sqrt(area / min(3 * count, _MOST_CELLS_BY_DEFAULT)))
        note(tr("The cells are {size:.6g}° wide.").format(size=step / DEGREE))
    if extent is None:
        if step > 2 * max(box.north - box.south, box.east - box.west) > 0:
            lattice(box, step)
        south, west = (math.floor(edge / step + 1e-6) * step for edge in (box.south, box.west))
        east = min(max(box.east, west + step), west + 2 * math.pi)
        box = Bounds(max(south, -math.pi / 2), max(box.north, south + step), west, east)
    grid = lattice(box, step)
    check_grid(*grid.shape, _BYTES_PER_CELL)
    tell_if_over(_BYTES_PER_CELL * grid.values.size)
    return grid


def within(box: Bounds, latitude: Array, longitude: Array) -> Any:
    east = np.abs(wrap_longitude(longitude - box.central_longitude))
    return (latitude >= box.south) & (latitude <= box.north) & (east <= (box.east - box.west) / 2)


def near(grid: Grid, latitude: Array, longitude: Array) -> Any:
    """Which places can bear on the grid."""
    box = grid.bounds
    return within(box.grown(max(_REACH, (box.north - box.south) / 4)), latitude, longitude)


def write_grids(run: Run, result: Collocation, reference: Array, atmosphere: bool) -> Grid:
    """Restore the reference, and write OUTPUT and ERROR."""
    anomalies = result.residual.with_values(result.residual.values + reference)
    covariance = result.covariance
    run.record(
        method="least-squares collocation",
        covariance=f"{covariance.kind}, {covariance.signal / MGAL:.3g} mGal, "
        f"{covariance.length / 1000:.3g} km",
        values="points",
        atmosphere="included" if atmosphere else "omitted",
    )
    note(describe(result))
    if result.unexplained:
        share = result.unexplained.values
        far = np.count_nonzero(share > _UNEXPLAINED) / np.count_nonzero(np.isfinite(share))
        if far > 0.02:
            warn(
                tr(
                    "{share:.0%} of the cells are too far from any observation to gain from it. "
                    "See the error raster."
                ).format(share=far)
            )
    run.write_grid("OUTPUT", anomalies, "mGal", Style(DIVERGING), run.label("OUTPUT"))
    if result.error:
        run.write_grid("ERROR", result.error, "mGal", Style(SEQUENTIAL), run.label("ERROR"))
    return anomalies


def describe(result: Collocation) -> str:
    return tr(
        "{count:,} observations are used. Covariance: {kind}, with a signal of {signal:.3g} mGal "
        "and a depth or length of {length:.3g} km."
    ).format(
        count=result.used,
        kind=result.covariance.kind,
        signal=result.covariance.signal / MGAL,
        length=result.covariance.length / 1000,
    )


def plot_grids(report: Report, result: Collocation, anomalies: Grid) -> None:
    for grid, label, diverging in (
        (anomalies, tr("Free-air anomaly (mGal)"), True),
        (result.residual, tr("Collocated residual (mGal)"), True),
        (result.error, tr("Error (mGal)"), False),
    ):
        if grid:
            report.plot(plots.grid_map(grid, label, MGAL, diverging), label, (8.0, 5.0))
