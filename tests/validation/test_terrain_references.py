"""Terrain and rigorous heights against the synthetic Earth, real DEMs and closed forms."""

import numpy as np
import pytest
from scipy.interpolate import RectBivariateSpline

from support import brute_force
from support.layers import column, csv_points, make_points, make_raster, read_raster

NEW = "TEMPORARY_OUTPUT"


@pytest.fixture(scope="module")
def world(data):
    folder = data / "synthetic_earth"
    return {"DEM": folder / "dem.tif", "GRAVITY": folder / "anomaly.tif"}, folder


def test_rigorous_heights_on_the_synthetic_earth(run, world):
    inputs, folder = world
    marks = csv_points(folder / "benchmarks.csv")
    out = run("rigorousheights", INPUT=marks, HEIGHT_FIELD="helmert", **inputs)
    miss = column(out["OUTPUT"], "h_rigorous") - column(marks, "orthometric")
    assert np.sqrt(np.mean(miss**2)) < 0.001 and np.abs(miss).max() < 0.007
    terms = [column(out["OUTPUT"], f"corr_{name}") for name in ("terr", "dens", "nt", "2nd")]
    assert column(out["OUTPUT"], "corr_total") == pytest.approx(sum(terms), abs=1e-12)
    assert out.log.warnings == []


def test_the_correction_raster_holds_the_summit_s_true_correction(run, world):
    out = run("rigorousheightsgrid", EXTENT="10,10.1,46.2,46.3", TERMS=NEW, **world[0])
    total = read_raster(out["OUTPUT"])
    at = np.argmin(np.abs(total.y - 46.29)), np.argmin(np.abs(total.x - 10.07))
    assert total.values[at] == pytest.approx(3756.0366 - 3756.4173, abs=0.010)
    terms = sum(read_raster(out["TERMS"], band).values for band in (1, 2, 3, 4))
    assert terms == pytest.approx(total.values, abs=1e-6)


def test_the_separation_turns_the_true_quasigeoid_into_the_true_geoid_and_back(run, world):
    inputs, folder = world
    quasigeoid, truth = folder / "true_quasigeoid.tif", read_raster(folder / "true_geoid.tif")
    geoid = run("geoidseparation", INPUT=quasigeoid, **inputs)["OUTPUT"]
    miss = read_raster(geoid).values - truth.values
    assert miss.std() < 0.001 and np.abs(miss).max() < 0.010
    simple = run("geoidseparation", INPUT=quasigeoid, METHOD=1, **inputs)["OUTPUT"]
    assert 0.3 < np.abs(read_raster(simple).values - truth.values).max() < 0.45
    back = run("geoidseparation", INPUT=simple, METHOD=1, DIRECTION=1, **inputs)["OUTPUT"]
    assert read_raster(back).values == pytest.approx(read_raster(quasigeoid).values, abs=1e-5)
    with pytest.raises(Exception, match="Change the direction"):
        run("geoidseparation", INPUT=geoid, **inputs)


def test_sections_with_the_rigorous_correction_give_true_differences(run, world):
    inputs, folder = world
    marks = csv_points(folder / "benchmarks.csv")
    out = run(
        "orthometriccorrection",
        INPUT=folder / "sections.csv",
        FROM_FIELD="from",
        TO_FIELD="to",
        DH_FIELD="dh",
        POINTS=marks,
        NAME_FIELD="name",
        HEIGHT_FIELD="helmert",
        GRAVITY_FIELD="gravity",
        DEM=inputs["DEM"],
    )["OUTPUT"]
    true = dict(zip(column(marks, "name"), column(marks, "orthometric")))
    rise = np.array([true[b] - true[a] for a, b in zip(column(out, "from"), column(out, "to"))])
    levelled = np.array(column(out, "dh"), dtype=float)
    assert np.abs(levelled + column(out, "corr_rigor") - rise).max() < 0.005
    assert np.abs(levelled + column(out, "corr_ortho") - rise).max() > 0.04


def test_the_tower(run, tmp_path):
    """The reference is for a mean gravity of 9.81, which a tower at 65.5° has."""
    sea = make_raster(tmp_path / "sea.tif", np.zeros((60, 60)), 10, 65.52, 1 / 1200)
    top = make_points([10.02], [65.5], h=[8800])
    out = run("rigorousheights", INPUT=top, HEIGHT_FIELD="h", DEM=sea)
    mean_gravity = 9.780327 * (1 + 0.0053024 * np.sin(np.radians(65.5)) ** 2) - 0.000032 - 0.013555
    expected = -8.82255 * 9.81 / mean_gravity
    assert column(out["OUTPUT"], "corr_terr") == pytest.approx(expected, abs=0.001)
    assert "taken as in the air" in out.log.text


@pytest.mark.parametrize("place", [(177, 288), (200, 330)], ids=["summit", "flank"])
def test_rainier_against_every_cell_as_a_prism(run, data, tmp_path, place):
    tile = data / "dem" / "N46W122.hgt"
    dem = read_raster(tile)
    x, y, height = dem.x[place[1]], dem.y[place[0]], dem.values[place]
    cells = brute_force.cells_about(dem.x, dem.y, 1 / 1200, x, y)
    (top, pull), (foot, _) = (brute_force.field(cells, dem.values, z) for z in (height, 0.0))
    options = {
        "INPUT": make_points([x], [y], h=[height]),
        "HEIGHT_FIELD": "h",
        "DEM": tile,
        "COARSE_DEM": make_raster(tmp_path / "sea.tif", np.zeros((20, 20)), -131, 56, 1),
        "RADIUS": 400,
        "SURFACE": 1,
    }
    gravity = run("terraincorrection", WAVELENGTH=0, **options)["OUTPUT"]
    assert column(gravity, "topo_eff") == pytest.approx(1e5 * pull, abs=0.1)
    expected = -(foot - top - height * pull - brute_force.shell_excess(height)) / 9.802
    heights = run("rigorousheights", **options)["OUTPUT"]
    assert column(heights, "corr_terr") == pytest.approx(expected, abs=0.001)


def test_rainier_s_smooth_surface_against_prisms_a_fifteenth_the_size(run, data):
    """The smooth surface less the flat-topped one, which differ near the station only."""
    tile = data / "dem" / "N46W122.hgt"
    dem, (row, col), half, parts = read_raster(tile), (260, 250), 14, 15
    x, y, height = dem.x[col], dem.y[row], dem.values[row, col]
    near, fine = np.arange(-half - 3, half + 4), np.arange(-half * parts, half * parts + 1) / parts
    block = dem.values[np.ix_(row + near, col + near)]
    cells = brute_force.cells_about(x + fine / 1200, y - fine / 1200, 1 / 1200 / parts, x, y)
    own = np.rint(fine).astype(int) + half + 3
    surfaces = RectBivariateSpline(near, near, block)(fine, fine), block[np.ix_(own, own)]
    smooth, flat = (brute_force.field(cells, surface, height)[1] for surface in surfaces)
    options = {"INPUT": make_points([x], [y], h=[height]), "HEIGHT_FIELD": "h", "DEM": tile}
    ours = [
        column(
            run("terraincorrection", SURFACE=kind, WAVELENGTH=0, **options)["OUTPUT"], "topo_eff"
        )
        for kind in (0, 1)
    ]
    assert abs(1e5 * (smooth - flat)) > 0.1
    assert ours[0] - ours[1] == pytest.approx(1e5 * (smooth - flat), abs=0.1)


def test_the_maritime_alps_with_sea_and_voids(run, data):
    tile = data / "dem" / "N43E007.hgt"
    dem = read_raster(tile)
    rows, columns = np.nonzero(np.isnan(dem.values))
    x, y = np.meshgrid(dem.x[5::120], dem.y[5::120])
    points = make_points([*x.flat, *dem.x[columns[::200]]], [*y.flat, *dem.y[rows[::200]]])
    out = run("terraincorrection", INPUT=points, DEM=tile)
    for name in ("terr_corr", "topo_eff", "rtm_eff", "rtm_zeta"):
        assert np.isfinite(column(out["OUTPUT"], name)).all()
    assert column(out["OUTPUT"], "terr_corr").min() > -2 and out["LARGEST"] < 60
    for words in ("1,595 void cells", "In or beside a void", "The DEM ends as little as"):
        assert words in "".join(out.log.warnings)
