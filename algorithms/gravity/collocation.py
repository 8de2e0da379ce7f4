"""Scattered anomalies onto a grid."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...geodesy.cluster import clustered
from ...geodesy.collocation.dem_errors import CorrectedDem, compare
from ...geodesy.collocation.gridding import collocate
from ...geodesy.collocation.reference import Known, Reference
from ...geodesy.collocation.sources import AIR, GROUND, Observed, Residuals, residuals
from ...geodesy.constants import MEAN_RADIUS, MGAL, Array
from ...geodesy.grid import Bounds
from ...geodesy.harmonics.field import AnomalousField
from ...geodesy.messages import InputError, tr
from ...geodesy.newton.terrain import Terrain
from ...geodesy.runner import note, stage, warn
from ...ui.styles import TERRAIN, Style
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ..framework.settings import scheduler
from ..inputs import topography
from ..inputs.dem_cover import report_voids
from ..inputs.global_model import model_parameters, optional_model
from . import _gridding, _sources
from ._findings import write_findings
from ._sources import Sources

_ALWAYS = 1
_HILLY = 50.0  # m, the standard deviation of the stations' heights
_TERRAIN_SETTINGS = ("ROCK_DENSITY", "COARSE_DEM", "BELOW_ZERO")


class GridByCollocation(Algorithm):
    identifier = "collocation"
    title = tr("Grid gravity anomalies by collocation")
    description = tr(
        "Grids free-air anomalies, g − γ(H), by least-squares collocation, with their errors. The "
        "global model and the terrain's attraction are removed at the stations and restored at "
        "the cells, so that stations in valleys do not bias the mountains. The covariance and the "
        "noise are fitted to the data, and each station is tested against the others.\n\n"
        "Flights and ship tracks join the stations, each at its own height and with its own "
        "noise. Surveys and lines that a field names get an offset each.\n\n"
        "The result is ready for the geoid tool, with the same DEM.\n\n"
        "Sources: Moritz (1980), Advanced Physical Geodesy; Tscherning and Rapp (1974)."
    )
    quantities = _sources.QUANTITIES

    def declare(self) -> list[Any]:
        terrain = [*topography.masses(), *topography.water()]
        return [
            p.source("INPUT", tr("Gravity stations"), tr("Those near the extent are used too.")),
            p.field(
                "FIELD",
                tr("Free-air anomaly (mGal)"),
                tr("At the station, as Gravity anomalies gives it."),
                default="free_air",
            ),
            p.field(
                "HEIGHT_FIELD",
                tr("Height above sea level (m)"),
                tr("Zero at sea. By default the DEM's height."),
                optional=True,
            ),
            p.field(
                "SURVEY_FIELD",
                tr("Survey"),
                tr("Each survey gets an offset, which is removed if it is significant."),
                optional=True,
            ),
            *_sources.airborne_parameters(),
            topography.dem(optional=True),
            *model_parameters(tr("It fills the gaps between the stations.")),
            *_gridding.grid_parameters(),
            *p.advanced(
                p.field(
                    "SIGMA_FIELD",
                    tr("Standard deviation of each station (mGal)"),
                    tr("Any noise beyond it is estimated."),
                    optional=True,
                ),
                _gridding.noise_parameter(),
                p.added(
                    p.choice(
                        "CORRECT_DEM",
                        tr("Correct the DEM to the stations"),
                        tr(
                            "This keeps its errors out of the result, as far as the stations reach."
                        ),
                        [tr("If they disagree"), tr("Always"), tr("Never")],
                    )
                ),
            ),
            *_sources.further_parameters(),
            *_gridding.expert_parameters(),
            *(parameter for parameter in terrain if parameter.name() in _TERRAIN_SETTINGS),
            *_gridding.grid_outputs(),
            p.sink(
                "RESIDUALS",
                tr("Leave-one-out residuals"),
                tr("The stations, each against the prediction from the others, with blunders."),
                optional=True,
                by_default=False,
            ),
            p.sink(
                "SURVEYS",
                tr("Offsets of the surveys"),
                tr("The outline of each survey or line, with its offset and drift."),
                p.POLYGONS,
                optional=True,
                by_default=False,
            ),
            p.raster_output(
                "CORRECTED_DEM",
                tr("Corrected DEM"),
                tr("The DEM made to fit the stations' heights (m)."),
                optional=True,
                by_default=False,
            ),
            p.report_output(),
            p.figure("COUNT", tr("Stations used, after thinning")),
            p.figure("OUTLIERS", tr("Blunders")),
            p.figure("OFFSETS", tr("Surveys whose offset is removed")),
            p.figure("LOO_RMS", tr("Leave-one-out RMS (mGal)")),
        ]

    def compute(self, run: Run) -> None:
        with clustered(scheduler()):
            self._compute(run)

    def _compute(self, run: Run) -> None:
        model, ellipsoid = optional_model(run), run.ellipsoid()
        field = AnomalousField.of(model, ellipsoid) if model else None
        terrain = topography.read_terrain(run) if run.given("DEM") else None
        with stage(0.0, 0.03):
            sources = _sources.read_sources(run, field, terrain)
        rows = np.flatnonzero(np.isfinite(sources.data.values))
        data, crs = sources.data.take(rows), sources.tables[0].frame.crs
        grid = _gridding.result_grid(run, crs, data.latitude, data.longitude)
        rows = rows[_gridding.near(grid, data.latitude, data.longitude)]
        if not len(rows):
            raise InputError(tr("No station is near the extent. Check it, and the layer's CRS."))
        data, options = sources.data.take(rows), _gridding.options(run, grid)
        both = grid.bounds.joined(Bounds.around(data.latitude, data.longitude))
        with stage(0.03, 0.08):
            terrain = _checked_terrain(run, terrain, data, field, both)
            reference = Reference(field, terrain, both, sources.atmosphere)
            data = _with_heights(data, reference)
        with stage(0.08, 0.22, tr("Removing the model and the terrain.")):
            width = run.optional_number("FILTER_LENGTH", 1000.0) or 0.0
            left = residuals(data, reference, options.block * MEAN_RADIUS, width)
        with stage(0.22, 0.4):
            restored = reference.on_grid(grid, reference.level)
        inside = _check_cover(sources, rows, left, restored)
        _check_gain(data.values[inside], left.values[inside])
        with stage(0.4, 0.93):
            result = collocate(
                left.stations,
                grid.with_values(restored.rise),
                field,
                options,
                roughness=restored.roughness,
                with_error=run.wants("ERROR") or run.wants("REPORT"),
            )
        if terrain and isinstance(terrain.dem, CorrectedDem):
            run.record(dem="corrected to the stations")
        anomalies = _gridding.write_grids(run, result, restored.anomaly, sources.atmosphere)
        write_findings(run, sources, rows, left, result)
        report = run.report()
        if report:
            _gridding.plot_grids(report, result, anomalies)


def _checked_terrain(
    run: Run, terrain: Terrain | None, data: Observed, field: AnomalousField | None, box: Bounds
) -> Terrain | None:
    """The terrain to use: corrected to the stations if they disagree. It writes CORRECTED_DEM."""
    rule, wanted = run.choice("CORRECT_DEM"), run.wants("CORRECTED_DEM")
    ground = data.take((data.kind == GROUND) & np.isfinite(data.height))
    if terrain:
        report_voids(terrain, box)
    if terrain is None or not len(ground.height):
        if wanted:
            raise InputError(tr("A corrected DEM needs a DEM, and stations with heights."))
        return terrain
    found = compare(terrain, ground.latitude, ground.longitude, ground.height, field)
    if found.gaps.any():
        note(
            tr(
                "The stations are {mean:.1f} m above the DEM on average, with a standard "
                "deviation of {spread:.1f} m."
            ).format(mean=found.gaps.mean(), spread=found.gaps.std())
        )
    corrects = rule == _ALWAYS or (not rule and bool(found.problem) and not found.blames_stations)
    if found.problem:
        done = tr(
            "The DEM is corrected to the stations. Give the geoid tool the corrected DEM too."
        )
        warn(f"{found.problem} {done}" if corrects else found.problem)
    if not (corrects or wanted):
        return terrain
    corrected = found.corrected(terrain, box)
    if wanted and isinstance(corrected.dem, CorrectedDem):
        heights = corrected.dem.window(box.grown(terrain.radius / MEAN_RADIUS))
        if heights is not None:
            run.write_grid(
                "CORRECTED_DEM", heights, "m", Style(TERRAIN), run.label("CORRECTED_DEM")
            )
    return corrected if corrects else terrain


def _with_heights(data: Observed, reference: Reference) -> Observed:
    """Where to take the reference: on the DEM if no height is given, and level without a DEM."""
    lacking, ground = np.isnan(data.height), data.kind == GROUND
    height = data.height.copy()
    if reference.terrain:
        places = data.latitude[lacking], data.longitude[lacking]
        height[lacking] = reference.terrain.stations(*places).surface
        return replace(data, height=height)
    if lacking.any() or (ground.any() and np.std(height[ground]) > _HILLY):
        warn(
            tr(
                "Without a DEM the terrain is not removed. In hills the result is then too low, "
                "by about 0.11 mGal for each metre that the land is higher than the stations."
            )
        )
    if np.any(ground & ~lacking):
        reference.level = float(np.median(height[ground & ~lacking]))
    elif np.all(data.kind == AIR):
        warn(tr("Without a DEM, the flights are continued down to sea level."))
    return replace(data, height=np.where(ground, reference.level, height))


def _check_cover(sources: Sources, rows: Any, left: Residuals, restored: Known) -> Any:
    """Which observations the DEM covers."""
    inside, empty = left.members >= 0, np.isnan(restored.anomaly)
    if empty.all() or not inside.any():
        raise InputError(
            tr("The DEM does not overlap the stations and the extent. Check each layer's CRS.")
        )
    sources.warn_of(rows[~inside], tr("Left out, outside the DEM"))
    if empty.any():
        warn(tr("{count:,} cells are outside the DEM, and stay empty.").format(count=empty.sum()))
    return inside


def _check_gain(values: Array, residual: Array) -> None:
    """Free-air anomalies in mGal get smaller when the reference is taken away."""
    before = np.median(np.abs(values - np.median(values)))
    after = np.median(np.abs(residual - np.median(residual)))
    if after > 1.2 * before + MGAL or after > 60 * MGAL:
        warn(
            tr(
                "The anomalies spread by {before:.3g} mGal, and by {after:.3g} without the model "
                "and the terrain. Check that they are free-air anomalies in mGal, and that the "
                "heights are in metres."
            ).format(before=1.4826 * before / MGAL, after=1.4826 * after / MGAL)
        )
