"""masseffect, levellingeffect and geoidchange."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from plumbline.geodesy.constants import ARCSECOND, MEAN_RADIUS, G
from support.layers import column, make_layer, make_points, make_raster, read_raster
from support.masses import LOCAL, LOCAL_PROJ, box, line_potential, straight_tunnel

GAMMA = 9.8081  # normal gravity at 47.5°, 100 m up


def cube(contrast=2000):
    return make_layer(
        "Polygon", [box(-1, -1, 1, 1)], LOCAL, top=[81], bottom=[79], contrast=[contrast]
    )


def point_mass(east, north, up):
    """Every result of `masseffect` for the cube, in the order of the bands."""
    r, gm = np.sqrt(east**2 + north**2 + up**2), G * 2000 * 8
    axes = {"e": east, "n": north, "u": up}
    fields = {
        "dn_um": gm / r / GAMMA * 1e6,
        "dg_ugal": gm * up / r**3 * 1e8,
        "dw": gm / r,
        "dxi": gm * north / r**3 / GAMMA / ARCSECOND,
        "deta": gm * east / r**3 / GAMMA / ARCSECOND,
    }
    for a, b in ("nn", "ee", "uu", "ne", "nu", "eu"):
        fields[f"dw_{a}{b}"] = gm * (3 * axes[a] * axes[b] / r**5 - (a == b) / r**3) * 1e9
    return fields


def test_every_quantity_at_points(run):
    points = make_points([30, 0], [12, 0], LOCAL, h=[100, None])
    result = run("masseffect", MASSES=[cube()], INPUT=points, HEIGHT_FIELD="h")
    for field, expected in point_mass(30, 12, 21).items():
        values = column(result["OUTPUT"], field)
        assert values == pytest.approx([expected, np.nan], 1e-3, 0, nan_ok=True)
    assert "ids 2" in result.log.warnings[0]


def test_cells_are_square_in_degrees_of_a_crs_that_has_no_code(run, tmp_path):
    crs = "PROJ:+proj=longlat +a=6378140 +rf=298.3 +no_defs"
    body = make_layer("Polygon", [box(19, 60, 19.001, 60.001)], crs)
    body = run("prismmodel", INPUT=body, TOP=81, BOTTOM=79, DENSITY=2000)
    result = run(
        "masseffect", MASSES=[body["OUTPUT"]], LEVEL=100, CELL_SIZE=10, RASTER=tmp_path / "e.tif"
    )
    _, east, _, _, _, south = read_raster(result["RASTER"]).geotransform
    assert [55800 * east, -111412 * south] == pytest.approx([10, 10], 1e-3)  # a degree at 60°


def test_every_quantity_on_a_raster(run, tmp_path):
    result = run(
        "masseffect",
        MASSES=[cube()],
        LEVEL=100,
        EXTENT="-40,60,-30,20",
        CELL_SIZE=5,
        RASTER=tmp_path / "effect.tif",
    )
    first = read_raster(result["RASTER"])
    assert first.geotransform == (-40, 5, 0, 20, 0, -5)
    assert first.unit == "µm"
    for band, expected in enumerate(point_mass(*np.meshgrid(first.x, first.y), 21).values(), 1):
        values = read_raster(result["RASTER"], band).values
        assert values == pytest.approx(expected, abs=2e-4 * np.abs(expected).max())


def test_mistakes_about_heights_and_layers_are_named(run):
    point = make_points([0], [0], LOCAL, h=[0])
    with pytest.raises(QgsProcessingException, match="has no Z"):
        run("masseffect", MASSES=[cube()], INPUT=make_points([0], [0], LOCAL, code=[0]))
    with pytest.raises(QgsProcessingException, match="raster output"):
        run("masseffect", MASSES=[cube()])
    log = run("masseffect", MASSES=[cube(), cube()], INPUT=point, HEIGHT_FIELD="h").log.text
    assert "below all the masses" in log
    assert "count twice" in log


NORTH, HEIGHT = np.array([-60.0, -30, 0, 40]), np.array([100.0, 103, 100, 96])


def level(run, masses, **parameters):
    marks = make_points(
        [0] * 4,
        NORTH,
        LOCAL,
        name=list("ABCD"),
        h=HEIGHT,
        s=[0, 2, 5, 1],
        g=[9e5 + 8e4, *[None] * 3],
    )
    sections = make_layer(a=list("ACB"), b=list("BDC"), seen=[-2, 4, -3])
    names = {"FROM_FIELD": "a", "TO_FIELD": "b", "NAME_FIELD": "name", "HEIGHT_FIELD": "h"}
    return run(
        "levellingeffect", MASSES=masses, INPUT=sections, POINTS=marks, **names, **parameters
    )


def test_sections_across_a_tunnel(run, tmp_path):
    def shift(north, height):
        return (
            line_potential(-2100 * np.pi * 9, 1000, 0, np.hypot(north, height - 79)) / GAMMA * 1e6
        )

    a, b = np.array([0, 2, 1]), np.array([1, 3, 2])
    first = shift(NORTH[a], HEIGHT[a]) - shift(NORTH[b], HEIGHT[b])
    second = shift(NORTH[b], HEIGHT[b]) - shift(NORTH[b], HEIGHT[a])
    report = tmp_path / "report.html"
    result = level(run, [straight_tunnel(run)["OUTPUT"]], OBSERVED_FIELD="seen", REPORT=report)
    output, total = result["OUTPUT"], first + second
    assert total[2] > 0  # a benchmark over the tunnel seems to rise
    for field, expected in {
        "dh_dn_um": first,
        "dh_dg_um": second,
        "dh_um": total,
        "sum_um": [total[0], total.sum(), total[0] + total[2]],
    }.items():
        assert column(output, field) == pytest.approx(expected, abs=1e-4)
    assert column(output, "chainage") == pytest.approx([30, 100, 60], 1e-3)
    assert column(output, "true_mm") == pytest.approx([-2, 4, -3] - total / 1000, abs=1e-7)
    assert result["LARGEST_RATIO"] == pytest.approx(
        abs(total[[0, 2]].sum()) / (300 * 0.06**0.5), 1e-3
    )
    assert 'class="good">Negligible' in report.read_text()
    assert report.read_text().count("<img") == 3


def test_a_merged_layer_keeps_its_shares(run):
    import processing

    centre = make_points([0], [0], LOCAL)
    bowl = run(
        "subsidencemodel", SOURCE=2, INPUT=centre, SETTLEMENT=9, RADIUS=60, LEVEL=100, CELL_SIZE=10
    )
    layers = [straight_tunnel(run)["OUTPUT"], bowl["OUTPUT"]]
    merging = {"LAYERS": layers, "CRS": "EPSG:32634", "OUTPUT": "memory:"}
    merged = level(run, [processing.run("native:mergevectorlayers", merging)["OUTPUT"]])["OUTPUT"]
    alone = [column(level(run, [layer])["OUTPUT"], "dh_um") for layer in layers]
    for field, expected in (("dh_1_um", alone[0]), ("dh_2_um", alone[1]), ("dh_um", sum(alone))):
        assert column(merged, field) == pytest.approx(expected, 1e-4)


def test_gravity_settlements_and_the_verdict(run):
    normal = column(level(run, [cube()])["OUTPUT"], "dh_um")
    result = level(run, [cube()], GRAVITY_FIELD="g", SETTLEMENT_FIELD="s", PRECISION=1e-5)
    assert column(result["OUTPUT"], "dh_um") == pytest.approx(normal * GAMMA / 9.8, 2e-5)
    assert column(result["OUTPUT"], "obs_mm") == pytest.approx([-2, 4, -3])
    assert "Not negligible" in result.log.text
    stations = make_points([-900, 900, 0], [-900, -900, 900], LOCAL, g=[978e3, 980e3, 979e3])
    result = level(run, [cube()], GRAVITY_POINTS=stations, GRAVITY_POINTS_FIELD="g")
    assert column(result["OUTPUT"], "dh_um") == pytest.approx(normal * GAMMA / 9.79, 2e-5)


@pytest.mark.parametrize("geometric", [0, 1])
def test_geoid_change_over_a_sinking_bowl(run, tmp_path, geometric):
    """A Gaussian sheet of soil is lost, and the gravimeter sinks with the ground."""
    from scipy.special import j0

    sigma, depth, axis = 2000.0, 0.1, np.arange(-100, 101) * 200.0
    distance = np.hypot(*np.meshgrid(axis, axis))
    height = -depth * np.exp(-(distance**2) / (2 * sigma**2))
    gravity = (2 * np.pi * G * 2000 - 2 * GAMMA / MEAN_RADIUS) * height
    rasters = {
        name: make_raster(tmp_path / f"{name}.tif", values, -20100, 20100, 200, LOCAL_PROJ)
        for name, values in (("GRAVITY", gravity * 1e8), ("HEIGHT", height * 1e3))
    }
    result = run(
        "geoidchange",
        GRAVITY_UNIT=1,
        HEIGHT_UNIT=1,
        HEIGHT_KIND=geometric,
        MOVEMENT=tmp_path / "movement.tif",
        **rasters,
    )
    wave = (np.arange(600) + 0.5) / (100 * sigma)
    spectrum = np.exp(-((wave * sigma) ** 2) / 2) * sigma / 100
    expected = -2 * np.pi * G * 2000 * depth / GAMMA * j0(np.outer(axis[100:140], wave)) @ spectrum
    change = read_raster(result["OUTPUT"]).values
    assert change[100, 100:140] == pytest.approx(expected, abs=8e-3 * -expected[0])
    movement = read_raster(result["MOVEMENT"]).values[100, 100]
    assert movement == pytest.approx(-depth + (0 if geometric else expected[0]), abs=4e-6)


def test_full_gravity_is_no_change(run, tmp_path):
    raster = make_raster(tmp_path / "g.tif", np.full((5, 5), 980000.0), 0, 1, 0.1)
    with pytest.raises(QgsProcessingException, match="no change in time"):
        run("geoidchange", GRAVITY=raster)
