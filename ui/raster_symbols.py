"""Colours and legends for raster results."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsMapLayerLegendUtils,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)

from . import scales
from .layer_values import band_description, band_unit, band_values
from .styles import SCALED_LEGEND

_SAMPLE = 250_000


def colour(layer: Any, diverging: bool, relief: bool = False) -> None:
    """A continuous ramp on the first band; values beyond its ends take the end colours."""
    low, high = scales.limits(band_values(layer, most=_SAMPLE), diverging)
    ramp = scales.ramp(diverging, relief)
    function = QgsColorRampShader(low, high, ramp.clone())
    stops = [index / 16 for index in range(17)]
    values = [low + stop * (high - low) for stop in stops]
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, ramp.color(stop), f"{value:.6g}")
            for value, stop in zip(values, stops)
        ]
    )
    unit, factor = scales.fitting_unit(band_unit(layer), max(abs(low), abs(high)))
    places = scales.decimals(scales.round_step(factor * (high - low) / 200))
    legend = QgsColorRampLegendNodeSettings()
    number_format = QgsBasicNumericFormat()
    number_format.setNumberDecimalPlaces(places)
    legend.setNumericFormat(number_format)
    legend.setSuffix(f" {unit}")
    if factor != 1:  # no numeric format can scale
        legend.setMinimumLabel(f"{factor * low:.{places}f}")
        legend.setMaximumLabel(f"{factor * high:.{places}f}")
        layer.setCustomProperty(SCALED_LEGEND, f"{factor:g} {places}")
    function.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def refresh_legend(layer: Any) -> None:
    """Keep the labels that are in another unit true to the range, which the user may change."""
    factor, places = layer.customProperty(SCALED_LEGEND).split()
    renderer = layer.renderer()
    if isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader():
        function = renderer.shader().rasterShaderFunction()
        legend = QgsColorRampLegendNodeSettings(function.legendSettings())
        legend.setMinimumLabel(f"{float(factor) * function.minimumValue():.{places}f}")
        legend.setMaximumLabel(f"{float(factor) * function.maximumValue():.{places}f}")
        function.setLegendSettings(legend)
        layer.legend().itemsChanged.emit()


def name_legend(layer: Any) -> None:
    """In place of “Band 1 (Gray)”."""
    project = layer.project()
    node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
    if node is not None:
        label = band_description(layer).removesuffix(f" ({band_unit(layer)})")  # the scale has it
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, label or " ")
        layer.legend().itemsChanged.emit()
