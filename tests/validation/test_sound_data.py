"""Real and faultless data pass the gate with no false alarm."""

import numpy as np
import pytest
from osgeo import gdal

from support.layers import column, make_layer, make_points, make_raster

pytestmark = pytest.mark.with_numba

# These say how the data are taken, and cast no doubt on their values.
STATEMENTS = ("cap runs off", "Negative heights are taken as")


def doubts(results):
    return [text for text in results.log.warnings if not any(word in text for word in STATEMENTS)]


@pytest.mark.parametrize("corner", [None, (0, 45), (2, 46), (2.5, 45.7), (5, 46), (1, 48), (4, 45)])
def test_auvergne_whole_and_by_the_square_degree(run, data, tmp_path, corner):
    inputs = {"MODEL": data / "models" / "EGM2008_360.gfc"}
    for name, file in (("GRAVITY", "anomaly.tif"), ("DEM", "elevation.tif")):
        inputs[name] = tmp_path / file
        box = corner and [*corner, corner[0] + 1, corner[1] - 1]
        gdal.Translate(str(inputs[name]), str(data / "auvergne" / file), projWin=box)
    assert doubts(run("geoid", **inputs)) == []


@pytest.mark.parametrize(
    ("file", "place"),
    [
        ("auvergne/fr_ign_RAF20.tif", (3, 46)),
        ("south_africa/za_cdngi_sageoid2010.tif", (25, -29)),
        ("synthetic_earth/true_geoid.tif", (10, 46)),
        ("grids/g2018p0.bin", (-66.4, 18.2)),
        ("grids/g2018p0.gtx", (-66.4, 18.2)),
        ("grids/gravsoft_denmark_geoid.gri", (10, 56)),
    ],
)
def test_published_geoids(run, data, file, place):
    imported = run("importgrid", INPUT=data / file)
    points = make_points(*np.transpose([place]), h=[100.0])
    found = run("gnssheights", INPUT=points, HEIGHT_FIELD="h", GEOID=imported["OUTPUT"])
    assert imported.log.warnings + found.log.warnings == []


def test_the_south_african_stations(run, data):
    y, x, height, gravity = np.loadtxt(data / "south_africa" / "south-africa-gravity.ast").T
    stations = make_points(x, y, h=height, g=gravity)
    found = run("gravityanomalies", INPUT=stations, GRAVITY_FIELD="g", HEIGHT_FIELD="h")
    assert doubts(found) == []


def test_the_synthetic_earth(run, data):
    folder = data / "synthetic_earth"
    inputs = {"GRAVITY": folder / "anomaly.tif", "DEM": folder / "dem.tif", "ATMOSPHERE": False}
    assert (
        doubts(run("geoid", MODEL=folder / "model.gfc", EXTENT="9.5,10.5,45.5,46.5", **inputs))
        == []
    )


def test_land_below_sea_level(run):
    height = np.linspace(-430, -380, 6)
    shore = make_points(35.4 + 0 * height, 31.5 + height / 1e4, h=height, g=979_400 - 0.2 * height)
    for tool in ("gravityanomalies", "convertheights"):
        assert doubts(run(tool, INPUT=shore, HEIGHT_FIELD="h", GRAVITY_FIELD="g")) == []


def test_a_trench_with_a_floor_that_passes_the_usual_gap_markers(run, tmp_path):
    floor = np.tile(-10_899 + 300.0 * np.abs(np.arange(-35, 36)), (71, 1))
    assert {-9999, -999} <= set(floor.flat)
    dem = make_raster(tmp_path / "floor.tif", floor, 139, 15, 0.1)
    ship = make_points([142.55], [11.4], h=[0.0])
    found = run("terraincorrection", INPUT=ship, HEIGHT_FIELD="h", DEM=dem)
    assert found.log.warnings == [] and np.isfinite(column(found["OUTPUT"], "terr_corr")).all()


@pytest.mark.parametrize(("radius", "tilt"), [(6.85e6, 89), (26.56e6, 55), (42.164e6, 0.01)])
def test_an_orbit(run, radius, tilt):
    turn, tilt = np.linspace(0.1, 6.2, 40), np.radians(tilt)
    x, y, z = radius * np.array(
        [np.cos(turn), *np.outer([np.cos(tilt), np.sin(tilt)], np.sin(turn))]
    )
    assert run("xyztogeodetic", INPUT=make_layer(x=x, y=y, z=z)).log.warnings == []
