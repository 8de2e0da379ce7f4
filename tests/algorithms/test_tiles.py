"""With little memory allowed, large grids are worked in tiles, to the same result."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import make_raster, read_raster
from support.recipes import NEW, recipe

pytestmark = pytest.mark.with_numba


def whole_and_tiled(run, monkeypatch, algorithm, **parameters):
    whole = run(algorithm, **parameters)
    monkeypatch.setenv("PLUMBLINE_MEMORY", "0.1")
    return whole, run(algorithm, **parameters)


def largest_difference(first, second, name):
    one, other = (read_raster(out[name]).values for out in (first, second))
    assert np.array_equal(np.isnan(one), np.isnan(other))
    return np.nanmax(np.abs(one - other))


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"METHOD": 1, "CLASSICAL": True},
        pytest.param({"METHOD": 2}, marks=pytest.mark.full),
    ],
    ids=["default", "classical KTH", "Stokes-Helmert"],
)
def test_a_geoid_with_a_hole_in_its_gravity(run, monkeypatch, data, tmp_path, options):
    folder = data / "auvergne"
    gravity = read_raster(folder / "anomaly.tif")
    gravity.values[140:155, 95:105] = np.nan
    holed = make_raster(tmp_path / "g.tif", gravity.values, *gravity.geotransform[::3], 0.02)
    inputs = {"DEM": folder / "elevation.tif", "MODEL": data / "models" / "EGM2008_360.gfc"}
    inputs.update(GRAVITY=holed, EXTENT="1.5,4.5,45,47", QUASIGEOID=NEW, ERROR=NEW, **options)
    whole, tiled = whole_and_tiled(run, monkeypatch, "geoid", **inputs)
    assert "tiles" in tiled.log.text and "tiles" not in whole.log.text
    assert tiled.log.warnings == whole.log.warnings
    for name in ("OUTPUT", "QUASIGEOID", "ERROR"):
        assert largest_difference(whole, tiled, name) < 5e-4


def test_collocation(run, monkeypatch, worked_sample):
    inputs = {**recipe("collocation", worked_sample), "CELL_SIZE": 0.03, "ERROR": NEW}
    whole, tiled = whole_and_tiled(run, monkeypatch, "collocation", **inputs)
    assert largest_difference(whole, tiled, "OUTPUT") < 0.05
    assert largest_difference(whole, tiled, "ERROR") < 0.05


def test_a_limit_that_is_no_number_is_named(run, monkeypatch, sample):
    monkeypatch.setenv("PLUMBLINE_MEMORY", "4 GB")
    with pytest.raises(QgsProcessingException, match="PLUMBLINE_MEMORY must be a number"):
        run("geoid", **recipe("geoid", sample))
