"""The three methods, with default settings, on the synthetic Earth and in Auvergne."""

import numpy as np
import pytest

from support.geoid_controls import auvergne_misfits, synthetic_errors
from support.layers import make_raster, read_raster


@pytest.mark.parametrize(("method", "limit"), [(0, 1), (1, 1), (2, 3.5)])
def test_synthetic_earth(data, method, limit):
    for error in synthetic_errors(data, METHOD=method):
        assert error.std() < limit and abs(error.mean()) < 3 and np.abs(error).max() < 12


@pytest.mark.parametrize("kind", ["cell means", "point values"])
def test_coarse_cells_on_a_fine_dem_are_recognised_for_what_they_hold(run, data, tmp_path, kind):
    folder = data / "synthetic_earth"
    fine, truth = read_raster(folder / "anomaly.tif"), read_raster(folder / "true_geoid.tif")
    rows, columns = (count // 3 for count in fine.values.shape)
    blocks = fine.values[: 3 * rows, : 3 * columns].reshape(rows, 3, columns, 3)
    values = blocks.mean(axis=(1, 3)) if kind == "cell means" else blocks[:, 1, :, 1]
    gravity = make_raster(tmp_path / "g.tif", values, *fine.geotransform[::3], 0.06)
    inputs = {"GRAVITY": gravity, "DEM": folder / "dem.tif"}
    area = {"EXTENT": "8.52,11.48,45.02,46.98", "ATMOSPHERE": False}
    out = run("geoid", MODEL=folder / "model.gfc", **inputs, **area)
    ours = read_raster(out["OUTPUT"])
    at = (np.rint(d / 0.02).astype(int) for d in (truth.y[0] - ours.y, ours.x - truth.x[0]))
    assert np.std(ours.values - truth.values[np.ix_(*at)]) < 0.008 and kind in out.log.text
    out = run("geoidseparation", INPUT=folder / "true_quasigeoid.tif", **inputs)
    assert np.std(read_raster(out["OUTPUT"]).values - truth.values) < 0.001


def test_auvergne_with_egm2008(data):
    raw, fitted = auvergne_misfits(data, "EGM2008_360")
    assert raw < 3.25 and fitted < 2.7


@pytest.mark.parametrize("method", [0, 1, 2])
def test_auvergne_with_a_satellite_model(data, method):
    raw, fitted = auvergne_misfits(data, "ITU_GGC16", METHOD=method)
    assert raw < 3.25 and fitted < 2.7


@pytest.mark.parametrize(("method", "limits"), [(1, (6, 60)), (2, (3.5, 60))])
@pytest.mark.with_numba
def test_the_classical_forms_on_the_synthetic_earth(data, method, limits):
    for error in synthetic_errors(data, METHOD=method, CLASSICAL=True):
        assert error.std() < limits[0] and np.abs(error).max() < limits[1]
