"""Reading a vector file back, since several drivers say nothing when a write fails.

GDAL is asked directly: a QGIS layer would hold the file open, and Windows then cannot move it.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..formats.gdal_calls import checked
from ..geodesy.messages import InputError, tr
from ..geodesy.runner import checkpoint
from .address import Address, quoted, table_names


def require_whole(written: Address, count: int, shown: object, fields: int = 0) -> None:
    """Raise InputError, naming `shown`, unless `count` rows can be read.

    A shapefile, whose table is a file of its own, must have `fields` fields too.
    """
    if count and not _is_whole(written, count, fields):
        raise InputError(
            tr("Cannot write {path}: {reason}").format(
                path=shown, reason=tr("rows are missing from the file; the disk may be full")
            )
        )


def _is_whole(written: Address, count: int, fields: int) -> bool:
    suffix = written.path.suffix.lower()
    if any(path.exists() and not path.stat().st_size for path in written.files()):
        return False
    if not written.table and Path(f"{written.path}-wal").exists():
        return False  # SQLite found no room to fold its log into the file
    if suffix == ".csv":
        return _whole_lines(written.path) > count
    try:
        rows, names, _ = contents(written)
    except InputError:
        return False
    return rows >= count and (suffix != ".shp" or len(names) >= fields)


def _whole_lines(path: Path) -> int:
    """The line ends outside quotes. GDAL would count a row that is cut short."""
    lines, inside = 0, 0
    with path.open("rb") as file:
        for block in iter(lambda: file.read(1 << 20), b""):
            parts = block.split(b'"')
            lines += b"".join(parts[inside::2]).count(b"\n")
            inside = (inside + len(parts) - 1) % 2
    return lines


def contents(stored: Address) -> tuple[int, list[str], bool]:
    """How many rows a layer really has, its fields, and whether it has geometries."""
    with checked(stored.path):
        dataset = gdal.OpenEx(str(stored.path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(stored.table or 0)
        if layer is None:
            raise RuntimeError(stored.table)
        definition = layer.GetLayerDefn()
        fields = [definition.GetFieldDefn(i).GetName() for i in range(definition.GetFieldCount())]
        return _count(dataset, layer), fields, definition.GetGeomFieldCount() > 0


def _count(dataset: Any, layer: Any) -> int:
    if dataset.GetDriver().ShortName == "GPKG":  # SQLite writes all of a transaction or none
        result = dataset.ExecuteSQL(f"SELECT COUNT(*) FROM {quoted(layer.GetName())}")  # nosec B608
        try:
            return int(result.GetNextFeature().GetField(0))
        finally:
            dataset.ReleaseResultSet(result)
    count = 0
    while layer.GetNextFeature() is not None:
        count += 1
        if count % 20_000 == 0:
            checkpoint()
    return count


def holds_one_layer(path: Path) -> bool:
    """Whether a file has one vector layer, and no other table and no raster."""
    with suppress(InputError), checked(path):
        if path.suffix.lower() == ".gpkg":
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER)
            if dataset is None or dataset.RasterCount or dataset.GetSubDatasets():
                return False
        return len(table_names(path)) == 1
    return False
