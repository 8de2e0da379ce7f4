from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import column, make_points, make_raster, read_raster


def true_geoid(x, y):
    return 30 + 0.8 * (x - 180) - 0.5 * (y + 41)


@pytest.fixture
def geoid(tmp_path):
    x, y = np.meshgrid(178.025 + 0.05 * np.arange(80), -39.025 - 0.05 * np.arange(80))
    values = true_geoid(x, y)
    values[0, 0] = np.nan
    return make_raster(tmp_path / "geoid.tif", values, 178, -39, 0.05, nodata=-9999)


def marks(offset, count=40):
    """Marks on both sides of the date line, `offset(x, y)` above the geoid."""
    x, y = np.random.default_rng(1).uniform([178.5, -42.5], [181.5, -39.5], (count, 2)).T
    observed = true_geoid(x, y) + offset(x, y)
    height = np.linspace(5, 900, count)
    return make_points((x + 180) % 360 - 180, y, n=observed, ell=height + observed, lev=height)


def test_statistics_sign_and_both_ways_to_give_heights(run, geoid, tmp_path):
    offsets = np.random.default_rng(2).normal(0.3, 0.02, 40)
    layer = marks(lambda x, y: offsets)
    one = run("validategeoid", GEOID=geoid, INPUT=layer, FIELD="n", REPORT=tmp_path / "r.html")
    two = run(
        "validategeoid", GEOID=geoid, INPUT=layer, ELLIPSOIDAL_FIELD="ell", HEIGHT_FIELD="lev"
    )
    for results in (one, two):
        assert column(results["OUTPUT"], "residual") == pytest.approx(offsets)
        assert [results[name] for name in ("MEAN", "STD", "RMS", "STD_1")] == pytest.approx(
            [offsets.mean(), offsets.std(ddof=1), np.sqrt(np.mean(offsets**2)), offsets.std(ddof=1)]
        )
        assert not results.log.warnings
    assert Path(one["REPORT"]).read_text().count("<img") == 3


def test_an_outlier_counts_unless_it_is_excluded(run, geoid):
    layer = marks(lambda x, y: 1.0 * (np.arange(40) == 7))
    kept = run("validategeoid", GEOID=geoid, INPUT=layer, FIELD="n")
    assert np.flatnonzero(column(kept["OUTPUT"], "outlier")).tolist() == [7]
    assert (kept["COUNT"], kept["MEAN"]) == (40, pytest.approx(1 / 40))
    cleaned = run("validategeoid", GEOID=geoid, INPUT=layer, FIELD="n", EXCLUDE_OUTLIERS=True)
    assert (cleaned["COUNT"], cleaned["RMS"]) == (39, pytest.approx(0, abs=1e-9))


def test_unusable_marks_stay_with_nulls_and_one_mark_is_enough(run, geoid, tmp_path):
    layer = make_points([180, 10, 180, 180], [-41] * 4, n=[30.1, 30, None, -9999])
    results = run("validategeoid", GEOID=geoid, INPUT=layer, FIELD="n", REPORT=tmp_path / "r.html")
    assert column(results["OUTPUT"], "residual") == pytest.approx([0.1] + [np.nan] * 3, nan_ok=True)
    assert (results["COUNT"], results["STD"], results["STD_4"]) == (1, None, None)
    assert len(results.log.warnings) == 3
    assert "mean misfit 10.00 cm, standard deviation – cm." in results.log.text


@pytest.mark.parametrize("algorithm", ["validategeoid", "hybridgeoid"])
def test_mistakes_are_named(run, geoid, algorithm, tmp_path):
    layer = marks(lambda x, y: 0)
    terrain = make_raster(tmp_path / "dem.tif", np.full((8, 8), 700), 178, -39, 0.5)
    for changes, message in [
        ({"FIELD": "n", "HEIGHT_FIELD": "lev"}, "Choose either"),
        ({"FIELD": "ell"}, "no geoid height"),
        ({"FIELD": "n", "GEOID": terrain}, "no geoid"),
        ({"FIELD": "n", "INPUT": make_points([0], [0], n=[30])}, "No mark lies"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run(algorithm, **{"GEOID": geoid, "INPUT": layer, **changes})
    swapped = run(algorithm, GEOID=geoid, INPUT=layer, ELLIPSOIDAL_FIELD="lev", HEIGHT_FIELD="ell")
    assert "not swapped" in swapped.log.text


def test_the_hybrid_takes_up_a_tilt_and_a_bump(run, geoid, tmp_path):
    def datum(x, y):
        return 0.4 + 0.05 * (x - 180) + 0.1 * np.exp(-((x - 180) ** 2 + (y + 41) ** 2))

    outputs = dict.fromkeys(["ERROR", "CORRECTOR", "RESIDUALS", "REPORT"], "TEMPORARY_OUTPUT")
    results = run("hybridgeoid", GEOID=geoid, INPUT=marks(datum, 80), FIELD="n", **outputs)
    hybrid, error = read_raster(results["OUTPUT"]), read_raster(results["ERROR"]).values
    x, y = np.meshgrid(hybrid.x, hybrid.y)
    assert hybrid.geotransform == read_raster(geoid).geotransform
    missed = np.abs(hybrid.values - true_geoid(x, y) - datum(x, y))[20:-20, 20:-20]
    assert missed.mean() < 0.001 and (missed < 3 * error[20:-20, 20:-20]).all()
    assert read_raster(results["CORRECTOR"]).values[40, 40] == pytest.approx(0.501, abs=0.003)
    assert np.isnan(hybrid.values[0, 0]) and np.isnan(error[0, 0])
    assert error[-1, -1] > 5 * error[40, 40]
    assert results["FIT_RMS"] < results["LOO_RMS"] < 0.003
    assert np.abs(column(results["RESIDUALS"], "resid_loo")).max() < 0.02


def test_a_mark_listed_twice_does_not_predict_itself(run, geoid):
    x, y = np.random.default_rng(1).uniform([178.5, -42.5], [179.5, -39.5], (30, 2)).T
    n = true_geoid(x, y) + np.random.default_rng(2).normal(0, 0.02, 30)
    once, twice = (
        run("hybridgeoid", GEOID=geoid, INPUT=layer, FIELD="n")
        for layer in (make_points(x, y, n=n), make_points([*x, *x], [*y, *y], n=[*n, *n]))
    )
    assert (twice["COUNT"], twice["LOO_RMS"]) == (30, pytest.approx(once["LOO_RMS"]))
    assert "earlier mark is the same" in twice.log.text


def test_three_marks_give_a_bias_and_two_are_refused(run, geoid):
    results = run("hybridgeoid", GEOID=geoid, INPUT=marks(lambda x, y: 0.25, 3), FIELD="n")
    assert (
        np.nanmax(abs(read_raster(results["OUTPUT"]).values - read_raster(geoid).values - 0.25))
        < 1e-5
    )
    assert "few marks" in results.log.text
    with pytest.raises(QgsProcessingException, match="at least 3 marks"):
        run("hybridgeoid", GEOID=geoid, INPUT=marks(lambda x, y: 0.25, 2), FIELD="n")


def test_the_official_french_grid_agrees_with_proj(run, data):
    from pyproj import Transformer

    latitude, longitude, observed = np.loadtxt(data / "auvergne" / "gnss.dat").T
    grid = data / "auvergne" / "fr_ign_RAF20.tif"
    shift = Transformer.from_pipeline(f"+proj=vgridshift +grids={grid.resolve()} +multiplier=1")
    expected = observed - shift.transform(longitude, latitude, 0 * observed)[2]
    layer = make_points(longitude, latitude, n=observed)
    results = run("validategeoid", GEOID=grid, INPUT=layer, FIELD="n")
    assert column(results["OUTPUT"], "residual") == pytest.approx(expected, abs=1e-4)
    assert results["STD"] == pytest.approx(0.0314, abs=1e-4)
    hybrid = run("hybridgeoid", GEOID=grid, INPUT=layer, FIELD="n", EXTENT="1.5,4.5,45,47")
    assert hybrid["FIT_RMS"] < hybrid["LOO_RMS"] < 0.029
