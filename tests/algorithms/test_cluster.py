import socket
from unittest.mock import patch

import pytest
from qgis.core import QgsProcessingException, QgsSettings

from plumbline.geodesy import cluster as clustering
from plumbline.geodesy.newton import _integral
from support.application import Log
from support.cluster import Cluster, wait_until
from support.layers import read_raster
from support.recipes import recipe

pytestmark = pytest.mark.without_numba

SETTING = "Processing/Configuration/PLUMBLINE_DASK_SCHEDULER"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    cluster = Cluster(tmp_path_factory.mktemp("cluster"))
    try:
        cluster.add_workers()
        yield cluster
    finally:
        cluster.close()


@pytest.fixture(scope="module")
def correction(run, sample):
    @patch.multiple(_integral, _LARGEST_WHOLE_GRID=1000, _TILE_CELLS=32)
    def on(address, log=None, **options):
        QgsSettings().setValue(SETTING, address)
        try:
            area = {"DEM": sample / "dem.tif", "EXTENT": "-123.9,-122.9,-40.5,-39.5"}
            return run("rigorousheightsgrid", log, **area, **options)
        finally:
            QgsSettings().remove(SETTING)

    return on


@pytest.fixture(scope="module")
def by_threads(correction):
    return read_raster(correction("")["OUTPUT"]).values


def tasks_done(cluster):
    counts = cluster.ask(lambda c: c.run(lambda dask_worker: dask_worker.state.executed_count))
    return sum(counts.values())


def test_workers_give_the_same_result_as_threads(cluster, correction, by_threads):
    before = tasks_done(cluster)
    out = correction(cluster.address)
    assert read_raster(out["OUTPUT"]).values == pytest.approx(by_threads, abs=1e-7)
    assert tasks_done(cluster) > before + 5 and "1 Dask workers" in out.log.text


def test_a_worker_killed_in_the_middle_loses_nothing(cluster, correction, by_threads):
    (victim,), log = cluster.add_workers(), Log()
    log.progressChanged.connect(lambda percent: 30 < percent < 90 and victim.kill())
    out = correction(cluster.address, log)
    assert victim.wait(10) < 0 and "2 Dask workers" in log.text
    assert read_raster(out["OUTPUT"]).values == pytest.approx(by_threads, abs=1e-7)


@pytest.mark.parametrize("name", ["geoid", "collocation"])
def test_geoid_and_collocation_survive_a_killed_worker(
    cluster, run, worked_sample, monkeypatch, name
):
    inputs = recipe(name, worked_sample)
    expected, before = read_raster(run(name, **inputs)["OUTPUT"]).values, tasks_done(cluster)
    (victim,), log = cluster.add_workers(), Log()
    log.progressChanged.connect(lambda percent: 35 < percent < 95 and victim.kill())
    monkeypatch.setenv("PLUMBLINE_DASK_SCHEDULER", cluster.address)
    out = run(name, log, **inputs)
    assert victim.wait(10) < 0 and "2 Dask workers" in log.text and tasks_done(cluster) > before
    assert read_raster(out["OUTPUT"]).values == pytest.approx(expected, abs=1e-4, nan_ok=True)


def test_cancelling_leaves_no_file_and_no_task(cluster, correction, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        correction(cluster.address, log, OUTPUT=tmp_path / "out.tif")
    assert list(tmp_path.iterdir()) == []
    left = lambda dask_scheduler: len(dask_scheduler.tasks)  # noqa: E731
    wait_until(lambda: cluster.ask(lambda client: client.run_on_scheduler(left)) == 0)


def test_an_unreachable_scheduler_is_named(correction, monkeypatch):
    monkeypatch.setattr(clustering, "_CONNECTING", 0.5)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(
            QgsProcessingException, match=f"^The Dask scheduler at {address} cannot"
        ):
            correction(address)


@pytest.mark.parametrize("fault", ["another version", "not installed"])
def test_a_worker_with_other_code_is_refused(cluster, correction, tmp_path, fault):
    site = tmp_path
    if fault == "another version":
        site = cluster.site("other")
        with (site / "plumbline/geodesy/constants.py").open("a") as file:
            file.write("G = 6.67e-11\n")
    (worker,) = cluster.add_workers(site=site)
    try:
        with pytest.raises(QgsProcessingException, match="^Version mismatch"):
            correction(cluster.address)
    finally:
        worker.kill()
        wait_until(lambda: cluster.workers() == 1)
