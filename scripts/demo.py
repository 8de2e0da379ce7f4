"""From sample data to a geoid, a report and a picture, through qgis_process and in a folder."""

from __future__ import annotations

import importlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from package import copy_into

ISLAND = "-124.59,-121.41,-41.2,-38.8"


class QgisProcess:
    """qgis_process in a profile of its own, with the plugin that lies in the folder `plugins`."""

    def __init__(self, profile: Path, plugins: Path) -> None:
        own = str(Path(sys.base_prefix, "bin"))
        # Debian 12's wrapper passes an option that the program does not know.
        names = ("qgis_process.bin", "qgis_process")
        found = (shutil.which(name, path=path) for path in (own, None) for name in names)
        program = next(filter(None, found), None)
        self._program = program or sys.exit("qgis_process is missing: run `make setup`")
        dropped = ("VIRTUAL_ENV", "PYTHONPATH")
        self._environment = {
            **{name: value for name, value in os.environ.items() if name not in dropped},
            # QGIS takes the first Python on the path for its own.
            "PATH": os.pathsep.join([own, os.defpath]),
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            "QGIS_PLUGINPATH": str(plugins),
            "GDAL_PAM_ENABLED": "NO",
        }
        self._call("plugins", "enable", "plumbline")

    def run(self, algorithm: str, **parameters: object) -> str:
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        return self._call("run", f"plumbline:{algorithm}", "--", *pairs)

    def _call(self, *arguments: str) -> str:
        command = [self._program, *arguments]
        done = subprocess.run(command, env=self._environment, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
        return done.stdout


def draw(geoid: Path, truth: Path, picture: Path) -> float:
    """Map the geoid, and return its RMS error."""
    grids, plots = (importlib.import_module(f"plumbline.{m}") for m in ("geodesy.grid", "ui.plots"))
    dataset, true = gdal.Open(str(geoid)), gdal.Open(str(truth))
    west, step, _, north, _, down = np.radians(dataset.GetGeoTransform())
    values = dataset.ReadAsArray()
    grid = grids.Grid(
        values[::-1], north + down * (len(values) - 0.5), west + step / 2, -down, step
    )
    picture.write_bytes(plots.render_png(plots.grid_map(grid, "Geoid height (m)"), (8.0, 6.5)))
    return float(np.sqrt(np.mean((values - true.ReadAsArray()) ** 2)))


def main(folder: Path) -> None:
    gdal.UseExceptions()
    sample = folder / "sample"
    with tempfile.TemporaryDirectory() as scratch:
        plugins = copy_into(Path(scratch) / "plugins").parent
        process = QgisProcess(Path(scratch), plugins)
        print("Making the sample data…", flush=True)
        process.run("sampledata", OUTPUT=sample)
        print("Computing geoid and quasigeoid…", flush=True)
        process.run(
            "geoid",
            GRAVITY=sample / "gravity.tif",
            DEM=sample / "dem.tif",
            MODEL=sample / "model.gfc",
            EXTENT=ISLAND,
            OUTPUT=folder / "geoid.tif",
            QUASIGEOID=folder / "quasigeoid.tif",
            REPORT=folder / "report.html",
        )
        sys.path.insert(0, str(plugins))
        error = draw(folder / "geoid.tif", sample / "true_geoid.tif", folder / "geoid.png")
    print(f"The geoid is within {1000 * error:.1f} mm RMS of the true one.")
    print(f"See geoid.png, report.html, geoid.tif and quasigeoid.tif in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
