"""Flights, survey offsets, a DEM that disagrees, and old data. The truth is a buried point mass."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import gaussian_filter1d

from support.gravity_chains import sample as sampled
from support.layers import column, make_points, make_raster, read_raster

NEW = "TEMPORARY_OUTPUT"
CELLS = {"CELL_SIZE": 0.025, "EXTENT": "19.65,20.35,9.65,10.35 [EPSG:4326]"}
X, Y = (np.ravel(a) for a in np.meshgrid(*(c + np.linspace(-0.36, 0.36, 19) for c in (20, 10))))


def pull(x, y, above=0.0, depth=14e3):
    """20 mGal on the plain, over the mass."""
    down = depth + above
    return (
        20 * depth**2 * down / np.hypot(np.hypot((x - 20) * 109.5e3, (y - 10) * 111.2e3), down) ** 3
    )


def dem(folder, heights=lambda x, y: 500 + 0 * x):
    x, y = np.meshgrid(19 + (np.arange(240) + 0.5) / 120, 11 - (np.arange(240) + 0.5) / 120)
    return make_raster(folder / "dem.tif", heights(x, y), 19, 11, 1 / 120)


def misses(result, truth=pull):
    grid = read_raster(result["OUTPUT"])
    return grid.values - truth(*np.meshgrid(grid.x, grid.y))


@pytest.mark.parametrize(("above", "kind"), [(300, 0), (3000, 2)], ids=["recognised", "stated"])
def test_a_flight_is_continued_to_the_ground(run, tmp_path, above, kind):
    points = make_points(X, Y, free_air=pull(X, Y, above), h=0 * X + 500 + above)
    result = run(
        "collocation", INPUT=points, HEIGHT_FIELD="h", DEM=dem(tmp_path), KIND=kind, **CELLS
    )
    assert np.abs(misses(result)).max() < 0.5
    assert ("in the air" in " ".join(result.log.warnings)) == (kind == 0)


@pytest.mark.full
def test_nothing_aloft_is_nothing_on_a_plateau(run, tmp_path):
    noise = np.random.default_rng(0).normal(0, 0.1, len(X))
    points, plateau = (
        make_points(X, Y, free_air=noise, h=0 * X + 6200),
        dem(tmp_path, lambda x, y: 2000 + 0 * x),
    )
    result = run("collocation", INPUT=points, HEIGHT_FIELD="h", DEM=plateau, KIND=2, **CELLS)
    assert np.abs(read_raster(result["OUTPUT"]).values).max() < 0.3


@pytest.mark.full
def test_the_filter_along_the_track_is_undone(run, tmp_path):
    x, y = np.meshgrid(np.linspace(19.4, 20.6, 241), np.linspace(9.6, 10.4, 21))
    width = 14.0
    smooth = gaussian_filter1d(pull(x, y, 1000), width / 2.355 / (0.005 * 109.5), mode="nearest")
    noise = np.random.default_rng(0).normal(0, 0.05, x.size)
    points = make_points(x.ravel(), y.ravel(), free_air=smooth.ravel() + noise, h=0 * noise + 1500)
    given = {"INPUT": points, "HEIGHT_FIELD": "h", "DEM": dem(tmp_path), "KIND": 2, **CELLS}
    blurred, sharp = (
        np.abs(misses(run("collocation", **given, FILTER_LENGTH=w))).max() for w in (0, width)
    )
    assert blurred > 2 and sharp < blurred / 3


@pytest.mark.with_numba
def test_disturbances_at_ellipsoidal_heights_join_ground_and_sea(run, data, tmp_path):
    model = {"MODEL": data / "models/EGM2008_360.gfc", "MODEL_DEGREE": 90}

    def synthesised(height):
        points = make_points(X, Y, h=0 * X + height)
        layer = run("modelpoints", INPUT=points, HEIGHT_FIELD="h", QUANTITIES=[0, 3, 4], **model)[
            "OUTPUT"
        ]
        return [column(layer, name) for name in layer.fields().names()[1:4]]

    (_, anomaly, _), (zeta, _, disturbance) = synthesised(0), synthesised(3000)
    west, east = X < 19.8, X > 20.2
    flown = disturbance + pull(X, Y, 3000)
    result = run(
        "collocation",
        INPUT=make_points(X[west], Y[west], free_air=(anomaly + pull(X, Y))[west], h=0 * X[west]),
        HEIGHT_FIELD="h",
        MARINE=make_points(X[east], Y[east], free_air=(anomaly + pull(X, Y))[east]),
        AIRBORNE=make_points(X, Y, disturb=flown, h=3000 + zeta),
        AIRBORNE_VALUE_TYPE=1,
        AIRBORNE_HEIGHT_TYPE=1,
        ATMOSPHERE=1,
        DEM=dem(tmp_path, lambda x, y: 0 * x),
        **CELLS,
        **model,
    )
    smooth = LinearNDInterpolator(np.column_stack([X, Y]), anomaly)
    assert np.abs(disturbance - anomaly).mean() > 0.6
    assert np.abs(misses(result, lambda x, y: smooth(x, y) + pull(x, y))).max() < 0.6


def test_an_offset_is_removed_if_named_and_else_warned_of(run, tmp_path):
    survey = np.where(X > 20.1, "<b>East", np.where(Y > 10.2, "North", "Main"))
    values = pull(X, Y) + 5 * (X > 20.1) + np.random.default_rng(0).normal(0, 0.05, len(X))
    points = make_points(X, Y, free_air=values, h=0 * X + 500, survey=survey)
    given = {"INPUT": points, "HEIGHT_FIELD": "h", "DEM": dem(tmp_path), **CELLS}
    assert "step of" in " ".join(run("collocation", **given).log.warnings)
    result = run(
        "collocation", **given, SURVEY_FIELD="survey", SURVEYS=NEW, REPORT=tmp_path / "r.html"
    )
    assert column(result["SURVEYS"], "survey") == ["<b>East", "Main", "North"]
    assert column(result["SURVEYS"], "removed").tolist() == [1, 0, 0]
    assert column(result["SURVEYS"], "offset")[0] == pytest.approx(5, abs=0.15)
    assert np.abs(misses(result)).max() < 0.5 and result.log.warnings == []
    assert "&lt;b&gt;East" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.full
def test_a_line_that_drifts(run, tmp_path):
    along = np.linspace(19.65, 20.35, 60)
    x, y, line = np.tile(along, 3), np.repeat([9.81, 10.01, 10.21], 60), np.repeat([1, 2, 3], 60)
    noise = np.random.default_rng(0).normal(0, 0.1, len(x))
    values = pull(x, y, 2000) + (line == 2) * (3 + 4 * (x - 20) * 1.095) + noise
    result = run(
        "collocation",
        INPUT=make_points(X, Y, free_air=pull(X, Y), h=0 * X + 500),
        HEIGHT_FIELD="h",
        AIRBORNE=make_points(x, y, free_air=values, h=0 * x + 2500, line=line),
        AIRBORNE_SURVEY_FIELD="line",
        DEM=dem(tmp_path),
        SURVEYS=NEW,
        **CELLS,
    )
    assert column(result["SURVEYS"], "offset") == pytest.approx([0, 3, 0], abs=0.15)
    assert column(result["SURVEYS"], "drift") == pytest.approx([0, 4, 0], abs=0.4)


def hills(x, y):
    return 700 + 300 * np.sin(x * 23) * np.cos(y * 31) + 100 * np.sin(x * 57 + y * 41)


@pytest.mark.with_numba
@pytest.mark.parametrize(
    ("wrong", "stated", "word"),
    [
        (lambda x, y: hills(x + 0.02, y - 0.01), hills, "moved"),
        (lambda x, y: hills(x, y) / 0.3048, hills, "DEM looks like feet"),
        (lambda x, y: hills(x, y) + 45, hills, "ellipsoidal"),
        (
            lambda x, y: hills(x, y) + 200 * np.exp(-((x - 20) ** 2 + (y - 10) ** 2) / 0.04),
            hills,
            "disagree",
        ),
        (hills, lambda x, y: hills(x, y) / 0.3048, "heights look like feet"),
    ],
    ids=["shift", "feet", "offset", "false hill", "stations in feet"],
)
def test_a_dem_that_disagrees(run, tmp_path, wrong, stated, word):
    def anomaly(x, y):
        return pull(x, y) + 0.11 * (hills(x, y) - 700)

    points = make_points(X, Y, free_air=anomaly(X, Y), h=stated(X, Y))
    given = {"INPUT": points, "HEIGHT_FIELD": "h", **CELLS}
    result = run("collocation", **given, DEM=dem(tmp_path, wrong), CORRECTED_DEM=NEW)
    assert word in " ".join(result.log.warnings)
    if stated is hills:
        corrected = sampled(read_raster(result["CORRECTED_DEM"]), X + 0.01, Y)
        assert np.abs(corrected - hills(X + 0.01, Y)).mean() < 3
        assert np.abs(misses(result, anomaly)).mean() < 0.6


@pytest.mark.with_numba
def test_pure_noise_has_no_blunders(run):
    random = np.random.default_rng(0)
    x, y = random.uniform(0, 1, (2, 12_000))
    points = make_points(x, y, free_air=random.normal(0, 3, len(x)), h=0 * x)
    result = run("collocation", INPUT=points, HEIGHT_FIELD="h", CELL_SIZE=0.06)
    assert result["OUTLIERS"] == 0


def test_the_air_under_an_aircraft_is_not_rock(run, tmp_path):
    heights = np.array([500.0, 800, 4500])
    given = {"HEIGHT_FIELD": "h", "ATMOSPHERE": False, "GIVEN": 1, "GRAVITY_FIELD": "fa"}
    points = make_points([20] * 3, [10] * 3, h=heights, fa=[60, 60, 60])
    layer = run("gravityanomalies", INPUT=points, DEM=dem(tmp_path), **given)["OUTPUT"]
    assert column(layer, "bouguer") == pytest.approx(60 - 0.11197 * 500, abs=0.01)
    assert column(layer, "terr_corr") == pytest.approx(0, abs=0.01)
    blind = run("gravityanomalies", INPUT=points, AIRBORNE=True, **given)
    assert np.isnan(column(blind["OUTPUT"], "bouguer")).all() and blind.log.warnings


def test_old_anomalies(run):
    """Normal gravity at 45°: GRS80 980619.920 mGal, 1967 980619.047, 1930 980629.387."""
    points = make_points([0], [45], h=[100], anomaly=[10])
    given = {"INPUT": points, "HEIGHT_FIELD": "h", "ATMOSPHERE": False}
    for options, right in (
        ({"GIVEN": 1, "OLD_NORMAL": 1}, 10 - 0.873),
        ({"GIVEN": 1, "OLD_NORMAL": 2, "POTSDAM": True}, 10 + 9.467 - 14),
        ({"GIVEN": 2}, 10 + 11.197),
    ):
        result = run("gravityanomalies", **given, **options)
        assert column(result["OUTPUT"], "free_air") == pytest.approx(right, abs=0.01)
        assert result.log.warnings == []
    assert "Potsdam" in run("gravityanomalies", **given, GIVEN=1, OLD_NORMAL=2).log.warnings[0]
    observed = {**given, "INPUT": make_points([0], [45], h=[0], g=[980620])}
    with pytest.raises(QgsProcessingException, match="which anomalies"):
        run("gravityanomalies", **observed, OLD_NORMAL=1)
