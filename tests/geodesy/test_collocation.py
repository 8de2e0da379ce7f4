"""Gridding and its preparations, against a mass under a plateau."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from plumbline.geodesy.collocation import dem_errors, sources
from plumbline.geodesy.collocation.covariance import Covariance, _Tables
from plumbline.geodesy.collocation.gridding import Stations, collocate
from plumbline.geodesy.collocation.reference import Reference
from plumbline.geodesy.collocation.tracks import Tracks
from plumbline.geodesy.harmonics.field import AnomalousField
from plumbline.geodesy.newton.terrain import Terrain
from support import plateau
from support.plateau import GAMMA, NODES
from support.point_masses import cartesian, model_of

MGAL = 1e-5
CORE = NODES.part(slice(45, 76), slice(48, 73))


def test_stations_give_the_field_and_their_blunder_and_offset():
    latitude, longitude = plateau.scattered(600, 1.2)
    survey = (np.arange(600) % 4 == 0) * 1
    values = np.random.default_rng(1).normal(plateau.anomaly(latitude, longitude, 0.0), 0.2 * MGAL)
    values[7] += 15 * MGAL
    found = collocate(
        Stations(latitude, longitude, values + 3 * MGAL * survey, survey=survey - 1), CORE
    )
    miss = found.residual.values - plateau.anomaly(*CORE.nodes(), 0.0)
    assert np.flatnonzero(found.blunder).tolist() == [7]
    assert np.sqrt(np.mean(miss**2)) < 0.3 * MGAL
    assert np.mean(np.abs(miss) < 2 * found.error.values) > 0.9


@pytest.mark.parametrize("length", [5e3, 14e3, 30e3])
def test_a_flight_at_no_height_has_the_covariance_of_the_ground(length):
    covariance = Covariance("Tscherning-Rapp", 1.0, length, 90, 0.1, np.arange(91.0) ** 2)
    tables = _Tables(covariance, 120e3, 0.0, False, 3000.0)
    places = np.zeros((7, 5))
    places[:, 0] = 0, 100, 1e3, 3e3, 1e4, 3e4, 1e5
    ground = tables.between(tables.anomalies, places[:1, :4], places[:, :4])
    assert tables.aloft(places[:1], places) == pytest.approx(ground, abs=1e-6)


@pytest.fixture(scope="module")
def deep():
    """A mass so deep that a model of degree 180 holds all of its field."""
    source = cartesian(*plateau.CENTRE, -400e3)
    return AnomalousField.of(model_of(source, 4e7, 180)), source


def test_the_reference_over_a_plateau_is_the_model_s_anomaly_and_the_cap_s_curvature(deep):
    places = plateau.scattered(9, 0.5)
    known = Reference(deep[0], Terrain(plateau.DEM), CORE.bounds).at_points(*places)
    value, gradient, _ = plateau.newton(deep[1], 4e7, *places, 2010.0)
    expected = -gradient[:, 2] - 2 * value / 6.37e6 + 1.517 * MGAL  # LaFehr (1991)
    assert known.anomaly == pytest.approx(expected, abs=0.03 * MGAL)
    assert known.height == pytest.approx(plateau.HEIGHT)


def test_disturbances_at_ellipsoidal_heights_become_anomalies(deep):
    places, none = plateau.scattered(9, 0.5), np.zeros(9)
    data = sources.Observed(*places, none + 3000, none, none, none, none)
    found = sources.at_sea_level(data, deep[0], True, True)
    zeta = plateau.newton(deep[1], 4e7, *places, 3000.0)[0] / (GAMMA - 0.009)
    assert found.height == pytest.approx(3000 - zeta, abs=0.02)
    assert found.values == pytest.approx(-3.083e-6 * zeta, rel=3e-3)


def test_tracks_lose_their_bias_and_their_spike(deep):
    latitude = plateau.CENTRE[0] + np.linspace(-0.02, 0.02, 80)
    longitude = np.full(80, plateau.CENTRE[1])
    level = plateau.newton(deep[1], 4e7, latitude, longitude, 0.0)[0] / GAMMA
    height = np.random.default_rng(0).normal(level + 0.7 + 6.367 * (latitude - 0.8), 1e-3)
    height[30] += 0.5
    tracks = Tracks(latitude, longitude, height, np.zeros(80), deep[0])
    assert np.flatnonzero(tracks.outliers()).tolist() == [30]
    assert tracks.slopes(~tracks.outliers()).values.mean() == pytest.approx(1e-6, rel=0.02)


@pytest.mark.parametrize(("scale", "word"), [(1.0, ""), (1 / 0.3048, "feet")])
def test_a_dem_in_feet_is_found_and_mended(scale, word):
    hills = 900 + 2000 * gaussian_filter(np.random.default_rng(0).normal(size=NODES.shape), 4)
    places = [angles[30:90:3, 30:90:3].ravel() for angles in NODES.nodes()]
    terrain, heights = Terrain(NODES.with_values(hills * scale)), hills[30:90:3, 30:90:3].ravel()
    found = dem_errors.compare(terrain, *places, heights, None)
    assert word in found.problem and bool(found.problem) == bool(word)
    mended = found.corrected(terrain, CORE.bounds).surface(CORE)
    assert mended.values == pytest.approx(NODES.with_values(hills).sample(*mended.nodes()), abs=1)
