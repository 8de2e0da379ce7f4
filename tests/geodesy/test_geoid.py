"""The geoid's methods, and what they are built of, against a mass under a plateau."""

import numpy as np
import pytest

from plumbline.geodesy.convolution.series import continued
from plumbline.geodesy.convolution.vertical import Filters
from plumbline.geodesy.geoid.computation import compute_geoid
from plumbline.geodesy.geoid.deflections import surface_deflections
from plumbline.geodesy.geoid.settings import Settings
from plumbline.geodesy.grid import Bounds
from plumbline.geodesy.masses.change import geoid_change
from plumbline.geodesy.newton.cell_values import CellRelief
from plumbline.geodesy.newton.terrain import Terrain
from support import plateau
from support.plateau import GAMMA, HEIGHT, NODES

BIAS = 2 * np.pi * 6.6743e-11 * 2670 * HEIGHT**2 / GAMMA  # Sjöberg (2007)
CORE = Bounds(*np.radians([44.5, 45.5, 9.3, 10.7]))
ARCSECOND = np.pi / 648000


def solved(**choices):
    settings = Settings.of(atmosphere=False, cap=np.radians(2.4), **choices)
    shell = Terrain(plateau.DEM, radius=20016e3)
    return compute_geoid(plateau.gravity(), shell, plateau.model(), CORE, settings)


@pytest.mark.parametrize("classical", [False, True])
@pytest.mark.parametrize("method", ["remove_compute_restore", "kth", "stokes_helmert"])
def test_geoid_and_quasigeoid(method, classical):
    found = solved(method=method, classical=classical)
    nodes = found.geoid.nodes()
    quasigeoid = plateau.potential(*nodes, HEIGHT) / (GAMMA - 3.086e-6 * HEIGHT)
    assert found.quasigeoid.values == pytest.approx(quasigeoid, abs=0.002)
    geoid = plateau.potential(*nodes, 0.0) / GAMMA - BIAS
    is_simple = classical and method == "remove_compute_restore"  # it lacks the gradient's term
    assert found.geoid.values == pytest.approx(geoid, abs=0.008 if is_simple else 0.003)


@pytest.mark.parametrize(
    ("method", "term", "expected"),
    [("kth", "topography", -BIAS), ("stokes_helmert", "indirect", -BIAS)],
)
def test_the_classical_forms_have_their_textbook_terms(method, term, expected):
    """A shell's primary indirect effect is twice a plate's (Martinec 1998)."""
    terms = {t.name: t.grid.values for t in solved(method=method, classical=True).geoid_terms}
    assert "rigorous" not in terms and terms[term] == pytest.approx(expected, rel=0.01)


def test_deflections_at_the_surface():
    terrain, places = Terrain(plateau.DEM), plateau.scattered(20, 0.4)
    settings = Settings.of(atmosphere=False)
    stations = terrain.stations(*places)
    found = surface_deflections(plateau.gravity(), terrain, stations, plateau.model(), settings)
    expected = plateau.deflections(*places, HEIGHT).T / ARCSECOND
    expected[0] += 0.171e-3 * HEIGHT  # the normal plumb line's curvature
    assert found.total / ARCSECOND == pytest.approx(expected, abs=0.05)


def test_the_series_continues_from_hills_to_a_level():
    latitude, longitude = NODES.nodes()
    hills = 1500 + 1500 * np.sin(300 * latitude) * np.cos(200 * longitude)
    series = continued(Filters(NODES), plateau.anomaly(latitude, longitude, hills), hills, 4)
    assert series.at(500.0) == pytest.approx(plateau.gravity(500.0).values, abs=5e-7)


def test_a_rise_of_the_ground_alone_changes_no_potential():
    """The meter then reads less by the free-air gradient, and the two terms cancel."""
    rise = NODES.with_values(0.1 * plateau.gravity().values / plateau.gravity().values.max())
    first, second = geoid_change(rise.with_values(-3.08e-6 * rise.values), rise)
    assert second.values.max() > 1e-3
    assert first.values == pytest.approx(-second.values, abs=0.005 * second.values.max())


def test_point_values_are_told_from_cell_means():
    from scipy.ndimage import gaussian_filter, uniform_filter

    hills = 2000 + 1500 * gaussian_filter(np.random.default_rng(0).normal(size=NODES.shape), 1)
    centres = (slice(2, -1, 5),) * 2
    dem = NODES.with_values(hills)
    relief = CellRelief(Terrain(dem), dem.part(*centres))
    assert relief.followed_by(1.12e-6 * hills[centres])
    assert not relief.followed_by(1.12e-6 * uniform_filter(hills, 5)[centres])
