"""Giving a result its style, its name and its place in the layer tree."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsLayerTree,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerTemporalProperties,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from . import contours, raster_symbols, vector_symbols
from .styles import DIVERGING, MAIN_FIELD, PLAIN, SURFACE, TERRAIN, Style


def apply_style(layer: Any, style: Style | None, aliases: Mapping[str, str]) -> list[Any]:
    """Set a layer's aliases and symbols. Returns it, after the contours that a SURFACE gains."""
    if isinstance(layer, QgsVectorLayer):
        for name, alias in aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        if style and style.fields:
            layer.setCustomProperty(MAIN_FIELD, style.fields[0])
        if style and style.period:
            _show_by_time(layer, *style.period)
        if style and layer.isSpatial():
            layer.setRenderer(vector_symbols.renderer(layer, style))
    elif style and style.kind != PLAIN:
        raster_symbols.colour(layer, style.kind == DIVERGING, style.kind == TERRAIN)
        raster_symbols.name_legend(layer)
    layer.triggerRepaint()
    if style and style.kind == SURFACE and not isinstance(layer, QgsVectorLayer):
        return [*contours.add_contours(layer), layer]
    return [layer]


def _show_by_time(layer: Any, begin: str, end: str) -> None:
    times, modes = layer.temporalProperties(), QgsVectorLayerTemporalProperties
    name = "FeatureDateTimeStartAndEndFromExpressions"
    newer = getattr(Qgis, "VectorTemporalMode", None)
    times.setMode(getattr(newer, name) if newer else getattr(modes, f"Mode{name}"))
    times.setStartExpression(f"to_datetime({QgsExpression.quotedColumnRef(begin)})")
    # Both ends count, so a moment is kept between one epoch and the next.
    times.setEndExpression(
        f"to_datetime({QgsExpression.quotedColumnRef(end)}) - to_interval('1 second')"
    )
    times.setIsActive(True)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style | None, aliases: Mapping[str, str]) -> None:
        super().__init__()
        self._style, self._aliases = style, aliases
        self.serial = next(_serials)
        self.arrived: list[str] = []
        self.depth = 0

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.arrived = [each.id() for each in apply_style(layer, self._style, self._aliases)]
        if isinstance(layer, QgsVectorLayer):
            kinds = QgsWkbTypes.GeometryType
            order = (kinds.PointGeometry, kinds.LineGeometry, kinds.PolygonGeometry)
            self.depth = order.index(layer.geometryType()) if layer.geometryType() in order else 5
        else:
            self.depth = 3 if self._style and self._style.kind == SURFACE else 4
        stylers = [each.postProcessor() for each in context.layersToLoadOnCompletion().values()]
        ours = [styler for styler in stylers if isinstance(styler, _Styler)]
        ours.sort(key=lambda styler: (styler.depth, styler.serial))
        if layer.project() is not None:
            if self.depth in (3, 4):
                _sink_under_vectors(layer.project(), self.arrived)
            _newest[:] = [
                styler.arrived[-1]
                for styler in sorted(ours, key=lambda s: s.serial)
                if styler.arrived
            ]
            _stack(layer.project(), [layer_id for styler in ours for layer_id in styler.arrived])
            if node := layer.project().layerTreeRoot().findLayer(_newest[0]):
                node.setExpanded(True)  # QGIS folds a long legend
            for styler in ours:
                for layer_id in styler.arrived if styler.depth < 3 else ():
                    _lift_over_rasters(layer.project(), layer_id)


def newest_result(project: Any) -> Any:
    """The first layer that the latest run wrote, or None."""
    return next((each for each in map(project.mapLayer, _newest) if each is not None), None)


def _sink_under_vectors(project: Any, layer_ids: list[str]) -> None:
    """A raster goes below what it would hide, as far as the next raster that is shown."""
    for node in map(project.layerTreeRoot().findLayer, reversed(layer_ids)):
        if node is None:
            continue
        group = node.parent()
        nodes = group.children()
        start = place = nodes.index(node) + 1
        for index, other in enumerate(nodes[start:], start + 1):
            leaves = other.findLayers() if QgsLayerTree.isGroup(other) else [other]
            shown = [leaf.layer() for leaf in leaves if leaf.isVisible() and leaf.layer()]
            if any(not isinstance(s, QgsVectorLayer) or contours.is_contours(s) for s in shown):
                break
            place = index if shown else place
        if place > start:
            group.insertChildNode(place, node.clone())
            group.removeChildNode(node)


def _lift_over_rasters(project: Any, layer_id: str) -> None:
    """QGIS puts a result above the selected layer, which may lie under an earlier raster."""
    node = project.layerTreeRoot().findLayer(layer_id)
    nodes = [] if node is None else node.parent().children()
    for index, other in enumerate(nodes[: nodes.index(node)] if nodes else ()):
        if QgsLayerTree.isLayer(other) and isinstance(other.layer(), QgsRasterLayer):
            group = node.parent()
            group.insertChildNode(index, node.clone())
            group.removeChildNode(node)
            return


def _stack(project: Any, layer_ids: list[str]) -> None:
    """Put layers in this order. QGIS loads them in any, so a raster could hide the points."""
    root = project.layerTreeRoot()
    layer_ids = [layer_id for layer_id in layer_ids if root.findLayer(layer_id) is not None]
    for upper_id, lower_id in reversed(list(zip(layer_ids, layer_ids[1:]))):
        upper, lower = root.findLayer(upper_id), root.findLayer(lower_id)
        group = lower.parent()
        nodes = group.children()
        if upper in nodes and nodes.index(upper) != nodes.index(lower) - 1:
            group.insertChildNode(nodes.index(lower), upper.clone())
            group.removeChildNode(upper)


# QGIS owns a post-processor, but its Python half dies unless Python refers to it.
_stylers: dict[int, _Styler] = {}
_serials = itertools.count()
_newest: list[str] = []


def style_on_loading(
    context: Any, layer_id: str, title: str, style: Style | None, aliases: Mapping[str, str]
) -> None:
    """Name and style the output, if QGIS is going to load it. A model names its own outputs."""
    if not context.willLoadLayerOnCompletion(layer_id):
        return
    details = context.layerToLoadOnCompletionDetails(layer_id)
    if title and not context.expressionContext().hasVariable("model_name"):
        details.name = title
    for key, earlier in list(_stylers.items()):
        if sip.isdeleted(earlier):
            _stylers.pop(key, None)
    styler = _Styler(style, aliases)
    _stylers[styler.serial] = styler
    details.setPostProcessor(styler)
