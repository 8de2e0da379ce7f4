"""Downloads, from a mirror on the loopback. No test reaches the real services."""

import hashlib
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from plumbline.algorithms.data import _fetch
from plumbline.algorithms.inputs import downloads
from plumbline.geodesy.runner import slices
from support.application import Log
from support.gravity_chains import sample as sampled
from support.layers import column, make_points, make_raster, read_raster
from support.recipes import recipe
from support.server import mirror


@pytest.fixture
def served(run, monkeypatch, tmp_path, sample):
    """The files of the mirror, and the paths asked for. Its first model is the sample's."""
    model, content = downloads.sources()["models"][0], (sample / "model.gfc").read_bytes()
    monkeypatch.setitem(model, "sha256", hashlib.sha256(content).hexdigest())
    monkeypatch.setattr(downloads, "cache_folder", lambda: tmp_path / "kept")
    monkeypatch.setattr(_fetch, "_PAUSES", (0.0, 0.0))
    files = {model["path"]: content}
    with mirror(files) as (address, asked):
        monkeypatch.setenv("PLUMBLINE_MIRROR", address)
        yield files, asked


def add_tile(files, folder, south, west, heights, count=1200):
    place = f"{'NS'[south < 0]}{abs(south):02}_00_{'EW'[west < 0]}{abs(west):03}_00"
    name, steps = f"Copernicus_DSM_COG_30_{place}_DEM", np.arange(count) / count
    values = heights(*np.meshgrid(west + steps, south + 1 - steps))
    make_raster(folder / "tile.tif", values, west - 0.5 / count, south + 1 + 0.5 / count, 1 / count)
    files[f"/{name}/{name}.tif"] = (folder / "tile.tif").read_bytes()


def test_a_model_is_fetched_once_and_then_offered(run, served, sample):
    path = run("downloadmodel")["OUTPUT"]
    assert run("downloadmodel")["OUTPUT"] == path and len(served[1]) == 1
    points = {"INPUT": make_points([-123], [-40]), "QUANTITIES": [0], "MODEL_DEGREE": 30}
    kept, given = (
        next(run("modelpoints", **points, **model)["OUTPUT"].getFeatures()).attributes()
        for model in ({"DOWNLOADED_MODEL": 1}, {"MODEL": sample / "model.gfc"})
    )
    assert kept == given and abs(kept[0]) > 0.01


@pytest.mark.parametrize("fault", [500, None, b"<html>Log in first</html>"])
def test_a_fault_is_tried_again_and_leaves_nothing(run, served, tmp_path, fault):
    files, asked = served
    ((path, content),) = files.items()
    files[path] = fault
    with pytest.raises(QgsProcessingException, match="cannot be fetched"):
        run("downloadmodel")
    assert len(asked) == 3 and not list((tmp_path / "kept/downloads").iterdir())
    files[path] = [fault, content]
    assert run("downloadmodel")["OUTPUT"].endswith("GOCO06s.gfc")


def test_a_slow_reply_shows_progress_and_can_be_cancelled(run, served, tmp_path):
    ((path, content),) = served[0].items()
    served[0][path] = tuple(content[part] for part in slices(len(content), len(content) // 4))
    log = Log()
    log.progressChanged.connect(lambda percent: 0 < percent < 90 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("downloadmodel", log)
    assert not list(tmp_path.glob("kept/downloads/*"))
    assert Path(run("downloadmodel")["OUTPUT"]).read_bytes() == content


def test_tiles_are_joined_with_the_sea_as_zero(run, served, tmp_path):
    def plane(x, y):
        return 500 + 100 * x + 10 * y

    for west in (-1, 0):
        add_tile(served[0], tmp_path, 4, west, plane)
    result = run("downloaddem", EXTENT="-0.2,0.2,4.9,5.1 [EPSG:4326]", MARGIN=0)
    dem = read_raster(result["OUTPUT"])
    x, y = np.meshgrid(dem.x, dem.y)
    assert dem.values == pytest.approx(np.where(y < 5.0001, plane(x, y), 0), abs=1e-3)
    assert result["TILES"] == 2 and "Copernicus" in str(dem.metadata)
    with pytest.raises(QgsProcessingException, match="no tile there"):
        run("downloaddem", EXTENT="20,20.1,4,4.1 [EPSG:4326]", MARGIN=0)


@pytest.mark.full
def test_from_stations_alone_to_the_true_geoid(run, served, sample, tmp_path, monkeypatch):
    dem = read_raster(sample / "dem.tif")
    monkeypatch.setitem(downloads.sources()["dems"][0], "per_degree", 120)
    for south in range(-42, -38):
        for west in range(-126, -120):
            add_tile(
                served[0],
                tmp_path,
                south,
                west,
                lambda x, y: np.nan_to_num(sampled(dem, x, y)),
                120,
            )
    outputs = {"geoid:GEOID": tmp_path / "n.tif", "downloaddem:DEM": tmp_path / "dem.tif"}
    outputs["collocation:ANOMALIES"] = tmp_path / "anomalies.tif"
    run("stationstogeoid", **recipe("stationstogeoid", sample), **outputs)
    marks = str(sample / "gnss_levelling.gpkg")
    found = run("gnssheights", INPUT=marks, HEIGHT_FIELD="h_ell", GEOID=tmp_path / "n.tif")
    assert np.std(column(found["OUTPUT"], "height_out") - column(marks, "h_ortho")) < 0.06
