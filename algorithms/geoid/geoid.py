"""Geoid and quasigeoid from a gravity raster."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.cluster import clustered
from ...geodesy.constants import Array
from ...geodesy.geoid.computation import compute_geoid, known_errors
from ...geodesy.geoid.facts import facts_of
from ...geodesy.geoid.reach import within_reach
from ...geodesy.geoid.solution import Solution
from ...geodesy.grid import Grid
from ...geodesy.harmonics.model import TIDE_SYSTEMS
from ...geodesy.harmonics.tides import in_tide_system
from ...geodesy.messages import tr
from ...geodesy.runner import stage
from ...layers.geotiff import Band, write_geotiff
from ...layers.raster import Raster
from ...ui.styles import SEQUENTIAL, SURFACE, Style
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ..framework.settings import scheduler
from ..inputs import topography
from ..inputs.dem_cover import report_voids
from ..inputs.global_model import model_parameters, optional_model
from ._geoid_report import describe
from ._geoid_settings import expert_parameters, method_names, read_settings


class Geoid(Algorithm):
    identifier = "geoid"
    title = tr("Geoid from gravity")
    description = tr(
        "Computes the geoid N and the quasigeoid ζ from gridded gravity, a DEM and a global model. "
        "Both are heights above the ellipsoid: h = H + N = H* + ζ, for the orthometric height H "
        "and the normal height H*.\n\nGravity and model are weighed by the errors that their "
        "differences show, and the error raster says how good the result is. The gravity should "
        "reach 1.5° beyond the extent on every side, and the DEM should cover the gravity.\n\n"
        "Sources: Sjöberg (2013), Journal of Geodetic Science 3; Kingdon (2012), thesis, "
        "University of New Brunswick."
    )

    def declare(self) -> list[Any]:
        model, downloaded, *model_details = model_parameters(
            tr("It supplies the long wavelengths.")
        )
        return [
            p.raster(
                "GRAVITY",
                tr("Free-air anomalies (mGal)"),
                tr("On the terrain's surface, with no terrain correction. Gaps are filled."),
            ),
            topography.dem(),
            model,
            downloaded,
            p.choice("METHOD", tr("Method"), tr("All take the same inputs."), method_names()),
            topography.density(),
            p.extent("EXTENT", tr("Extent"), tr("Of the result. By default the whole raster.")),
            p.flag(
                "ATMOSPHERE",
                tr("Atmospheric correction"),
                tr("Adds up to 0.87 mGal to the anomalies. Turn it off if they hold it already."),
                True,
            ),
            p.raster(
                "GRAVITY_ERROR",
                tr("Error of the anomalies (mGal)"),
                tr("The error raster of the gridding. It counts in the weights and in the error."),
                optional=True,
            ),
            *expert_parameters(),
            *topography.masses(),
            *topography.water(),
            *model_details,
            p.raster_output("OUTPUT", tr("Geoid"), tr("N, in metres, on the gravity's cells.")),
            p.raster_output(
                "QUASIGEOID", tr("Quasigeoid"), tr("ζ, in metres, on the gravity's cells."), True
            ),
            p.raster_output(
                "ERROR",
                tr("Geoid error"),
                tr(
                    "The standard error of ζ, in metres. That of N is the same, but for the "
                    "density of the rock."
                ),
                True,
            ),
            p.folder_output(
                "TERMS", tr("Terms"), tr("A folder with a raster of each intermediate term."), True
            ),
            p.report_output(),
            p.figure("MINIMUM", tr("Lowest geoid height (m)")),
            p.figure("MAXIMUM", tr("Highest geoid height (m)")),
            p.figure("EXPECTED_ERROR", tr("Expected error, away from gaps and edges (m)")),
        ]

    def compute(self, run: Run) -> None:
        raster, terrain = run.raster("GRAVITY"), topography.read_terrain(run)
        settings, extent = read_settings(run, raster), run.extent("EXTENT", raster.frame.crs)
        with stage(0, 0.1):
            model = optional_model(run)
        if model and run.choice("TIDE_SYSTEM"):
            model = in_tide_system(model, TIDE_SYSTEMS[run.choice("TIDE_SYSTEM") - 1])
        gravity = within_reach(raster, extent, model, settings)
        report_voids(terrain, gravity.bounds)
        wanted, known = run.wants("ERROR") or run.wants("REPORT"), _errors(run, gravity)
        with stage(0.1, 0.95), clustered(scheduler()):
            solution = compute_geoid(gravity, terrain, model, extent, settings, wanted, known)
        run.record(**facts_of(solution, model))
        if solution.budget and solution.budget.error:
            run.record(surface="error")
            run.write_grid("ERROR", solution.budget.error, "m", Style(SEQUENTIAL), like=raster)
        if run.wants("TERMS"):
            _write_terms(run, solution, raster)
        surfaces = [
            ("OUTPUT", "geoid", solution.geoid),
            ("QUASIGEOID", "quasigeoid", solution.quasigeoid),
        ]
        for name, surface, grid in surfaces:
            run.record(surface=surface)
            run.write_grid(name, grid, "m", Style(SURFACE), like=raster)
        del run.records["surface"]
        run.results.update(
            MINIMUM=np.nanmin(solution.geoid.values),
            MAXIMUM=np.nanmax(solution.geoid.values),
            EXPECTED_ERROR=solution.expected_error,
        )
        report = run.report()
        if report:
            describe(report, solution)


def _errors(run: Run, gravity: Grid) -> Array | None:
    raster = run.optional_raster("GRAVITY_ERROR")
    if raster is None:
        return None
    return known_errors(raster.sample(*gravity.nodes(), margin=0.5), gravity, raster.name)


def _write_terms(run: Run, solution: Solution, raster: Raster) -> None:
    folder = run.algorithm.parameterAsFileOutput(run.parameters, "TERMS", run.context)
    staged, run.results["TERMS"] = run.staging.folder_for(Path(folder)), folder
    for prefix, unit, terms in (
        ("geoid", "m", solution.geoid_terms),
        ("quasigeoid", "m", solution.quasigeoid_terms),
        ("gravity", "mGal", solution.gravity_terms),
    ):
        for term in terms:
            band = Band(term.grid, unit, term.label)
            write_geotiff(staged / f"{prefix}_{term.name}.tif", [band], run.provenance(), raster)
