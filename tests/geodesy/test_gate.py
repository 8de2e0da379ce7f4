"""The gate by itself: what it lets through, what it mends and what it refuses."""

import numpy as np
import pytest

from plumbline.geodesy.gate import quantities as q
from plumbline.geodesy.gate import screening, stations, surfaces, units
from plumbline.geodesy.messages import InputError

HILLS = 800 + 500 * np.sin(np.arange(40) / 2)[:, None] * np.cos(np.arange(40) / 3)


def points(values, quantity):
    return screening.screened_points(np.array(values, float), quantity, "it", lambda *_: None)


@pytest.mark.parametrize(
    ("values", "quantity", "expected"),
    [
        ([12, -999, 30], q.HEIGHT, [12, np.nan, 30]),
        ([-980, -999, -1030], q.HEIGHT, [-980, -999, -1030]),
        ([9.8061, 9.8062, 0], q.FULL_GRAVITY, [980610, 980620, np.nan]),
        ([2.67, 2400, 300], q.DENSITY, [2670, 2400, np.nan]),
    ],
)
def test_points(values, quantity, expected):
    assert points(values, quantity) == pytest.approx(expected, nan_ok=True)


def test_a_geoid_in_millimetres_and_full_gravity_as_anomalies_are_refused():
    with pytest.raises(InputError, match="millimetres"):
        screening.screened_nodes(40_000 + HILLS, q.GEOID, "it")
    with pytest.raises(InputError, match="full gravity"):
        points([980610, 980620], q.ANOMALY)


def test_zero_is_a_gap_in_a_geoid_only_where_it_stands_out():
    slope = np.add.outer(np.arange(9.0), np.arange(9.0)) / 10
    assert np.isfinite(screening.screened_nodes(slope - 0.5, q.GEOID, "it")).all()
    holed = np.where(slope > 1.2, 0.0, slope + 40)
    assert (np.isnan(screening.screened_nodes(holed, q.GEOID, "it")) == (slope > 1.2)).all()


def test_anomalies_rise_by_one_plate_and_by_less_on_a_dem_in_feet():
    anomaly = 1.119e-6 * HILLS
    assert surfaces.plate_share(anomaly, HILLS) == pytest.approx((1, 1), abs=0.01)
    assert surfaces.plate_share(anomaly, HILLS / 0.3048)[0] == pytest.approx(0.3048, abs=0.01)


def test_swapped_digits_of_gravity_stand_out_from_the_neighbours():
    height = np.linspace(900, 1500, 8)
    gravity = 980_620 - 0.2 * height
    gravity[3] += 450
    odd = stations.odd_gravity(gravity * 1e-5, height, np.full(8, np.pi / 4), np.arange(8) * 2e-4)
    assert np.flatnonzero(odd).tolist() == [3]


@pytest.mark.parametrize(("title", "unit"), [("dh_mm", "mm"), ("H (ft)", "ft"), ("h_ell", "")])
def test_a_unit_in_a_title(title, unit):
    assert units.unit_in_title(title) == unit
