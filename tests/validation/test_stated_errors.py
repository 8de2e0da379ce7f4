"""The geoid weighs noisy data by itself, and its stated error is about its actual one."""

import numpy as np
import pytest

from plumbline.geodesy.geoid.settings import METHODS
from support import noisy_earth
from support.island import true_deflections
from support.layers import column, make_points
from support.noisy_earth import over_draws


@pytest.mark.full
@pytest.mark.parametrize("mix", ["good", "surveys", "old model"])
def test_stated_errors(data, mix):
    assert 0.7 < over_draws(mix, 16)[1] < 1.4


@pytest.mark.with_numba
@pytest.mark.parametrize("method", [METHODS[0], METHODS[2]])
def test_white_noise_is_not_inflated_by_continuation_in_mountains(data, method):
    found = noisy_earth.draw(0, white=1.5, settings={"method": method})[2]
    assert found.budget.white == pytest.approx(1.5e-5, rel=0.1)


@pytest.mark.with_numba
def test_an_old_model_is_trusted_less_than_a_fixed_kernel_would(data):
    assert over_draws("old model", 1)[0] < 0.7 * over_draws("old model", 1, degree=180)[0]


@pytest.mark.with_numba
def test_deflections_against_newtons_law(run, sample):
    from plumbline.geodesy.sample.world import World

    x, y = np.array([-123.45, -123.3, -122.6]), np.array([-40.0, -39.9, -40.2])
    grids = {
        "GRAVITY": sample / "gravity.tif",
        "DEM": sample / "dem.tif",
        "MODEL": sample / "model.gfc",
    }
    layer = run("gravitydeflections", INPUT=make_points(x, y), **grids)["OUTPUT"]
    true = true_deflections(World(), *np.radians([y, x]))
    assert np.abs(true).max() > 5
    assert np.array([column(layer, "xi"), column(layer, "eta")]) == pytest.approx(true, abs=0.15)
