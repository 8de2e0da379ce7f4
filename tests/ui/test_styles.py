"""Styles are judged by the pixels that QGIS draws."""

import numpy as np
import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from plumbline.ui import scales
from plumbline.ui.styles import ARROWS, DIVERGING, PLAIN, SEQUENTIAL, SURFACE, Style
from plumbline.ui.styling import apply_style
from support.application import start
from support.layers import make_layer, make_points, make_raster


@pytest.fixture(autouse=True)
def project():
    start()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def draw(layer):
    """`colour(x, y)` of a white map from 0 to 10 each way, at 30 pixels a unit."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(QgsRectangle(0, 0, 10, 10))
    settings.setOutputSize(QSize(300, 300))
    settings.setOutputDpi(127)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return lambda x, y: image.pixelColor(int(30 * x), int(300 - 30 * y)).getRgb()[:3]


WHITE, NEUTRAL, ALARM = (255, 255, 255), (247, 247, 247), (255, 0, 200)


def test_a_diverging_raster_is_neutral_at_zero_even_if_lopsided(tmp_path):
    values = [[-1, 0, 1, 4, np.nan]]
    layer = QgsRasterLayer(make_raster(tmp_path / "a.tif", values, 0, 10, (2, 10), nodata=-9999))
    apply_style(layer, Style(DIVERGING), {})
    below, zero, above, far, missing = (draw(layer)(x, 5) for x in (1, 3, 5, 7, 9))
    assert (zero, missing, far) == (NEUTRAL, WHITE, (178, 24, 43))
    assert below[2] > below[0] and above[0] > above[2]


@pytest.mark.parametrize("shape", ["POINT({0} 5)", "LINESTRING({0} 4, {0} 6)"])
def test_every_feature_is_drawn_and_a_flagged_one_stands_out(shape):
    kind = shape.split("(")[0]
    wkt = [shape.format(x) for x in (1, 3, 5, 7)]
    layer = make_layer(kind, wkt, v=[-2e-7, 0, 9e-7, None], bad=[0, 0, 1, None])
    apply_style(layer, Style(DIVERGING, ("v",), "bad"), {"v": "Value (m)"})
    colour = draw(layer)
    assert colour(1, 5)[2] > colour(1, 5)[0] and colour(5, 5)[0] > colour(5, 5)[2]
    assert (colour(3, 5), colour(7, 5)) == (NEUTRAL, (153, 153, 153))
    ringed = [any(colour(x + d / 30, 5) == ALARM for d in range(20)) for x in (1, 3, 5, 7)]
    assert ringed == [False, False, True, False]
    assert layer.attributeDisplayName(0) == "Value (m)"


def test_arrows_point_north_for_the_first_field_and_east_for_the_second():
    layer = make_points([2, 7], [5, 5], xi=[4.0, 0.0], eta=[0.0, -4.0])
    apply_style(layer, Style(ARROWS, ("xi", "eta")), {})
    colour = draw(layer)
    assert max(colour(2, 6)) < 150 and max(colour(6, 5)) < 150
    assert {colour(2, 4), colour(3, 5), colour(8, 5), colour(7, 6)} == {WHITE}


@pytest.mark.parametrize("kind", [DIVERGING, SEQUENTIAL, PLAIN])
@pytest.mark.parametrize("value", [0.0, 980123.456, None])
def test_a_constant_or_empty_field_is_still_drawn(kind, value):
    layer = make_layer("Polygon", ["POLYGON((1 1, 9 1, 5 9, 1 1))"], v=[value])
    apply_style(layer, Style(kind, ("v",)), {})
    assert draw(layer)(5, 5) != WHITE


def test_one_blunder_does_not_wash_out_the_scale():
    values = np.r_[np.linspace(-0.05, 0.05, 60), 40.0]
    assert scales.limits(values, True) == (-0.05, 0.05)


def test_results_arrive_named_and_styled(project, tmp_path):
    import processing

    x, y = np.random.default_rng(0).uniform(1, 9, (2, 12))
    geoid = make_raster(tmp_path / "n.tif", np.tile(40 + np.arange(10.0), (10, 1)), 0, 10, 1)
    parameters = {"GEOID": geoid, "INPUT": make_points(x, y, n=39.6 + x), "FIELD": "n"}
    outputs = {
        "OUTPUT": "TEMPORARY_OUTPUT",
        "ERROR": "TEMPORARY_OUTPUT",
        "RESIDUALS": str(tmp_path / "residuals.gpkg"),
    }
    processing.runAndLoadResults("plumbline:hybridgeoid", {**parameters, **outputs})
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert [(layer.name(), layer.renderer().type()) for layer in layers] == [
        ("Leave-one-out residuals", "RuleRenderer"),
        ("Hybrid geoid: contours every 0.5 m", "singleSymbol"),
        ("Hybrid geoid", "singlebandpseudocolor"),
        ("Hybrid geoid error", "singlebandpseudocolor"),
    ]
    assert layers[0].fields().field("resid_loo").alias() == "Leave-one-out residual (m)"


def test_a_geoid_with_gaps_gets_contours_that_stop_at_them(project, tmp_path):
    values = np.tile(40 + np.arange(10.0) / 10, (10, 1))
    values[:4] = np.nan
    layer = QgsRasterLayer(make_raster(tmp_path / "n.tif", values, 0, 10, 1, nodata=-99999), "N")
    lines, _ = apply_style(project.addMapLayer(layer), Style(SURFACE), {})
    levels = [feature["level"] for feature in lines.getFeatures()]
    assert len(levels) > 10 and 40 <= min(levels) < max(levels) <= 40.9
    assert lines.extent().yMaximum() <= 6
