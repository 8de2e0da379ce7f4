"""A small synthetic world to try the tools on."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputFile

from ...geodesy.messages import tr
from ...geodesy.runner import stage
from ...geodesy.sample.world import World
from ...ui.sample import sample_layers
from ...ui.styling import style_on_loading
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.run import Run
from ._sample import gravity, heights, town
from ._sample.folder import Folder


class SampleData(Algorithm):
    identifier = "sampledata"
    title = tr("Sample data")
    description = tr(
        "Makes a mountainous island in the South Pacific, with layers for every tool: gravity, a "
        "DEM, a global model, levelling, GNSS, altimetry, gradients and a metro line. Nothing is "
        "downloaded. It takes some seconds.\n\n"
        "Its field comes from Newton's law, so the answers are known: they are in the layers and "
        "fields whose names start with true."
    )

    def declare(self) -> list[Any]:
        return [
            p.flag(
                "LOAD", tr("Add the main layers to the map"), tr("The rest stay on disk."), True
            ),
            p.folder_output(
                "OUTPUT", tr("Folder"), tr("Files of the same names in it are replaced.")
            ),
            QgsProcessingOutputFile("GRAVITY", tr("Free-air anomalies")),
            QgsProcessingOutputFile("DEM", tr("Elevation model (m)")),
            QgsProcessingOutputFile("MODEL", tr("Global gravity model")),
        ]

    def compute(self, run: Run) -> None:
        target = Path(self.parameterAsFileOutput(run.parameters, "OUTPUT", run.context))
        folder, world = Folder(run, run.staging.folder_for(target)), World()
        steps = (
            (0.0, 0.75, gravity.write_grids),
            (0.75, 0.9, gravity.write_stations),
            (0.9, 0.97, heights.write),
            (0.97, 1.0, town.write),
        )
        for start, end, write in steps:
            with stage(start, end):
                write(folder, world)
        files = {"GRAVITY": "gravity.tif", "DEM": "dem.tif", "MODEL": "model.gfc", "OUTPUT": ""}
        run.results.update({name: str(target / file) for name, file in files.items()})
        for layer in sample_layers() if run.flag("LOAD") else ():
            if layer.shown or layer.file == files["GRAVITY"]:
                path = str(target / layer.file)
                details = QgsProcessingContext.LayerDetails(layer.title, run.context.project())
                details.forceName = True
                run.context.addLayerToLoadOnCompletion(path, details)
                style_on_loading(run.context, path, layer.title, layer.style, {})
