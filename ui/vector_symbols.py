"""Symbols for vector results. Every feature is drawn, also one without a result."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsVectorFieldSymbolLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..geodesy.messages import tr
from . import scales
from .layer_values import field_values
from .styles import ARROWS, DIVERGING, PLAIN, Style

_BLUE, _GREY, _OUTLINE, _ALARM = "#0072b2", "#999999", "#333333", "#ff00c8"
_CROWD = 2000
_ARROW_MILLIMETRES = 10


def renderer(layer: Any, style: Style) -> Any:
    root = QgsRuleBasedRenderer.Rule(None)
    if style.flag:
        condition = f"{QgsExpression.quotedColumnRef(style.flag)} <> 0"
        root.appendChild(_rule(_halo(layer), condition, _label(layer, style.flag)))
    if style.kind == PLAIN or not style.fields:
        root.appendChild(_rule(_symbol(layer, _BLUE), "", layer.name()))
        return QgsRuleBasedRenderer(root)
    columns = [field_values(layer, field)[1] for field in style.fields]
    names = [QgsExpression.quotedColumnRef(field) for field in style.fields]
    missing = " OR ".join(f"{name} IS NULL" for name in names)
    headings, factor = [_label(layer, field) for field in style.fields], 1.0
    if style.kind != ARROWS and headings[0].endswith("(m)"):
        largest = max(map(abs, scales.limits(columns[0], style.kind == DIVERGING)))
        unit, factor = scales.fitting_unit("m", largest)
        headings[0] = f"{headings[0][:-3]}({unit})"
    for heading in headings:
        root.appendChild(_rule(None, "", heading))
    if style.kind == ARROWS:
        root.appendChild(_arrows(style.fields, np.hypot(*columns), f"NOT ({missing})"))
    else:
        for rule in _classes(layer, names[0], columns[0], style.kind == DIVERGING, factor):
            rule.symbol().setOpacity(style.opacity)
            root.appendChild(rule)
    if np.isnan(columns).any():
        root.appendChild(_rule(_symbol(layer, _GREY, 0.6), missing, tr("No result")))
    return QgsRuleBasedRenderer(root)


def _classes(layer: Any, name: str, values: Any, diverging: bool, factor: float) -> list[Any]:
    """From high to low, as on a raster's legend. The outer classes are open-ended."""
    limits, step = scales.breaks(values, diverging)
    stored, shown = (
        [f"{limit * by:.{scales.decimals(by * step / (1 + diverging))}f}" for limit in limits]
        for by in (1.0, factor)
    )
    classes = [(f"{name} < {stored[0]}", f"< {shown[0]}")]
    for low, high, first, last in zip(stored, stored[1:], shown, shown[1:]):
        classes.append((f"{name} >= {low} AND {name} < {high}", f"{first} … {last}"))
    classes.append((f"{name} >= {stored[-1]}", f"≥ {shown[-1]}"))
    ramp = scales.ramp(diverging)
    return [
        _rule(_symbol(layer, ramp.color(index / len(limits)).name()), condition, label)
        for index, (condition, label) in enumerate(classes)
    ][::-1]


def _arrows(fields: tuple[str, ...], lengths: Any, condition: str) -> Any:
    unit = scales.round_step(scales.limits(lengths, True)[1] / 2)
    arrow = QgsArrowSymbolLayer()
    arrow.setIsCurved(False)
    arrow.setArrowStartWidth(0.35)
    arrow.setArrowWidth(0.35)
    arrow.setHeadLength(1.6)
    arrow.setHeadThickness(0.7)
    # Only a feature colours it: in the legend it would be a long line that hides the labels.
    fill = QgsFillSymbol.createSimple({"color": "0,0,0,0", "outline_style": "no"})
    ink = QgsProperty.fromExpression(f"if({condition}, '#111111', NULL)")
    fill.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, ink)
    arrow.setSubSymbol(fill)
    field = QgsVectorFieldSymbolLayer()
    field.setYAttribute(fields[0])
    field.setXAttribute(fields[1])
    field.setScale(_ARROW_MILLIMETRES / unit)
    line = QgsLineSymbol()  # given a list, it would delete layers that Python still owns
    line.changeSymbolLayer(0, arrow)
    field.setSubSymbol(line)
    symbol = QgsMarkerSymbol.createSimple({"color": _BLUE, "size": "1.2", "outline_style": "no"})
    symbol.insertSymbolLayer(0, field)
    return _rule(symbol, condition, f"→ {_ARROW_MILLIMETRES} mm = {unit:g}")


def _symbol(layer: Any, colour: str, scale: float = 1.0) -> Any:
    crowded = layer.featureCount() > _CROWD
    outline = {"outline_color": _OUTLINE, "outline_width": "0.15"}
    if crowded:
        outline = {"outline_style": "no"}
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        size = str(scale * (1.3 if crowded else 2.8))
        return QgsMarkerSymbol.createSimple({"color": colour, "size": size, **outline})
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        # Tunnels are narrower than a pixel at most scales, so the edge carries the colour too.
        edge = {"outline_color": QColor(colour).darker(130).name(), "outline_width": "0.3"}
        return QgsFillSymbol.createSimple({"color": colour, **edge})
    width = scale * (0.4 if crowded else 0.9)
    symbol = _line(colour, width)
    if not crowded:
        symbol.insertSymbolLayer(0, _line(_OUTLINE, width + 0.3).takeSymbolLayer(0))
    return symbol


def _halo(layer: Any) -> Any:
    """Larger than the symbol it surrounds, so that it stands out by shape and not only colour."""
    ring = {"color": "0,0,0,0", "outline_color": _ALARM, "outline_width": "0.9"}
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple({"size": "6", **ring})
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return QgsFillSymbol.createSimple({**ring, "outline_width": "2"})
    return _line(_ALARM, 3.0)


def _line(colour: str, width: float) -> Any:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "capstyle": "round"})


def _rule(symbol: Any, condition: str, label: str) -> Any:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def _label(layer: Any, field: str) -> str:
    return str(layer.attributeDisplayName(layer.fields().lookupField(field)))
