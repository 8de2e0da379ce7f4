"""Rows of arrays into a layer in memory, or into a vector file."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import repeat
from operator import add, itemgetter
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ..geodesy.messages import InputError, tr
from ..geodesy.runner import checkpoint, slices
from . import provenance
from .address import Address
from .fields import Column
from .geometry import Shapes, Vertices
from .geopackage_rows import GeoPackageRows, can_store
from .schema import GEOPACKAGE, SHAPEFILE, Schema
from .table import Table
from .text_cells import TextCells
from .vector_file import contents, require_whole

_PLAIN = (QgsWkbTypes.Type.NoGeometry, QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ)


class Sink:
    """Set `target` to a QgsFeatureSink for `schema.fields` and `geometry`, then `add` rows.

    `shown` names the output in messages.
    """

    def __init__(
        self,
        shown: str,
        columns: Sequence[Column],
        source: Table | None,
        shapes: Shapes | None,
        driver: str = "",
    ) -> None:
        self.shown, self.count = shown, 0
        self.schema = Schema(source, columns, driver)
        self.target: Any = None
        if shapes is not None:
            self.geometry = (shapes.wkb_type, shapes.crs)
        elif source is not None:
            self.geometry = (source.wkb_type, source.frame.crs)
        else:
            self.geometry = (QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())

    def add(self, columns: Sequence[Column], source: Table | None, shapes: Shapes | None) -> None:
        count = len(source) if source is not None else len(columns[0].values) if columns else 0
        if any(len(column.values) != count for column in columns):
            raise ValueError("columns differ in length")
        self._add([column.cells() for column in columns], source, shapes, count)
        self.count += count

    def _add(
        self, columns: list[list[Any]], source: Table | None, shapes: Shapes | None, count: int
    ) -> None:
        for batch in slices(count, 5000):
            checkpoint()
            rows = list(zip(*(cells[batch] for cells in columns)))
            places = shapes and map(shapes.geometries.__getitem__, range(batch.start, batch.stop))
            if source is not None:
                rows = list(map(add, source.rows[batch], rows or repeat(())))
                if source.has_geometry and not places:
                    places = map(QgsFeature.geometry, source.features[batch])
            features = [QgsFeature() for _ in rows]
            for feature, cells in zip(features, rows):
                feature.setAttributes(self._stored(list(cells)))
            for feature, place in zip(features, places or ()):
                feature.setGeometry(place)
            self.write(features)

    def write(self, features: list[Any]) -> None:
        if not self.target.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self.failure(self.target.lastError())

    def flush(self) -> None:
        flushed, reason = self.target.flushBuffer(), self.target.lastError()
        self.close()
        if not flushed:
            raise self.failure(reason)

    def close(self) -> None:
        self.target = None

    def failure(self, reason: str) -> InputError:
        return InputError(
            tr("Cannot write {path}: {reason}").format(path=self.shown, reason=reason)
        )

    def _stored(self, cells: list[Any]) -> list[Any]:
        return cells


class FileSink(Sink):
    """Writes the file `path`, which stands in for `destination` until the run has succeeded."""

    def __init__(
        self,
        path: Path,
        destination: Address,
        columns: Sequence[Column],
        source: Table | None,
        shapes: Shapes | None,
    ) -> None:
        self._driver = QgsVectorFileWriter.driverForExtension(destination.path.suffix)
        if not self._driver:
            raise InputError(
                tr(
                    "{path} does not end in the extension of a vector format, such as .gpkg."
                ).format(path=destination.path)
            )
        super().__init__(str(destination), columns, source, shapes, self._driver)
        self.path, self.destination = path, destination
        self._origin = source.frame.address if source is not None else None
        self._input_fields = source.fields.names() if source is not None else []
        self._keeps_shapes = shapes is None
        self._replaces = destination.path.exists()
        self._ids: set[int] = set()
        self.facts: Mapping[str, str] = {}
        self._rows: GeoPackageRows | None = None
        is_plain = isinstance(shapes.geometries, Vertices) if shapes else self.geometry[0] in _PLAIN
        self._in_bulk = self._driver == GEOPACKAGE and is_plain and can_store(self.schema.fields)

    def open(self, encoding: str, transform_context: Any) -> None:
        """An `encoding` that is empty, or the system's, is UTF-8: no text is lost in that."""
        chosen = self._driver in (SHAPEFILE, "CSV") and encoding.lower() not in ("", "system")
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = self._driver, encoding if chosen else "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(self._driver)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(self._driver)
        self._texts = TextCells(self._driver, options.fileEncoding, self.shown)
        self._texts.check(self.schema.fields.names())
        self.target = QgsVectorFileWriter.create(
            str(self.path), self.schema.fields, *self.geometry, transform_context, options
        )
        if self.target.hasError():
            raise self.failure(self.target.errorMessage())
        if self._in_bulk:
            self.target = None  # which closes the file
            with self._explained():
                self._rows = GeoPackageRows(self.path, self.schema.fields, self.schema.key)

    def add(self, columns: Sequence[Column], source: Table | None, shapes: Shapes | None) -> None:
        super().add(columns, source, shapes)
        if self._replaces and source is not None:
            self._ids.update(feature.id() for feature in source.features)

    def flush(self) -> None:
        if self._rows:
            with self._explained():
                self._rows.finish()
            self.close()
        else:
            super().flush()
        self._texts.report()

    def close(self) -> None:
        super().close()
        if self._rows:
            self._rows.close()

    def seal(self, facts: Mapping[str, str]) -> None:
        """Store how the layer was made, and check that every row arrived."""
        written, self.facts = Address(self.path), facts
        if not self.destination.table:
            provenance.save(written, facts)
        require_whole(written, self.count, self.shown, len(self.schema.fields))

    def holds_all_of(self, stored: Address) -> bool:
        """Whether every row, field and geometry of an input is in this result."""
        if self._origin != stored or not self._texts.all_kept:
            return False
        rows, fields, has_shapes = contents(stored)
        return (
            len(self._ids) >= rows
            and set(fields) <= set(self._input_fields)
            and (self._keeps_shapes or not has_shapes)
        )

    def _add(
        self, columns: list[list[Any]], source: Table | None, shapes: Shapes | None, count: int
    ) -> None:
        if not self._rows or not count:
            return super()._add(columns, source, shapes, count)
        checkpoint()
        vertices: Any = shapes and shapes.geometries
        if source is not None:
            given = (list(map(itemgetter(n), source.rows)) for n in range(len(source.fields)))
            columns = [*given, *columns]
            if self.schema.key is not None:
                columns[self.schema.key] = list(map(int, columns[self.schema.key]))
            if not shapes and source.has_geometry:
                points = source.coordinates[:, : 2 + source.has_z].copy()
                points[:, 2:] = np.nan_to_num(points[:, 2:])
                vertices = Vertices(points)
        with self._explained():
            self._rows.add(columns, vertices)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, ValueError) as error:
            raise self.failure(str(error)) from None

    def _stored(self, cells: list[Any]) -> list[Any]:
        if self._texts.matter:
            self._texts.check(cells)
        if self._driver == GEOPACKAGE and self.schema.key is not None:
            cells[self.schema.key] = int(cells[self.schema.key])
        return cells
