"""A vector layer's features as arrays."""

from __future__ import annotations

import dataclasses
import math
import re
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ..formats.values import hemisphere, parse_degrees, parse_number, plain_numbers, point_names
from ..geodesy.constants import Array
from ..geodesy.gate.quantities import ALTITUDE, AS_STORED, Quantity
from ..geodesy.gate.screening import screened_points
from ..geodesy.gate.units import si_value, unit_in_title
from ..geodesy.limits import check_points
from ..geodesy.messages import InputError, name_some, tr
from ..geodesy.runner import checkpoint, note, warn
from .crs import Frame
from .fields import plain, plain_cells, with_text_field
from .spreadsheet import data_rows

_ROW_NUMBERS = ("fid", "ogc_fid", "objectid")
_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks


@dataclass
class Reading:
    """`quantity` says what a field holds, by its name. `units` are those of a row of units."""

    quantity: Callable[[str], Quantity | None] = lambda field: None
    units: dict[str, str] = dataclasses.field(default_factory=dict)


class WholeLayer:
    """What the batches of one layer share. `warnings` gathers the ids for each warning."""

    def __init__(self, source: Any, splits: bool) -> None:
        self._source, self.splits = source, splits
        self.warnings: dict[str, Any] = {}

    def values(self, index: int) -> Iterator[Any]:
        """A field's value for every row of every batch."""
        request = QgsFeatureRequest().setSubsetOfAttributes([index])
        for feature in self._source.getFeatures(request, _UNCHECKED):
            rows = len(_single_points(feature)) if self.splits else 1
            yield from [plain(feature.attribute(index))] * rows


class Table:
    """Features in the layer's order, with each point of a multipoint as a row of its own."""

    def __init__(
        self,
        features: Sequence[Any],
        fields: Any,
        wkb_type: Any,
        frame: Frame,
        whole_layer: WholeLayer | None = None,
        reading: Reading | None = None,
    ) -> None:
        self.reading = reading or Reading()
        self.whole_layer = whole_layer
        self.features = features
        self.fields = fields
        self.wkb_type = wkb_type
        self.frame = frame
        self.name = frame.name

    def __len__(self) -> int:
        return len(self.features)

    @cached_property
    def rows(self) -> list[tuple[Any, ...]]:
        """The cells of each feature, as QGIS gives them. Tuples spare the garbage collector."""
        return list(map(tuple, map(QgsFeature.attributes, self.features)))

    def take(self, rows: ArrayLike) -> Table:
        """The rows picked by indices or by a mask."""
        picked = [self.features[row] for row in np.arange(len(self))[np.asarray(rows)]]
        return Table(picked, self.fields, self.wkb_type, self.frame, self.whole_layer, self.reading)

    def extended(self, field: str, names: Sequence[str], places: ArrayLike = ()) -> Table:
        """With a new row for each of `names`, in `field`, at the position of the rows `places`."""
        fields, index = self.fields, self.fields.lookupField(field)
        features = list(self.features)
        if names and index >= 0 and fields.at(index).isNumeric():
            if not all(re.fullmatch(r"-?[1-9]\d{0,8}|0", name) for name in names):
                fields = with_text_field(fields, index)
                features = [QgsFeature(feature) for feature in features]
                for feature, name in zip(features, self.names(field)):
                    cells = feature.attributes()
                    feature.setFields(fields)
                    feature.setAttributes([*cells[:index], name or None, *cells[index + 1 :]])
        elif names and index >= 0 and 0 < fields.at(index).length() < max(map(len, names)):
            fields = with_text_field(fields, index)
        last, key = max(feature.id() for feature in features), fields.lookupField("fid")
        for number, (name, row) in enumerate(zip_longest(names, np.ravel(places).tolist()), 1):
            features.append(QgsFeature(fields, last + number))
            if key >= 0 and key != index:
                features[-1].setAttribute(key, last + number)
            if index >= 0:
                features[-1].setAttribute(
                    index, int(name) if fields.at(index).isNumeric() else name
                )
            if row is not None:
                features[-1].setGeometry(features[row].geometry())
        return Table(features, fields, self.wkb_type, self.frame, self.whole_layer, self.reading)

    def has_field(self, field: str) -> bool:
        return bool(self.fields.lookupField(field) >= 0)

    def values(self, field: str) -> list[Any]:
        """A field's values as they are stored, with None for NULL."""
        index = self.fields.lookupField(field)
        if index < 0:
            names = self.fields.names()
            problem = tr(
                "The layer {name} has no field “{field}”. Its fields are: {fields}."
            ).format(name=self.name, field=field, fields=name_some(names, 30))
            if any(re.fullmatch(r"field_?\d+|sep=.?|#.*", name, re.IGNORECASE) for name in names):
                problem += " " + tr(
                    "Its first line does not look like a header. Remove any title rows, or skip "
                    "them in Layer > Add Layer > Add Delimited Text Layer."
                )
            raise InputError(problem)
        return plain_cells(list(map(itemgetter(index), self.rows)))

    def numbers(self, field: str) -> Array:
        """A field as floats, through the gate of its quantity; NaN where it is empty.

        Text that is no number is an error.
        """
        return self._screened(field, self._parsed(field, parse_number))

    def ordinals(self, field: str) -> Array:
        """As `numbers`, for a field that only orders the rows."""
        return self._parsed(field, parse_number, counts=True)

    def optional_numbers(self, field: str, default: float = math.nan) -> Array:
        """As `numbers`, or `default` throughout if `field` is empty."""
        return self.numbers(field) if field else np.full(len(self), default)

    def degrees(self, field: str) -> Array:
        """A field of decimal degrees or DMS text, in degrees."""
        letters = (self.reading.quantity(field) or AS_STORED).letters
        for row, cell in enumerate(self.values(field) if letters else ()):
            found = isinstance(cell, str) and hemisphere(cell)
            if found and found not in letters:
                raise InputError(
                    tr(
                        "Layer {name}, feature {id}: “{value}” has the wrong letter for the field "
                        "“{field}”. Are latitude and longitude swapped?"
                    ).format(name=self.name, id=self.features[row].id(), value=cell, field=field)
                )
        return self._screened(field, self._parsed(field, parse_degrees))

    def names(self, field: str) -> list[str]:
        """A field of benchmark names, in the form in which they are compared."""
        return point_names(self.values(field))

    @cached_property
    def coordinates(self) -> Array:
        """x, y and z of each point in the layer's CRS, one row each; NaN where there is none."""
        flat = QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Point
        found = _points_at_once(self.features, self.has_z) if flat else None
        if found is not None:
            return found
        rows = []
        for feature in self.features:
            geometry = feature.geometry()
            point = None if geometry.isEmpty() else geometry.vertexAt(0)
            rows.append((math.nan,) * 3 if point is None else (point.x(), point.y(), point.z()))
        return np.array(rows, dtype=float).reshape(-1, 3)

    def positions(self) -> tuple[Array, Array]:
        """Latitude and longitude of each point, in radians; NaN where there is no geometry."""
        if not self.has_geometry:
            raise InputError(
                tr(
                    "{name} is a table with no geometry yet. Make points of it with Create points "
                    "layer from table, or add it as a delimited text layer with X and Y fields."
                ).format(name=self.name)
            )
        return self.frame.to_geographic(self.coordinates[:, 0], self.coordinates[:, 1])

    @property
    def has_geometry(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @property
    def has_z(self) -> bool:
        return bool(QgsWkbTypes.hasZ(self.wkb_type))

    def require_points(self, with_z: bool = False) -> None:
        """Refuse a layer that lacks the geometry to stand in for fields that were not chosen."""
        if QgsWkbTypes.geometryType(self.wkb_type) != QgsWkbTypes.GeometryType.PointGeometry:
            problem = tr("The layer {name} has no points. Choose the fields with its coordinates.")
        elif with_z and not QgsWkbTypes.hasZ(self.wkb_type):
            problem = tr("The points of {name} have no Z. Choose the field that holds it.")
        else:
            return
        raise InputError(problem.format(name=self.name))

    def heights(self, field: str) -> Array:
        """Metres from a field or, if `field` is empty, from Z in the unit of the vertical CRS."""
        if field:
            return self.numbers(field)
        self.require_points(with_z=True)
        z = self.coordinates[:, 2].copy()
        return screened_points(z, ALTITUDE, "Z", self.warn_of, self.frame.height_unit())

    def warn_of(self, rows: ArrayLike, reason: str) -> None:
        """Count and name the features of a mask, after `reason`: a sentence with no full stop."""
        ids = [self.features[row].id() for row in np.flatnonzero(rows)]
        if ids and self.whole_layer is not None:
            self.whole_layer.warnings.setdefault(reason, array("q")).extend(ids)
        elif ids:
            _warn_of(reason, ids, self.name)

    def _screened(self, field: str, values: Array) -> Array:
        quantity, name = self.reading.quantity(field), f"“{field}”"
        if quantity is None:
            return values
        unit = self.reading.units.get(field) or unit_in_title(field)
        scale = 1.0
        if unit in quantity.units and unit != quantity.unit:
            scale = si_value(unit) / si_value(quantity.unit)
            note(
                tr("{source} states its unit, {unit}, and is converted.").format(
                    source=name, unit=unit
                )
            )
        elif not unit and quantity.is_height and self.frame.vertical_unit not in (None, 1):
            warn(
                tr(
                    "By its CRS, the heights of {name} are not metres upwards, but the field "
                    "“{field}” is taken so. If that is wrong, use Z, or end its name in _ft."
                ).format(name=self.name, field=field)
            )
        return screened_points(values, quantity, name, self.warn_of, scale)

    def _parsed(self, field: str, parse: Callable[[str], float], counts: bool = False) -> Array:
        if field.lower() in _ROW_NUMBERS and not counts:
            raise InputError(
                tr(
                    "“{field}” only numbers the rows of {name}. Choose the field that holds the "
                    "values."
                ).format(field=field, name=self.name)
            )
        cells = self.values(field)
        numbers = plain_numbers(cells)
        for row, value in enumerate(cells if numbers is None else ()):
            if value is None:
                cells[row] = math.nan
            elif not isinstance(value, (float, int)):
                try:
                    cells[row] = parse(str(value))
                except ValueError:
                    raise InputError(
                        tr(
                            "Layer {name}, feature {id}: “{value}” in the field “{field}” is not a "
                            "number. Correct it or empty it."
                        ).format(
                            name=self.name, id=self.features[row].id(), value=value, field=field
                        )
                    ) from None
        numbers = np.array(cells, dtype=float) if numbers is None else numbers
        return np.where(np.isfinite(numbers), numbers, np.nan)


def read_table(source: Any, frame: Frame, reading: Reading | None = None) -> Table:
    check_points(source.featureCount())
    return next(read_batches(source, frame, None, reading))


def read_batches(
    source: Any, frame: Frame, size: int | None, reading: Reading | None = None
) -> Iterator[Table]:
    """Tables of about `size` rows, with progress; one of all rows if `size` is None."""
    wkb_type, reading = source.wkbType(), reading or Reading()
    is_multipoint = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.MultiPoint
    if is_multipoint:
        wkb_type = QgsWkbTypes.singleType(wkb_type)
    total, count, rows = max(source.featureCount(), 1), 0, []
    whole = WholeLayer(source, is_multipoint) if size else None
    features = source.getFeatures(QgsFeatureRequest(), _UNCHECKED)
    for count, feature in enumerate(data_rows(features, frame.name, reading.units), 1):
        rows += _single_points(feature) if is_multipoint else [feature]
        if count % 2000 == 0:
            checkpoint(min(count / total, 1.0) if size else None)
        if size and len(rows) >= size:
            yield Table(rows, source.fields(), wkb_type, frame, whole, reading)
            rows = []
    if not count:
        raise InputError(
            tr("The layer {name} has no features, or none is selected.").format(name=frame.name)
        )
    if rows:
        yield Table(rows, source.fields(), wkb_type, frame, whole, reading)
    for reason, ids in whole.warnings.items() if whole else ():
        _warn_of(reason, ids, frame.name)


def _warn_of(reason: str, ids: Sequence[int], name: str) -> None:
    warn(
        tr("{reason}: {count} of the features of {name} (ids {ids}).").format(
            reason=reason, count=len(ids), name=name, ids=name_some(ids)
        )
    )


def _points_at_once(features: Sequence[Any], has_z: bool) -> Array | None:
    """From their well-known binary; None unless each is a plain point of the layer's type."""
    layout = np.dtype([("order", "u1"), ("type", "<u4"), ("point", "<f8", 2 + has_z)])
    data = b"".join([feature.geometry().asWkb().data() for feature in features])
    if len(data) != len(features) * layout.itemsize:
        return None
    found = np.frombuffer(data, layout)
    if (found["order"] != 1).any() or (found["type"] != 1 + 1000 * has_z).any():
        return None
    return np.pad(found["point"], ((0, 0), (0, 1 - has_z)), constant_values=np.nan)


def _single_points(feature: Any) -> list[Any]:
    parts = feature.geometry().asGeometryCollection()
    if len(parts) > 1:
        note(tr("Multipoints are split: each point becomes a feature of its own."))
    singles = []
    for part in parts:
        singles.append(QgsFeature(feature))
        singles[-1].setGeometry(part)
    if not singles:
        feature.clearGeometry()
    return singles or [feature]
