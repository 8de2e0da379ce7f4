"""Replacing one table of a GeoPackage, in steps that can be taken back."""

from __future__ import annotations

import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..formats.gdal_calls import checked
from ..geodesy.messages import InputError, tr
from ..geodesy.runner import warn
from . import provenance
from .address import Address, quoted, table_names
from .vector_file import require_whole


class TableSwap:
    """The file stays in place, since its other layers may be on the map.

    `copy_in` takes all the room that is needed; `land` and `undo` only rename.
    """

    def __init__(self, staged: Path, target: Address, count: int) -> None:
        self._staged, self._path, self._table = staged, target.path, target.table
        self._count = count
        mark = uuid.uuid4().hex[:8]
        self._new, self._earlier = f"new_{mark}", f"earlier_{mark}"
        self._renamed: list[tuple[str, str]] = []
        self._created = False

    def copy_in(self, facts: Mapping[str, str]) -> None:
        self._created = not self._path.exists()
        options = ["-f", "GPKG", "-nln", self._new, "-gt", "unlimited", "-preserve_fid"]
        with checked(self._path):
            gdal.VectorTranslate(
                str(self._path),
                str(self._staged),
                options=options + ["-update"] * (not self._created),
            )
        provenance.save(Address(self._path, self._new), facts)
        require_whole(Address(self._path, self._new), self._count, self._path)

    def land(self) -> None:
        old = [name for name in table_names(self._path) if name.lower() == self._table.lower()]
        steps = [*((name, self._earlier) for name in old), (self._new, self._table)]
        self._rename(steps)
        self._renamed = steps

    def undo(self) -> None:
        self._rename([(new, old) for old, new in reversed(self._renamed)])
        self._renamed = []

    def discard(self) -> None:
        """Remove whichever table has lost."""
        if not self._path.exists():
            return
        loser = self._earlier if self._renamed else self._new
        try:
            names = table_names(self._path)
            if self._created and set(names) <= {loser}:
                self._path.unlink()
            elif loser in names:
                with self._opened() as execute:
                    execute(f"DELLAYER:{loser}")
        except (InputError, OSError):
            with suppress(OSError):
                if self._created and not self._renamed:
                    return self._path.unlink()
            warn(
                tr("The spare table {table} could not be removed from {path}.").format(
                    table=loser, path=self._path
                )
            )

    def _rename(self, steps: list[tuple[str, str]]) -> None:
        if steps:
            with self._opened() as execute:
                for old, new in steps:
                    execute(f"ALTER TABLE {quoted(old)} RENAME TO {quoted(new)}")

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        """A function that runs SQL, all in one transaction."""
        held: list[Any] = []

        def execute(statement: str) -> None:
            with checked(self._path):
                held[0].ExecuteSQL(statement)

        try:
            with checked(self._path):
                flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
                held.append(gdal.OpenEx(str(self._path), flags))
                held[0].StartTransaction()
            yield execute
            with checked(self._path):
                held[0].CommitTransaction()
        finally:
            held.clear()
