"""Attribute fields, and the differences between Qt5 and Qt6."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

_TYPES: dict[type, tuple[str, str]] = {
    float: ("Double", "Double"),
    int: ("Int", "Int"),
    np.int64: ("LongLong", "LongLong"),
    str: ("QString", "String"),
}


@dataclass(frozen=True, eq=False)
class Column:
    """A result field: a lower-case name of at most 10 characters, and a label with its unit.

    `kind` is float, int or str. Values are in the unit of the label; NaN and None are NULL.
    """

    name: str
    label: str
    values: Sequence[Any] | NDArray[Any]
    kind: type = float

    def cells(self) -> list[Any]:
        """Plain Python values: QGIS silently drops a feature that holds a numpy scalar."""
        if self.kind is str:
            return [None if value is None else str(value) for value in self.values]
        numbers = np.asarray(self.values, dtype=float)
        finite = np.isfinite(numbers)
        cells = np.where(finite, numbers, 0).astype(self.kind).astype(object)
        cells[~finite] = None
        return list(cells.tolist())


def make_field(name: str, kind: type) -> Any:
    """`kind` is float, int, str, or numpy's int64 for a key."""
    new, old = _TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, new))
    return QgsField(name, getattr(QVariant, old))


def with_text_field(fields: Any, index: int) -> Any:
    """A copy of the fields, in which one holds text of any length."""
    copy = QgsFields()
    for number, field in enumerate(fields):
        copy.append(make_field(field.name(), str) if number == index else field)
    return copy


def plain(value: Any) -> Any:
    """None in place of Qt5's NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    return value


def plain_cells(cells: list[Any]) -> list[Any]:
    return list(map(plain, cells)) if QVariant in set(map(type, cells)) else cells


def as_text(value: Any) -> str:
    """A cell as text, with dates and times in ISO's form."""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(value)
