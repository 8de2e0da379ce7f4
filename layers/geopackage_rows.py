"""Filling a new GeoPackage through SQLite, many rows at a time.

QGIS makes the empty table, so types, CRS and triggers are its own. Row by row, the spatial index
would take most of the time, so it is packed at the end, as GDAL does from version 3.8 on.
"""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..geodesy.constants import Array
from .address import quoted
from .fields import plain_cells
from .geometry import Vertices

# By the number of a field's type, which is the same in Qt5 and Qt6: what SQLite may be handed.
_STORABLE: dict[int, set[type]] = {1: {bool}, 2: {int}, 4: {int}, 6: {float, int}, 10: {str}}
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def can_store(fields: Any) -> bool:
    return all(_kinds(field) for field in fields)


def _kinds(field: Any) -> set[type]:
    kind = field.type()
    return _STORABLE.get(int(getattr(kind, "value", kind)), set())


class GeoPackageRows:
    """`key` is the index of the field that holds the rows' keys, or None to number them.

    Raises sqlite3.Error if the file cannot be written, and ValueError for a cell of the wrong type.
    """

    def __init__(self, path: Path, fields: Any, key: int | None) -> None:
        self._fields, self._key, self._count = list(fields), key, 0
        self._cells: list[Any] = []
        self._file = file = sqlite3.connect(path, isolation_level=None)
        try:
            file.execute("BEGIN")
            (self._table,) = file.execute("SELECT table_name FROM gpkg_contents").fetchone()
            self._shape = self._geometry_column()
            query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
            self._triggers = file.execute(query, [self._table]).fetchall()
            for name, _ in self._triggers:  # they call functions that only GDAL has
                file.execute(f"DROP TRIGGER {quoted(name)}")
        except sqlite3.Error:
            file.close()
            raise

    def add(self, columns: Sequence[list[Any]], vertices: Vertices | None) -> None:
        cells = [_converted(field, column) for field, column in zip(self._fields, columns)]
        count = len(cells[0]) if cells else len(vertices or ())
        ids = range(self._count + 1, self._count + count + 1)
        keys = ids if self._key is None else cells.pop(self._key)
        if self._shape and vertices is not None:
            cells.insert(0, _blobs(vertices, self._shape[1]))
            self._cells.append((np.array(keys, np.int64), vertices.boxes))
        marks = ", ".join("?" * (len(cells) + 1))
        statement = f"INSERT INTO {quoted(self._table)} VALUES ({marks})"  # nosec B608
        self._file.executemany(statement, zip(keys, *cells))
        self._count += count

    def finish(self) -> None:
        file = self._file
        if self._cells:
            ids, boxes = map(np.concatenate, zip(*self._cells))
            placed = ~np.isnan(boxes[:, 0])
            if placed.any():
                self._index(ids[placed], boxes[placed])
        file.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [self._count])
        for _, statement in self._triggers:
            file.execute(statement)
        file.execute("COMMIT")

    def close(self) -> None:
        self._file.close()

    def _geometry_column(self) -> Any:
        query = "SELECT column_name, srs_id FROM gpkg_geometry_columns"
        return self._file.execute(query).fetchone()

    def _index(self, ids: Any, boxes: Array) -> None:
        file, tree = self._file, f"rtree_{self._table}_{self._shape[0]}"
        extent = [*boxes[:, ::2].min(axis=0), *boxes[:, 1::2].max(axis=0)]
        file.execute("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
        try:
            _pack(file, tree, ids, boxes)
        except sqlite3.OperationalError as error:
            if "may not be modified" not in str(error):  # some builds guard an index's own tables
                raise
            statement = f"INSERT INTO {quoted(tree)} VALUES (?, ?, ?, ?, ?)"  # nosec B608
            file.executemany(statement, zip(ids.tolist(), *boxes.T.tolist()))


def _converted(field: Any, column: list[Any]) -> list[Any]:
    cells, kinds = plain_cells(column), _kinds(field) | {type(None)}
    if set(map(type, cells)) <= kinds:
        return cells
    return plain_cells([c if type(c) in kinds else field.convertCompatible(c) for c in cells])


def _blobs(vertices: Vertices, system: int) -> list[bytes | None]:
    """The standard's header, little-endian and without an envelope, before each geometry."""
    head = struct.pack("<2sBBi", b"GP", 0, 1, system)
    return [head + wkb if wkb else None for wkb in vertices.wkb]


def _pack(file: sqlite3.Connection, tree: str, ids: Any, boxes: Array) -> None:
    """Sort-tile-recursive packing (Leutenegger et al. 1997) into the tables of SQLite's R*Tree.

    A node is its depth (in the root, number 1), its count of cells, and the cells.
    """

    def store(part: str, *columns: list[Any]) -> None:
        table = quoted(f"{tree}_{part}")
        file.executemany(f"INSERT OR REPLACE INTO {table} VALUES (?, ?)", zip(*columns))  # nosec B608

    query = f"SELECT length(data) FROM {quoted(tree + '_node')}"  # nosec B608
    (size,) = file.execute(query).fetchone()
    room, single = (size - 4) // _CELL.itemsize, boxes.astype(np.float32)
    boxes = np.nextafter(single, np.array([-np.inf, np.inf] * 2, np.float32))
    free, depth = 2, 0
    while True:
        count = math.ceil(len(ids) / room)
        strip = np.argsort(np.argsort(boxes[:, 0])) // (room * math.ceil(math.sqrt(count)))
        order = np.lexsort((boxes[:, 2], strip))
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"], boxes = ids[order], boxes[order], boxes[order]
        nodes, starts = np.arange(count) + (free if count > 1 else 1), np.arange(count) * room
        data = [
            struct.pack(">HH", depth * (count == 1), len(part)) + part.tobytes()
            for part in np.split(cells, starts[1:])
        ]
        store("node", nodes.tolist(), [each.ljust(size, b"\0") for each in data])
        rising = np.argsort(ids[order])
        store(
            "parent" if depth else "rowid",
            ids[order][rising].tolist(),
            nodes[rising // room].tolist(),
        )
        if count == 1:
            return
        lowest, highest = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes = nodes, np.where([True, False] * 2, lowest, highest)
        free, depth = free + count, depth + 1
