"""Binary grids, and the text ones that GDAL reads well."""

from __future__ import annotations

import re
import struct
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.gate.surfaces import datum_shift
from ...geodesy.limits import check_grid
from ...geodesy.messages import InputError, name_some, tr
from ...geodesy.runner import checkpoint, slices
from ..text import plain_bytes, read_unpacked, wide_encoding
from ._table import check_last_number
from .counts import check_count, picked, unknown_format, unreadable
from .stored import BLANK, StoredGrid, facts_in_metadata

_NOT_TRUSTED = ("XYZ", "ISG", "PNM", "CSV")
_GDAL_TEXT = re.compile(rb"(?i)(\xef\xbb\xbf)?\s*(dsaa|ncols|nrows|north:)")
_PADDED_DSAA = re.compile(rb"^DSAA[ \t]+")  # GDAL wants the line to end at once
_GTX_HEADER = struct.Struct(">4d2i")
_PACKED = (b"\x1f\x8b", b"PK\x03\x04")
_PGM = re.compile(rb"P5\s((?:\s*#.*\n)*)\s*(\d+)\s+(\d+)\s+65535\s")
_CONTROL = re.compile(rb"\0|[\1-\10].[\1-\10]", re.DOTALL)
_PGM_FACTOR = re.compile(rb"# *(Offset|Scale) +([-+]?\d*\.?\d+(?:e-?\d\d?)?)\s")
_DAC_SHAPE = (721, 1440)


def bindings() -> Any:
    """GDAL's own bindings, as in QGIS; or else rasterio, which pip brings."""
    try:
        from . import _gdal

        return _gdal
    except ImportError:
        from . import _rasterio

        return _rasterio


def read_binary_grid(path: Path, band: int | None = None) -> tuple[StoredGrid, str] | None:
    """The grid and the name of its format; None for text that `read_text_grid` should read."""
    with path.open("rb") as file:
        start = file.read(4096)
    is_text = _is_text(start)
    if (
        is_text
        and not wide_encoding(start)
        and not _GDAL_TEXT.match(start)
        and b"<" not in start[:9]
    ):
        return None
    name = bindings().driver_of(path)
    misnamed = name == "GTX" and is_text
    if name not in ("", *_NOT_TRUSTED) and not misnamed and not start.startswith(_PACKED):
        return _read(path, path, band)
    data = read_unpacked(path)
    if found := _read_pgm(path, data) or _read_dac(path, data):
        picked(path, band, 1)
        return found
    if _is_text(data[:4096]):
        data = plain_bytes(path, data)
        if not _GDAL_TEXT.match(data):
            return None
        data = _PADDED_DSAA.sub(b"DSAA", data)
    # GDAL knows some formats only by the name of the file.
    names = (re.sub(r"(?i)\.(gz|zip)$", "", path.name), "grid.byn", "grid.gtx")
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "grid"
        copy.write_bytes(data)
        for name in names[: 3 if _gtx_size(data) == len(data) else 2]:
            copy = copy.rename(copy.with_name(name))
            if bindings().driver_of(copy):
                return _read(path, copy, band)
    raise unknown_format(path)


def _from_the_pole(values: Any) -> StoredGrid:
    """Rows from 90° N to 90° S, and columns from 0° E."""
    return StoredGrid(values, 0.0, 90.0, 360 / values.shape[1], 180 / (len(values) - 1), unit="m")


def _read_pgm(path: Path, data: bytes) -> tuple[StoredGrid, str] | None:
    head = _PGM.match(data[:4096])
    stated = dict(_PGM_FACTOR.findall(head[1] if head else b""))
    if not head or len(stated) < 2 or int(head[3]) < 2:
        return None
    check_count(path, int(head[2]) * int(head[3]), (len(data) - head.end()) // 2)
    counts = np.frombuffer(data, ">u2", int(head[2]) * int(head[3]), head.end())
    values = float(stated[b"Offset"]) + float(stated[b"Scale"]) * counts.reshape(int(head[3]), -1)
    return _from_the_pole(values), "GeographicLib"


def _read_dac(path: Path, data: bytes) -> tuple[StoredGrid, str] | None:
    """It has no header, but its first row is all one place."""
    count = _DAC_SHAPE[0] * _DAC_SHAPE[1]
    is_polar = len(data) > 2880 and data[:2880] == data[:2] * 1440
    if not is_polar or (len(data) != 2 * count and ".dac" not in path.name.lower()):
        return None
    check_count(path, count, len(data) // 2)
    return _from_the_pole(np.frombuffer(data, ">i2", count).reshape(_DAC_SHAPE) / 100), "NGA DAC"


def _is_text(start: bytes) -> bool:
    return not start.startswith((*_PACKED, b"P5")) and (
        not _CONTROL.search(start) or bool(wide_encoding(start))
    )


def _gtx_size(start: bytes) -> int:
    rows, columns = _GTX_HEADER.unpack_from(start.ljust(_GTX_HEADER.size))[4:]
    return int(_GTX_HEADER.size + 4 * rows * columns)


def _read(path: Path, source: Path, band: int | None) -> tuple[StoredGrid, str]:
    found = bindings().opened(str(source))
    driver = found.driver
    if not found.bands or (len(found.parts) > 1 and found.bands == 1):
        if not found.parts or (band is None and not found.bands):
            names = (f"{n} {address.split(':')[-1]}" for n, address in enumerate(found.parts, 1))
            raise InputError(
                tr(
                    "{file} holds several variables. Choose one with the parameter Band: {names}."
                ).format(file=path.name, names=name_some(names, 30))
            )
        source, band = found.parts[picked(path, band, len(found.parts))], None
        found = bindings().opened(str(source))
    if number := picked(path, band, found.bands):
        found = bindings().opened(str(source), number + 1)
    rows, columns = found.shape
    header = {"GTX": 40, "NGSGEOID": 44, "BYN": 80}.get(driver)
    if header:  # GDAL would fill a short file with zeros
        held = (source.stat().st_size - header) // found.item_size
        check_count(path, rows * columns, min(held, rows * columns))
    if driver in ("GSAG", "AAIGrid"):  # or take what is left of the last row
        text = source.read_bytes()
        check_last_number(path, text)
        if driver == "GSAG":
            check_count(path, rows * columns, min(len(text.split()) - 9, rows * columns))
    check_grid(rows, columns, 40)
    place = found.geotransform
    if (
        place is None
        or place[2]
        or place[4]
        or not place[1] * place[5]
        or not np.isfinite(place).all()
    ):
        raise InputError(
            tr("{file} is rotated, or not georeferenced. Warp or georeference it first.").format(
                file=path.name
            )
        )
    if not abs(found.scale) + abs(found.offset) < BLANK:
        raise unreadable(path.name, tr("the file is damaged"))
    values = np.empty((rows, columns))
    for part in slices(rows, 2**22 // columns):
        checkpoint(part.start / rows)
        values[part] = found.rows(part)
    values *= found.scale
    values += found.offset
    x = place[0] + place[1] * np.array([0.5, columns - 0.5])
    y = place[3] + place[5] * np.array([0.5, rows - 0.5])
    facts = facts_in_metadata(found.metadata)
    if shift := datum_shift(driver, found.metadata, found.title):
        facts["datum_shift"] = shift
    grid = StoredGrid(
        values[:: 1 if place[5] < 0 else -1, :: 1 if place[1] > 0 else -1],
        float(x.min()),
        float(y.max()),
        abs(place[1]),
        abs(place[5]),
        bool(np.abs(x).max() <= 540 and np.abs(y).max() <= 90.001),
        found.crs,
        found.unit,
        facts,
    )
    return grid, driver
