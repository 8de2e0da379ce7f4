"""`densityeffect` against the spherical discs of Kingdon (2012), and against other routes."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from plumbline.geodesy.constants import MGAL, G
from plumbline.geodesy.convolution.integrals import stokes_integral
from plumbline.geodesy.ellipsoid import GRS80
from plumbline.geodesy.grid import Bounds, Grid
from plumbline.geodesy.masses.density import BodyAnomaly, Disc, density_effect
from support.layers import column, make_layer, make_points, make_raster, read_raster
from support.masses import DISCS, LOCAL, LOCAL_PROJ, box, disc_on_its_axis

FIELDS = ("dte", "n_dte", "n_pite", "n_total", "h_corr")


def at(run, east, north, **parameters):
    points = make_points(east, north, LOCAL)
    result = run("densityeffect", INPUT=points, OUTPUT=None, POINTS_OUTPUT="memory:", **parameters)
    return np.array([column(result["POINTS_OUTPUT"], field) for field in FIELDS])


def assert_close(ours, theirs, share):
    assert (np.abs(ours - theirs).max(axis=1) <= share * np.abs(theirs).max(axis=1)).all()


@pytest.mark.parametrize(("sizes", "expected"), DISCS.items())
def test_the_five_discs(run, sizes, expected):
    assert disc_on_its_axis(run, *sizes) == pytest.approx(expected, 5e-3)


def test_the_direct_effect_is_stokes_integral_of_the_dte():
    def ground(latitude, longitude):
        return np.full(latitude.shape, 1000.0)

    bodies = Disc(0.0, 0.0, 3000, 300, 400, 660, np.radians(5)).bodies(ground)
    grid = Grid.covering(Bounds(-2e-3, 2e-3, -2e-3, 2e-3), 4e-3 / 161)
    effect = density_effect(
        [BodyAnomaly(bodies, 1e-4)], ground, *map(np.ravel, grid.nodes()), False
    )
    integrated = stokes_integral(grid.with_values(effect.direct.reshape(grid.shape))).values
    ours = effect.geoid_direct.reshape(grid.shape)
    assert integrated[60:100] == pytest.approx(ours[60:100], abs=0.015 * np.abs(ours).max())


def test_a_wide_layer_gives_the_topographic_bias(run, tmp_path):
    depths = make_raster(tmp_path / "d.tif", np.full((40, 40), 300.0), -2e5, 2e5, 1e4, LOCAL_PROJ)
    effect = at(run, [0], [0], INTERFACE=depths, LEVEL=1000, DENSITY_ABOVE=-400, DENSITY_BELOW=100)
    bias = 2 * np.pi * G * (-400 * (1000**2 - 700**2) + 100 * 700**2) / 9.808
    assert effect[3:, 0] == pytest.approx([-bias, bias], 5e-3)


def test_an_interface_and_a_body_agree(run, tmp_path):
    """Two engines: the terrain's columns, and polyhedra."""
    heights = np.full((60, 80), np.nan)
    heights[10:50, 10:70] = 700
    interface = make_raster(tmp_path / "i.tif", heights, -2000, 1500, 50, LOCAL_PROJ, -9999)
    body = make_layer(
        "Polygon",
        [box(-1500, -1000, 1500, 1000)],
        LOCAL,
        top=[1000],
        bottom=[700],
        contrast=[-1670],
    )
    where = [0, 900, 2500, 9000], [0, -500, 300, 0]
    columns = at(run, *where, INTERFACE=interface, INTERFACE_KIND=2, LEVEL=1000)
    assert_close(columns, at(run, *where, MASSES=[body], LEVEL=1000), 5e-3)


def test_a_tilted_disc_is_cut_off_like_an_interface(run, tmp_path):
    """The disc is thick enough to reach the ground everywhere, so its floor is a plane."""
    axis, tilt = np.arange(-2490.0, 2500, 20), np.radians(8)
    east, north = np.meshgrid(axis, -axis)
    floor = 1500 + east * np.tan(tilt) - 500 / np.cos(tilt)
    floor[np.hypot(east / np.cos(tilt), north) > 2000] = np.nan
    interface = make_raster(tmp_path / "i.tif", floor, -2500, 2500, 20, LOCAL_PROJ, -9999)
    where = [-1200, 0, 1200, 3000], [0, 500, 0, 0]
    disc = {"DISC_WIDTH": 4000, "DISC_THICKNESS": 1000, "DISC_DEPTH": 0, "DISC_AZIMUTH": 90}
    ours = at(run, *where, DISC="19,47.5", DISC_TILT=8, LEVEL=1500, **disc)
    columns = at(run, *where, INTERFACE=interface, INTERFACE_KIND=2, DENSITY_ABOVE=660, LEVEL=1500)
    assert_close(ours, columns, 5e-3)


def test_rasters_add_up(run, tmp_path):
    names = ("GEOID_DTE", "GEOID_PITE", "GEOID_SITE", "DTE")
    result = run(
        "densityeffect",
        DISC="180,-40",
        DISC_WIDTH=5000,
        LEVEL=2000,
        CELL_SIZE=300,
        REPORT=tmp_path / "report.html",
        **{name: tmp_path / f"{name}.tif" for name in names},
    )
    total, terms = read_raster(result["OUTPUT"]), [read_raster(result[name]) for name in names]
    assert total.x[0] < 180 * np.sign(total.x[0]) < total.x[-1]
    assert total.values == pytest.approx(sum(term.values for term in terms[:3]), abs=1e-8)
    assert result["LARGEST"] == pytest.approx(-total.values.min())
    # Stokes's integral of 2 / R times a dipole layer's potential, which is 2πG σ h within the disc.
    site = 4 * np.pi * G * 660 * 500 * 1500 * 2500 / (6371e3 * GRS80.normal_gravity(-0.7))
    assert 0.5 * site < terms[2].values.max() < site
    assert terms[3].values.min() * MGAL == pytest.approx(-6.05e-5, 0.03)


def test_no_mass_is_an_error(run, tmp_path):
    depths = make_raster(tmp_path / "d.tif", np.full((9, 9), -30.0), 0, 0, 100, LOCAL_PROJ)
    with pytest.raises(QgsProcessingException, match="No anomalous mass"):
        at(run, [0], [0], INTERFACE=depths, LEVEL=100)
    with pytest.raises(QgsProcessingException, match="Give a mass model"):
        run("densityeffect", LEVEL=100)


def disc_field(distance, near, far, radius=1650.0, density=660.0):
    """Potential and attraction of a disc with faces `near` and `far`, by Hankel's transform."""
    from scipy.special import j0, j1

    k = (np.arange(20_000) + 0.5) * 3e-6
    spectrum = 2 * np.pi * G * density * radius * j1(k * radius) * 3e-6
    waves = j0(np.multiply.outer(distance, k)) * spectrum * (np.exp(-k * near) - np.exp(-k * far))
    return waves @ k**-2, waves @ k**-1


@pytest.mark.parametrize("step", [0.002, 0.005])
@pytest.mark.with_numba
def test_the_effect_is_what_the_geoid_tool_misses(run, tmp_path, step):
    """The disc's gravity goes into `geoid`; with the effect added, its true geoid comes out."""
    x, y = np.meshgrid(*[np.arange(-60, 61) * step] * 2)
    distance, profile = np.hypot(111_320 * x, 110_574 * y), np.arange(0, 12_000, 40.0)
    pull = np.interp(distance, profile, disc_field(profile, 0, 500)[1])
    pull *= np.minimum(profile[-1] / np.maximum(distance, 1), 1) ** 3
    corner, found = (-60.5 * step, 60.5 * step, step), []
    dem = make_raster(tmp_path / "dem.tif", 0 * x + 2000, *corner)
    for share in (0, 1):
        gravity = make_raster(tmp_path / f"{share}.tif", 30 + share * pull / MGAL, *corner)
        found.append(read_raster(run("geoid", GRAVITY=gravity, DEM=dem)["OUTPUT"]).values[60, 60])
    missed = disc_field(0.0, 1500, 2000)[0] / 9.7803 - (found[1] - found[0])
    disc = {"DISC": "0,0", "DISC_WIDTH": 3300, "DISC_THICKNESS": 500, "DISC_DEPTH": 250}
    outputs = {"INPUT": make_points([0], [0]), "OUTPUT": None, "POINTS_OUTPUT": "memory:"}
    effect = run("densityeffect", LEVEL=2000, **disc, **outputs)["POINTS_OUTPUT"]
    assert column(effect, "n_total") == pytest.approx([missed], abs=0.0015)
