"""The one way in and out, through a small algorithm of the tests' own."""

import os
import socket
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from plumbline.algorithms.framework import parameters as p
from plumbline.algorithms.framework.base import Algorithm
from plumbline.geodesy.gate.quantities import LENGTH
from plumbline.geodesy.messages import InputError
from plumbline.layers import provenance
from plumbline.layers.fields import Column
from support import ROOT
from support.application import Log, start
from support.layers import column, make_layer, make_points, make_raster, read_raster


class Probe(Algorithm):
    identifier = title = "probe"

    def groupId(self):
        return "data"

    def declare(self):
        return [
            p.source("INPUT", "", ""),
            p.raster("RASTER", "", ""),
            p.extent("EXTENT", "", ""),
            p.flag("FAIL", "", ""),
            p.sink("OUTPUT", "", ""),
            p.raster_output("COPY", "", "", optional=True),
            p.report_output(),
        ]

    def compute(self, run):
        table, raster = run.table("INPUT"), run.raster("RASTER", LENGTH)
        run.record(method="a, b = <c>")
        run.write_table(
            "OUTPUT", [Column("value", "Value", raster.sample(*table.positions()))], table
        )
        run.write_grid("COPY", raster.grid(run.extent("EXTENT")), like=raster)
        run.report()
        if run.flag("FAIL"):
            raise InputError("failed on purpose")


def probe(**parameters):
    start()
    import processing

    algorithm = Probe().create()
    return processing.run(algorithm, {"OUTPUT": "memory:", **parameters}, feedback=Log())


@pytest.fixture
def plane(tmp_path):
    """The value is 100 × latitude + longitude."""
    x, y = np.meshgrid(10.05 + 0.1 * np.arange(20), 46.95 - 0.1 * np.arange(10))
    return make_raster(tmp_path / "plane é.tif", 100 * y + x, 10, 47, 0.1)


def test_points_in_any_crs_sample_the_same_place(plane):
    degrees = make_points([11.0, 371.0, 50.0], [46.5] * 3)
    mercator = make_points(
        [6378137 * np.radians(11)], [6378137 * np.arcsinh(np.tan(np.radians(46.5)))], "EPSG:3857"
    )
    values = column(probe(INPUT=degrees, RASTER=plane)["OUTPUT"], "value")
    assert values == pytest.approx([4661, 4661, np.nan], nan_ok=True)
    assert column(probe(INPUT=mercator, RASTER=plane)["OUTPUT"], "value") == pytest.approx([4661])


@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv", "geojson"])
def test_files_keep_rows_and_provenance(plane, tmp_path, extension):
    points = make_layer("MultiPoint", ["MULTIPOINT(11 46.5, 11.5 46.5)"], value=["kept"])
    path = str(tmp_path / f"out.{extension}")
    assert probe(INPUT=points, RASTER=plane, OUTPUT=path)["OUTPUT"] == path
    assert column(path, "value") == ["kept", "kept"]
    assert np.array(column(path, "value_2"), float) == pytest.approx([4661, 4661.5])
    assert provenance.read(QgsVectorLayer(path))["method"] == "a, b = <c>"


def test_a_table_in_a_geopackage_leaves_the_others(plane, tmp_path):
    path = tmp_path / "both.gpkg"
    for name in "ab":
        target = f"ogr:dbname='{path}' table=\"{name}\" (geom)"
        probe(INPUT=make_points([11], [46.5]), RASTER=plane, OUTPUT=target)
    for name in "ab":
        assert column(f"{path}|layername={name}", "value") == pytest.approx([4661])


def test_a_failed_run_leaves_earlier_results_whole(plane, tmp_path):
    folder = tmp_path / "results"
    outputs = {"OUTPUT": "a.gpkg", "COPY": "b.tif", "REPORT": "c.html"}
    outputs = {name: str(folder / file) for name, file in outputs.items()}
    probe(INPUT=make_points([11], [46.5]), RASTER=plane, **outputs)
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert b"a, b = &lt;c&gt;" in before["c.html"]
    with pytest.raises(QgsProcessingException, match="on purpose"):
        probe(INPUT=make_points([12], [46.2]), RASTER=plane, FAIL=True, **outputs)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_projected_raster_comes_back_on_its_own_cells(tmp_path):
    x, y = np.meshgrid(np.arange(60.0), np.arange(50.0))
    values = np.sin(x / 9) + np.cos(y / 7)
    source = make_raster(tmp_path / "utm.tif", values, 600e3, 5200e3, 1000, "EPSG:32632", unit="ft")
    copy = probe(INPUT=make_points([11], [46.5]), RASTER=source, COPY="TEMPORARY_OUTPUT")["COPY"]
    result = read_raster(copy)
    assert result.geotransform == read_raster(source).geotransform
    assert np.abs(result.values - 0.3048 * values)[3:-3, 3:-3].max() < 1e-4
    assert provenance.read(QgsRasterLayer(copy))["method"] == "a, b = <c>"


def test_a_global_raster_is_read_across_its_seam(tmp_path):
    values = np.tile(np.arange(360.0), (4, 1))
    source = make_raster(tmp_path / "globe.tif", values, 0, 2, 1)
    results = probe(
        INPUT=make_points([0, -0.5], [0, 0]),
        RASTER=source,
        EXTENT="-2,2,-1,1",
        COPY="TEMPORARY_OUTPUT",
    )
    assert column(results["OUTPUT"], "value") == pytest.approx([179.5, 359])
    assert read_raster(results["COPY"]).values.tolist() == [[358, 359, 0, 1]] * 2


def test_a_datum_grid_that_proj_cannot_fetch_is_named_as_the_cause(tmp_path):
    script = (
        "import support, support.application as a, support.layers as s; a.start(); "
        "points = s.make_points([984250], [2e5], 'EPSG:2263', height=[10], gravity=[980250]); "
        "log = a.Log(); log.pushWarning = lambda text: print(text, flush=True); "
        "a.run('gravityanomalies', log, INPUT=points); support.leave(0)"
    )
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        offline = {
            "PROJ_NETWORK": "ON",
            "PROJ_NETWORK_ENDPOINT": f"http://127.0.0.1:{unanswered.getsockname()[1]}",
            "PROJ_USER_WRITABLE_DIRECTORY": str(tmp_path),
        }
        done = subprocess.run(
            [sys.executable, "-c", script],
            cwd=ROOT / "tests",
            env={**os.environ, **offline},
            capture_output=True,
            text=True,
        )
    assert "PROJ_NETWORK=OFF" in done.stdout, done.stderr
