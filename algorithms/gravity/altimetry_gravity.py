"""Gravity anomalies over water, from satellite altimetry."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...formats.altimetry import read_pass
from ...geodesy.collocation.gridding import Collocation, Stations, collocate
from ...geodesy.collocation.reference import Reference
from ...geodesy.collocation.tracks import Slopes, Tracks
from ...geodesy.constants import Array
from ...geodesy.grid import Grid, wrap_longitude
from ...geodesy.harmonics.field import AnomalousField
from ...geodesy.harmonics.model import MEAN_TIDE, UNKNOWN_TIDE
from ...geodesy.harmonics.tides import in_tide_system
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import checkpoint, note, stage, warn
from ...layers.crs import geographic
from ...layers.fields import Column
from ...layers.geometry import point_shapes
from ...layers.table import Table
from ...ui import plots
from ...ui.report import in_figures
from ...ui.styles import DIVERGING, Style
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ..inputs.global_model import model_parameters, read_model
from . import _gridding
from ._gridding import Anomalies

_MICRORADIAN = 1e-6


class AltimetryGravity(Algorithm):
    identifier = "altimetrygravity"
    title = tr("Gravity anomalies from satellite altimetry")
    description = tr(
        "Turns heights of the sea or a lake along a satellite's tracks into free-air anomalies, "
        "g − γ(H), on the water's surface. Outliers are removed by Pope's τ test. The slopes "
        "between the heights, which are free of each pass's bias, are collocated together with "
        "any land gravity. The global model is removed first and restored after.\n\n"
        "The water is taken to be level: currents and tides must be corrected for already.\n\n"
        "Source: Kingdon (2012), chapter 7."
    )

    def declare(self) -> list[Any]:
        land: dict[str, Any] = {"parent": "LAND", "optional": True}
        return [
            p.source(
                "INPUT",
                tr("Water heights"),
                tr("Points along the tracks. Give these or a folder of passes."),
                optional=True,
            ),
            p.field(
                "HEIGHT_FIELD",
                tr("Ellipsoidal height of the water (m)"),
                tr("On any geocentric ellipsoid. By default the points' Z."),
                optional=True,
            ),
            p.field(
                "PASS_FIELD",
                tr("Pass"),
                tr("Different for each flight over. By default tracks are cut at gaps and turns."),
                optional=True,
            ),
            p.field(
                "TIME_FIELD",
                tr("Time or number"),
                tr("Puts a pass in order. By default the layer's order holds."),
                optional=True,
            ),
            p.folder(
                "PASSES",
                tr("Folder of passes"),
                tr("A netCDF file for each, with lat, lon and ssh, as from OpenADB."),
            ),
            *model_parameters(),
            p.source(
                "LAND", tr("Gravity stations"), tr("On the shore or on ships."), optional=True
            ),
            p.field("LAND_FIELD", tr("Their free-air anomaly (mGal)"), tr("g − γ(H)."), **land),
            p.field(
                "LAND_HEIGHT_FIELD",
                tr("Their height above sea level (m)"),
                tr("By default that of the water."),
                **land,
            ),
            *_gridding.grid_parameters(),
            *p.advanced(
                p.number(
                    "SIGNIFICANCE",
                    tr("Significance of the τ test"),
                    tr("The chance that a clean pass loses a height. 0 turns the test off."),
                    0.05,
                    0,
                    0.5,
                ),
                p.number(
                    "SPACING",
                    tr("Spacing along the tracks (km)"),
                    tr("Heights that lie closer are averaged."),
                    3.0,
                    0,
                ),
                p.field(
                    "LAND_SIGMA_FIELD",
                    tr("Standard deviation of each station (mGal)"),
                    tr("Any noise beyond it is estimated."),
                    **land,
                ),
                _gridding.noise_parameter(),
            ),
            *_gridding.expert_parameters(),
            *_gridding.grid_outputs(),
            p.sink(
                "RESIDUALS",
                tr("Tested heights"),
                tr("The water's height over the model's level surface, with outliers."),
                optional=True,
                by_default=False,
            ),
            p.report_output(),
            p.figure("COUNT", tr("Slopes and stations used")),
            p.figure("OUTLIERS", tr("Heights rejected by the τ test")),
            p.figure("HEIGHT_NOISE", tr("Estimated noise of a height (m)")),
        ]

    def compute(self, run: Run) -> None:
        water = _read_water(run)
        crs = water.table.frame.crs if water.table else None
        grid = _gridding.result_grid(run, crs, water.latitude, water.longitude)
        water = water.take(_gridding.near(grid, water.latitude, water.longitude))
        if len(water.rows) < 2:
            raise InputError(tr("No track is near the extent. Check it, and the layer's CRS."))
        with stage(0.0, 0.05):
            model, ellipsoid = read_model(run), run.ellipsoid()
        field = AnomalousField.of(model, ellipsoid)
        # The water follows the permanent tide, which gravity is given without.
        tidal = model if model.tide_system == UNKNOWN_TIDE else in_tide_system(model, MEAN_TIDE)
        with stage(0.05, 0.1, tr("Removing the model, and testing the heights.")):
            tracks = Tracks(*water[:4], AnomalousField.of(tidal, ellipsoid))
            outliers = tracks.outliers(run.number("SIGNIFICANCE"))
            slopes = tracks.slopes(~outliers, run.number("SPACING") * 1000)
        _check_tracks(tracks, slopes)
        land = Anomalies.read(run, "LAND", "LAND_") if run.given("LAND") else None
        reference = Reference(field, None, grid.bounds, land.atmosphere if land else True)
        level = float(np.median(tracks.level))
        with stage(0.1, 0.15):
            stations, rows = _stations(land, reference, grid, level)
        with stage(0.15, 0.9):
            result = collocate(
                stations,
                grid,
                field,
                _gridding.options(run, grid),
                slopes,
                with_error=run.wants("ERROR") or run.wants("REPORT"),
            )
        with stage(0.9, 0.95):
            restored = reference.on_grid(grid, level).anomaly
        if land:
            flagged = np.zeros(len(land.table), bool)
            flagged[rows] = result.blunder[: len(rows)]
            land.table.warn_of(flagged, tr("Blunders"))
        run.record(water_level=f"{in_figures(level, 1)} m")
        anomalies = _gridding.write_grids(run, result, restored, reference.atmosphere)
        _write_heights(run, water, tracks, outliers)
        summary = _summary(run, tracks, outliers, result, len(rows))
        report = run.report()
        if report:
            report.paragraph(summary)
            report.paragraph(_gridding.describe(result))
            label, start = tr("Residual slope along the track (µrad)"), slopes.ends[:, 0]
            shown = np.flatnonzero(~result.blunder[len(rows) :])[:: 1 + len(start) // 30_000]
            places = slopes.latitude[start[shown]], slopes.longitude[start[shown]]
            drawing = plots.point_map(*places, slopes.values[shown] / _MICRORADIAN, label)
            report.plot(drawing, label, (8.0, 5.0))
            _gridding.plot_grids(report, result, anomalies)


class _Water(NamedTuple):
    """Complete heights in the order flown, and their `rows` in `table` if they came from one."""

    latitude: Array
    longitude: Array
    height: Array
    passes: Any
    rows: Any
    table: Table | None = None

    def take(self, kept: Any) -> _Water:
        return _Water(*(part[kept] for part in self[:5]), self.table)  # type: ignore[call-arg]


def _read_water(run: Run) -> _Water:
    if run.given("INPUT") == run.given("PASSES"):
        raise InputError(tr("Give either a layer of water heights or a folder of passes."))
    water = _from_layer(run) if run.given("INPUT") else _from_folder(Path(run.text("PASSES")))
    complete = np.isfinite(water.latitude + water.longitude)
    complete &= (water.height > -600) & (water.height < 7000)
    if not complete.any():
        raise InputError(tr("No water height is in metres and has a position."))
    if water.table:
        lacking = np.ones(len(water.table), bool)
        lacking[water.rows[complete]] = False
        water.table.warn_of(lacking, tr("Left out, for lack of a position, a height or a time"))
    elif not complete.all():
        warn(tr("{count:,} records have no height.").format(count=np.count_nonzero(~complete)))
    return water.take(complete)


def _from_layer(run: Run) -> _Water:
    table = run.table("INPUT")
    passes, times = np.zeros(len(table), int), np.arange(len(table), dtype=float)
    if run.given("PASS_FIELD"):
        passes = np.unique(table.names(run.text("PASS_FIELD")), return_inverse=True)[1]
    if run.given("TIME_FIELD"):
        times = _times(table, run.text("TIME_FIELD"))
    height = run.heights(table) + 0 * times
    water = _Water(*table.positions(), height, passes, np.arange(len(table)), table)
    return water.take(np.lexsort((times, passes)))


def _times(table: Table, field: str) -> Array:
    """From numbers, dates with times, or ISO 8601 text."""
    values = table.values(field)
    if any(hasattr(value, "toMSecsSinceEpoch") for value in values):
        return np.array([value and value.toMSecsSinceEpoch() for value in values], dtype=float)
    if not any(isinstance(value, str) and ":" in value for value in values):
        return table.ordinals(field)
    ranks = np.unique([value or "" for value in values], return_inverse=True)[1]
    return np.where([bool(value) for value in values], ranks, np.nan)


def _from_folder(folder: Path) -> _Water:
    paths, passes = sorted(folder.glob("*.nc")), []
    if not paths:
        raise InputError(tr("There is no .nc file in {folder}.").format(folder=folder))
    for path in paths:
        checkpoint()
        passes.append(read_pass(path))
    numbers = np.repeat(np.arange(len(paths)), [part.shape[1] for part in passes])
    latitude, longitude, height = np.hstack(passes)
    return _Water(latitude, longitude, height, numbers, np.arange(len(numbers)))


def _check_tracks(tracks: Tracks, slopes: Slopes) -> None:
    if tracks.arcs[-1] > len(tracks.arcs) / 3:
        raise InputError(
            tr("The points do not follow tracks. Choose the fields of the pass and the time.")
        )
    if len(slopes.values) and np.median(np.abs(slopes.values)) > 100 * _MICRORADIAN:
        raise InputError(
            tr("The water is far from level. Its heights must be ellipsoidal, and in metres.")
        )
    if not tracks.follow_the_model():
        warn(
            tr(
                "The heights do not follow the model's geoid. They must be ellipsoidal heights in "
                "metres, not sea-level anomalies or heights above a geoid."
            )
        )


def _stations(
    land: Anomalies | None, reference: Reference, grid: Grid, level: float
) -> tuple[Stations | None, Any]:
    if land is None:
        return None, np.empty(0, int)
    usable = np.isfinite(land.values) & _gridding.near(grid, land.latitude, land.longitude)
    rows = np.flatnonzero(usable)
    if not len(rows):
        warn(tr("No station is near the extent. Check it, and the layer's CRS."))
        return None, rows
    height = np.full(len(rows), level) if land.height is None else land.height[rows]
    places = land.latitude[rows], land.longitude[rows]
    removed = reference.at_points(*places, np.maximum(height, min(level, 0.0))).anomaly
    return Stations(*places, land.values[rows] - removed, land.sigma[rows]), rows


def _write_heights(run: Run, water: _Water, tracks: Tracks, outliers: Any) -> None:
    if not run.wants("RESIDUALS"):
        return
    values = np.array([tracks.arcs + 1, tracks.residual, outliers], dtype=float)
    shapes = None
    if water.table:
        whole = np.full((3, len(water.table)), np.nan)
        whole[:, water.rows], values = values, whole
    else:
        x, y = np.degrees([wrap_longitude(water.longitude), water.latitude])
        shapes = point_shapes(geographic(), x, y)
    columns = [
        Column("arc", tr("Arc"), values[0], int),
        Column("residual", tr("Height over the model's level surface (m)"), values[1]),
        Column("outlier", tr("Outlier"), values[2], int),
    ]
    style = Style(DIVERGING, ("residual",), "outlier")
    run.write_table("RESIDUALS", columns, water.table, shapes, style, run.label("RESIDUALS"))


def _summary(run: Run, tracks: Tracks, outliers: Any, result: Collocation, stations: int) -> str:
    run.results.update(COUNT=result.used, OUTLIERS=outliers.sum(), HEIGHT_NOISE=result.noise.height)
    summary = tr(
        "{count:,} heights in {arcs:,} arcs, with a noise of {noise:.1f} cm. Outliers: "
        "{heights:,} heights by the τ test, and {slopes:,} slopes against their neighbours."
    ).format(
        count=len(outliers),
        arcs=tracks.arcs[-1] + 1,
        noise=result.noise.height * 100,
        heights=outliers.sum(),
        slopes=result.blunder[stations:].sum(),
    )
    note(summary)
    return summary
