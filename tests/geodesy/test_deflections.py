"""From gradients to deflections, and from those to the geoid, over a buried mass."""

import numpy as np
import pytest

from plumbline.geodesy.deflections.astronomical import interpolate_geoid, level_astronomically
from plumbline.geodesy.deflections.gradients import deflections_from_gradients
from plumbline.geodesy.deflections.net import build_net
from support import plateau

ARCSECOND = np.pi / 648000
PLACES = plateau.scattered(400, 0.4)
TRUTH = plateau.deflections(*PLACES, 0.0)


def test_astronomical_levelling():
    net, geoid = build_net(*PLACES), plateau.potential(*PLACES, 0.0) / plateau.GAMMA
    found = level_astronomically(net, TRUTH, np.where(np.arange(400), np.nan, geoid))
    assert np.ptp(geoid) > 0.5 and found.values == pytest.approx(geoid, abs=0.005)
    between = plateau.scattered(30, 0.3, seed=1)
    expected = plateau.potential(*between, 0.0) / plateau.GAMMA
    assert interpolate_geoid(net, geoid, TRUTH, *between) == pytest.approx(expected, abs=0.001)


def test_deflections_from_curvature_gradients():
    tensor = plateau.newton(plateau.SOURCE, plateau.GM, *PLACES, 0.0)[2]
    gradients = np.column_stack(
        [tensor[:, 1, 1] - tensor[:, 0, 0], tensor[:, 0, 1], -tensor[:, 2, :2]]
    )
    known = np.where(np.arange(400)[:, None] < 4, TRUTH, np.nan)
    found = deflections_from_gradients(build_net(*PLACES, True), gradients, known, np.zeros(400))
    assert TRUTH.std() > 2 * ARCSECOND
    assert found.values == pytest.approx(TRUTH, abs=0.03 * ARCSECOND)
