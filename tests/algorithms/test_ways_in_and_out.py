"""Tables as people have them, and disks as they sometimes are."""

import resource
import signal
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from plumbline.geodesy.collocation import _observations, _tiles
from plumbline.geodesy.grid import Bounds
from support.layers import column, make_points
from support.recipes import recipe

# The equator at Greenwich 1.5 m up, and the south pole.
X, Z = [6378138.5, 0], [0, -6356752.3141]
FIELDS = {"LATITUDE_FIELD": "lat", "LONGITUDE_FIELD": "lon", "HEIGHT_FIELD": "h"}
PLAIN = "name,lat,lon,h\nCrêt,0,0,1.5\nPôle,-90,0,0\n"


def converted(run, source, **fields):
    out = run("geodetictoxyz", INPUT=source, **{**FIELDS, **fields})["OUTPUT"]
    x, z = column(out, "x_ecef"), column(out, "z_ecef")
    return np.array([x, z])[:, np.isfinite(x)]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("\n", "\r\n").encode("cp1252"),
        PLAIN.replace(",", ";").replace(".", ",").encode(),
        PLAIN.replace(",", "\t").upper().encode(),
        PLAIN.replace("\nP", "\n,,,\n\nP").encode(),
        PLAIN.replace("-90", "90°00′00″ S").encode(),
        f"Survey of May,2020,,\n,,,\n{PLAIN}".encode(),
        f"sep=;\n{PLAIN.replace(',', ';').replace('.', ',')}".encode(),
        f"# Exported: 2020-05-12\r\n# By: us, at home\r\n{PLAIN}".encode(),
    ],
    ids=[
        "plain",
        "bom",
        "windows",
        "commas",
        "tabs",
        "empty rows",
        "dms",
        "title",
        "sep",
        "comments",
    ],
)
def test_text_tables(run, tmp_path, content):
    path = tmp_path / "mes repères.csv"
    path.write_bytes(content)
    assert converted(run, path) == pytest.approx(np.array([X, Z]), abs=1e-4)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PLAIN.encode("utf-16"), "UTF-16"),
        (f"Survey,of,May,\n{PLAIN}".encode(), "title rows"),
        (PLAIN.replace("1.5", "#DIV/0!").encode(), "“#DIV/0!” in the field “h”"),
    ],
)
def test_text_tables_that_cannot_be_read_name_the_cause(run, tmp_path, content, cause):
    (tmp_path / "points.csv").write_bytes(content)
    with pytest.raises(QgsProcessingException, match=cause):
        converted(run, tmp_path / "points.csv")


@pytest.mark.parametrize("suffix", ["xlsx", "gpkg", "dbf"])
def test_other_tables(run, tmp_path, suffix):
    (tmp_path / "a.csv").write_text(PLAIN, encoding="utf-8")
    table = gdal.OpenEx(str(tmp_path / "a.csv"), open_options=["AUTODETECT_TYPE=YES"])
    gdal.VectorTranslate(str(tmp_path / f"b.{suffix}"), table)
    assert converted(run, tmp_path / f"b.{suffix}") == pytest.approx(np.array([X, Z]), abs=1e-4)


def test_selected_features_only_and_a_shapefile_with_whole_field_names(run, tmp_path):
    layer = make_points([0, 0], [0, -90], h=[1.5, 0])
    QgsProject.instance().addMapLayer(layer)
    try:
        layer.selectByIds([2])
        chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
        out = run(
            "convertheights",
            INPUT=chosen,
            HEIGHT_FIELD="h",
            FROM=0,
            TO=3,
            OUTPUT=tmp_path / "é.shp",
        )
    finally:
        QgsProject.instance().clear()
    assert column(out["OUTPUT"], "height_out").tolist() == [0]


@contextmanager
def disk_full_after(size):
    limits, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        ("importgrid", "a.tif"),
        ("rigorousheightsgrid", "a.tif"),
        ("exportgeoid", "a.tif"),
        ("exportgeoid", "a.gtx"),
        ("exportgeoid", "a.isg"),
        ("gnssheights", "a.gpkg"),
        ("gnssheights", "a.shp"),
        ("gnssheights", "a.csv"),
        ("gnssheights", "a.fgb"),
    ],
)
def test_a_full_disk_leaves_the_earlier_result_whole(run, sample, tmp_path, algorithm, name):
    parameters = {**recipe(algorithm, sample), "OUTPUT": tmp_path / name}
    run(algorithm, **parameters)
    earlier = {path: path.read_bytes() for path in tmp_path.iterdir()}
    largest = max(map(len, earlier.values()))
    # A GeoPackage's last pages are safe in its log, so it must run out sooner to be damaged.
    room = largest // 2 if name.endswith(".gpkg") else largest - 200
    with pytest.raises(QgsProcessingException) as refusal, disk_full_after(room):
        run(algorithm, **parameters)
    assert "Traceback" not in str(refusal.value)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == earlier


def test_a_folder_that_cannot_be_made_is_named(run, sample, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="Cannot write to the folder"):
        run("importgrid", **recipe("importgrid", sample), OUTPUT=tmp_path / "file" / "a.tif")


def test_gridding_200000_points_needs_small_matrices_only_and_too_many_cells_are_refused(run):
    random = np.random.default_rng(0)
    places = random.normal(0, 0.02, (2, 200_000))
    data = _observations.Observations(
        _observations.sites(*places),
        *np.zeros((3, 200_000)),
        *np.zeros((2, 200_000), int),
        np.zeros((200_000, 4)),
    )
    tiles = _tiles.tiles(data, Bounds.around(*places), _tiles.Tiling(700, 2.5, 0.125))
    assert max(len(tile.picked) for tile in tiles) <= 1050
    points = make_points(*np.degrees(places[:, :50]), v=random.normal(0, 9, 50))
    with pytest.raises(QgsProcessingException, match="would need .* GB"):
        run("collocation", INPUT=points, FIELD="v", CELL_SIZE=1e-5)
