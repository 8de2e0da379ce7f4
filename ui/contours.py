"""Labelled contours of a raster: a layer in memory, drawn afresh when a project is opened."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsLabeling,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterDataProvider,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..geodesy.messages import tr
from . import scales
from .layer_values import band_unit, band_values
from .styles import CONTOURS_OF

_MOST_CELLS = 400_000


def is_contours(layer: Any) -> bool:
    """Ours, or those of a project from a release that drew them with a raster's renderer."""
    renderer = getattr(layer, "renderer", lambda: None)()
    return bool(layer.customProperty(CONTOURS_OF)) or (
        renderer is not None and renderer.type() == "contour"
    )


def add_contours(raster: Any) -> list[Any]:
    """The new layer, just above the raster, if that is in a project."""
    project = raster.project()
    node = None if project is None else project.layerTreeRoot().findLayer(raster.id())
    if node is None:
        return []
    contours = QgsVectorLayer(
        "LineString?crs=EPSG:4326&field=level:double&field=major:integer", "", "memory"
    )
    contours.setCustomProperty(CONTOURS_OF, raster.id())
    contours.setCustomProperty("skipMemoryLayersCheck", 1)
    draw(contours, raster)
    _style(contours)
    raster.dataProvider().setZoomedInResamplingMethod(
        QgsRasterDataProvider.ResamplingMethod.Bilinear
    )
    raster.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    project.addMapLayer(contours, False)
    group = node.parent()
    group.insertLayer(group.children().index(node), contours).setExpanded(False)
    node.setExpanded(True)
    return [contours]


def draw(contours: Any, raster: Any) -> None:
    """Replace the lines by those of the raster as it is now."""
    values, box = band_values(raster, most=_MOST_CELLS), raster.extent()
    low, high = scales.limits(values, False)
    interval = scales.round_step((high - low) / 25)
    text = f"{interval:g} {band_unit(raster)}".strip()
    contours.setName(
        tr("{name}: contours every {interval}").format(name=raster.name(), interval=text)
    )
    contours.setCrs(raster.crs())
    contours.dataProvider().truncate()
    if min(values.shape) < 2:
        return
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    steps = box.width() / columns, -box.height() / rows
    dataset.SetGeoTransform([box.xMinimum(), steps[0], 0, box.yMaximum(), 0, steps[1]])
    gap = 3 * low - 2 * high  # newer GDAL counts its levels from this value too
    values = np.nan_to_num(np.clip(values, 2 * low - high, 2 * high - low), nan=gap)
    dataset.GetRasterBand(1).WriteRaster(0, 0, columns, rows, values.tobytes())
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    lines = store.CreateLayer("lines", geom_type=ogr.wkbLineString)
    lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal.ContourGenerate(dataset.GetRasterBand(1), interval, 0, [], 1, gap, lines, -1, 0)
    features = []
    for line in lines:
        level, geometry = line.GetField(0), QgsGeometry()
        geometry.fromWkb(bytes(line.GetGeometryRef().ExportToIsoWkb()))
        features.append(QgsFeature())
        features[-1].setGeometry(geometry)
        is_major = math.floor(level / interval + 0.5) % 5 == 0
        features[-1].setAttributes([round(level, scales.decimals(interval)), int(is_major)])
    contours.dataProvider().addFeatures(features)
    contours.updateExtents()
    contours.triggerRepaint()


def _style(contours: Any) -> None:
    symbol = QgsLineSymbol.createSimple({"color": "255,255,255,200", "width": "0.15"})
    width = QgsProperty.fromExpression('if("major", 0.4, 0.15)')
    symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    contours.setRenderer(QgsSingleSymbolRenderer(symbol))
    letters, labels = QgsTextFormat(), QgsPalLayerSettings()
    letters.setSize(8)
    letters.setColor(QColor("white"))
    halo = letters.buffer()
    halo.setEnabled(True)
    halo.setSize(0.5)
    halo.setColor(QColor("#333333"))
    letters.setBuffer(halo)
    labels.setFormat(letters)
    labels.fieldName, labels.priority = "level", 1
    labels.obstacleSettings().setIsObstacle(False)
    labels.placement = getattr(Qgis, "LabelPlacement", QgsPalLayerSettings).Curved
    flags = getattr(Qgis, "LabelLinePlacementFlag", None) or QgsLabeling.LinePlacementFlag
    along = labels.lineSettings()
    along.setPlacementFlags(flags.OnLine)
    labels.setLineSettings(along)
    contours.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    contours.setLabelsEnabled(True)
