"""Anomalies and what a model says of them, against published constants and a buried mass."""

import numpy as np
import pytest

from plumbline.geodesy import anomalies
from plumbline.geodesy.harmonics.field import AnomalousField
from plumbline.geodesy.harmonics.functionals import Evaluation, Functional
from plumbline.geodesy.harmonics.tides import in_tide_system
from support.point_masses import cartesian, model_of, newton

MGAL = 1e-5


def test_normal_gravity_at_the_equator_and_the_pole():
    ends = np.radians([0.0, 90.0])
    assert anomalies.normal_gravity_1930(ends) / MGAL == pytest.approx([978049, 983221.3], abs=0.1)
    assert anomalies.normal_gravity_1967(ends) / MGAL == pytest.approx(
        [978031.8, 983217.7], abs=0.1
    )
    found = anomalies.less_normal_gravity(np.array([9.7803267715, 9.8321863685]), ends, 0.0)
    assert found == pytest.approx(0, abs=1e-9)


def test_the_plate_on_land_and_at_sea():
    assert anomalies.bouguer_plate(1000.0) / MGAL == pytest.approx(111.97, abs=0.01)
    assert anomalies.bouguer_plate(0.0, 1000.0) / MGAL == pytest.approx(-68.8, abs=0.2)


def test_a_model_s_functionals_are_those_of_its_mass():
    source, (latitude, longitude) = (
        cartesian(0.7, 0.2, -1200e3),
        np.array([[0.6, 0.75], [0.1, 0.3]]),
    )
    field = AnomalousField.of(model_of(source, 1e8, 90))
    wanted = [Functional.DISTURBING_POTENTIAL, Functional.DISTURBANCE, Functional.ETA]
    found = Evaluation(field).at_points(latitude, longitude, 0.0, wanted)
    value, gradient, _ = newton(source, 1e8, latitude, longitude, 0.0)
    expected = [value, -gradient[:, 2], -gradient[:, 1] / 9.8]
    assert np.array(found) == pytest.approx(np.array(expected), rel=1e-3)


def test_the_permanent_tide_in_c20():
    """IERS Conventions 2010, section 6.2.2."""
    model = model_of(cartesian(0.7, 0.2, -1200e3), 1e8, 20)
    change = in_tide_system(model, "zero_tide").cosine[2, 0] - model.cosine[2, 0]
    assert change == pytest.approx(-4.2e-9, abs=4e-11)
