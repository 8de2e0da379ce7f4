"""The statistics, histogram and worst features of a field or a band."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFieldProxyModel,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsRasterBandComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLabel,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...geodesy.constants import Array
from ...geodesy.messages import tr
from .. import plots
from ..layer_values import band_unit, band_values, field_values
from ..report import in_figures
from ..styles import MAIN_FIELD
from .picture import Picture

_LISTED = 25
_PLACE = Qt.ItemDataRole.UserRole


class ValuesPage(QWidget):
    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self._canvas = canvas
        self._layer: Any = None
        self._ids: list[int] = []
        self._values: Array = np.empty(0)
        self._places = 3
        self.field = QgsFieldComboBox()
        self.field.setFilters(QgsFieldProxyModel.Filter.Numeric)
        self.band = QgsRasterBandComboBox()
        self.statistics = QLabel()
        self.statistics.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.histogram = Picture()
        self.ranking = QComboBox()
        self.ranking.addItems(
            [tr("Farthest from zero"), tr("Farthest from the mean"), tr("Highest"), tr("Lowest")]
        )
        self.worst = QTreeWidget()
        self.worst.setRootIsDecorated(False)
        self.worst.setHeaderLabels([tr("Click to go there"), tr("Value")])
        self.worst.header().setStretchLastSection(False)
        self.worst.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        layout = QVBoxLayout(self)
        for widget in (self.field, self.band, self.statistics, self.histogram, self.ranking):
            layout.addWidget(widget, 4 if widget is self.histogram else 0)
        layout.addWidget(self.worst, 3)
        self.field.fieldChanged.connect(self.refresh)
        self.band.bandChanged.connect(self.refresh)
        self.ranking.currentIndexChanged.connect(self._rank)
        self.worst.itemClicked.connect(self._go_to)
        self.worst.itemActivated.connect(self._go_to)

    def set_layer(self, layer: Any) -> None:
        if layer is not None and layer is self._layer:
            self.refresh()
            return
        vector, raster = isinstance(layer, QgsVectorLayer), isinstance(layer, QgsRasterLayer)
        self._layer = None
        self.field.setLayer(layer if vector else None)
        self.band.setLayer(layer if raster else None)
        self.field.setVisible(vector)
        self.band.setVisible(raster and layer.bandCount() > 1)
        if vector:
            # Result fields come last, after those of the input.
            self.field.setCurrentIndex(self.field.count() - 1)
            shown = layer.customProperty(MAIN_FIELD, "")
            if layer.fields().lookupField(shown) >= 0:
                self.field.setField(shown)
        self._layer = layer if vector or raster else None
        self.refresh()

    def refresh(self, *_: object) -> None:
        layer, label, sampled = self._layer, "", False
        self._values = np.empty(0)
        if isinstance(layer, QgsVectorLayer) and self.field.currentField():
            self._ids, self._values = field_values(layer, self.field.currentField())
            label = layer.attributeDisplayName(
                layer.fields().lookupField(self.field.currentField())
            )
        elif isinstance(layer, QgsRasterLayer) and layer.isValid():
            band = max(self.band.currentBand(), 1)
            self._values, unit = band_values(layer, band), band_unit(layer, band)
            label = f"{layer.name()} ({unit})" if unit else layer.name()
            sampled = self._values.size < layer.width() * layer.height()
        finite = self._values[np.isfinite(self._values)]
        if finite.size:
            self._places = _places(finite)
            self.statistics.setText(self._summary(finite, sampled))
            self.histogram.show_drawing(plots.histogram(finite, label))
        else:
            self.statistics.clear()
            self.histogram.show_text(tr("Choose a layer and a field that hold numbers."))
        self._rank()

    def _summary(self, finite: Array, sampled: bool) -> str:
        deviation = finite.std(ddof=1) if finite.size > 1 else math.nan
        cells = [
            (tr("Count"), str(finite.size)),
            (tr("No result"), str(self._values.size - finite.size)),
            (tr("Minimum"), self._text(finite.min())),
            (tr("Maximum"), self._text(finite.max())),
            (tr("Mean"), self._text(finite.mean())),
            (tr("Median"), self._text(float(np.median(finite)))),
            (tr("Standard deviation"), self._text(deviation)),
            (tr("RMS"), self._text(math.sqrt(np.mean(finite**2)))),
        ]
        html = [
            f"<td>{name}</td><td align='right'><b>{text}</b>&nbsp;&nbsp;</td>"
            for name, text in cells
        ]
        rows = "".join(f"<tr>{left}{right}</tr>" for left, right in zip(html[::2], html[1::2]))
        remark = tr("From an even sample of the cells.") if sampled else ""
        return f"<table cellspacing='3'>{rows}</table>{remark}"

    def _text(self, value: float) -> str:
        return in_figures(value, self._places)

    def _rank(self, *_: object) -> None:
        self.worst.clear()
        valid = np.flatnonzero(np.isfinite(self._values))
        if not valid.size:
            return
        values = self._values.ravel()[valid]
        scores = (np.abs(values), np.abs(values - values.mean()), values, -values)
        score = scores[self.ranking.currentIndex()]
        top = np.argpartition(-score, min(_LISTED, score.size) - 1)[:_LISTED]
        for index in valid[top[np.argsort(-score[top], kind="stable")]].tolist():
            item = QTreeWidgetItem([self._name(index), self._text(self._values.flat[index])])
            item.setData(0, _PLACE, index)
            self.worst.addTopLevelItem(item)

    def _name(self, index: int) -> str:
        layer = self._layer
        if isinstance(layer, QgsRasterLayer):
            return str(self._cell(index).toString(4 if layer.crs().isGeographic() else 0))
        context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        feature = layer.getFeature(self._ids[index])
        context.setFeature(feature)
        ends = [layer.fields().lookupField(name) for name in ("from", "to")]
        if min(ends) >= 0 and feature.isValid():
            return " → ".join(str(feature[end]) for end in ends)
        name = QgsExpression(layer.displayExpression()).evaluate(context)
        return name if isinstance(name, str) and name else f"#{feature.id()}"

    def _cell(self, index: int) -> Any:
        (rows, columns), box = self._values.shape, self._layer.extent()
        row, column = divmod(index, columns)
        return QgsPointXY(
            box.xMinimum() + (column + 0.5) * box.width() / columns,
            box.yMaximum() - (row + 0.5) * box.height() / rows,
        )

    def _go_to(self, item: Any, *_: object) -> None:
        layer, index = self._layer, item.data(0, _PLACE)
        if isinstance(layer, QgsRasterLayer):
            geometry = QgsGeometry.fromPointXY(self._cell(index))
        else:
            layer.selectByIds([self._ids[index]])
            geometry = layer.getFeature(self._ids[index]).geometry()
        if not geometry.isEmpty():
            centre = geometry.boundingBox().center()
            self._canvas.setCenter(self._canvas.mapSettings().layerToMapCoordinates(layer, centre))
            self._canvas.refresh()
            self._canvas.flashGeometries([geometry], layer.crs())


def _places(values: Array) -> int:
    """Decimal places that show the values' spread to three or four digits."""
    spread = float(values.std())
    if not spread > 1e-13 * abs(values[0]):
        spread = abs(values[0]) / 1000 or 1.0
    return int(np.clip(3 - math.floor(math.log10(spread)), 1, 12))
