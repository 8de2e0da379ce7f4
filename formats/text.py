"""The one place where text files are unpacked and decoded."""

from __future__ import annotations

import codecs
import gzip
import io
import os
import zipfile
import zlib
from pathlib import Path
from typing import IO, Union

from ..geodesy.limits import require_memory
from ..geodesy.messages import InputError, name_some, tr
from ..geodesy.runner import checkpoint, note

FileName = Union[str, "os.PathLike[str]"]

_BLOCK = 1 << 24
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError, ValueError)


def read_text(path: FileName, encoding: str = "") -> str:
    """A file's text with \\n line ends, out of gzip or zip if need be.

    Unicode is recognised. Anything else is in `encoding`, by default Windows-1252.
    """
    data = read_bytes(path)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        encoding = encoding or "Windows-1252"
    try:
        text = data.decode(encoding, errors="replace")
    except LookupError:
        raise InputError(tr("There is no encoding {name}.").format(name=encoding)) from None
    note(
        tr("{file} is not Unicode. It is read as {encoding}.").format(
            file=Path(path).name, encoding=encoding
        )
    )
    return text


def read_lines(path: FileName, encoding: str = "") -> list[str]:
    """The lines of `read_text`, without their ends. Line n of the file is item n − 1."""
    lines = read_text(path, encoding).split("\n")
    return lines if lines[-1] else lines[:-1]


def read_bytes(path: FileName, suffix: str = "") -> bytes:
    """Like `read_text`, but left as bytes in which ASCII characters stand for themselves.

    `suffix` picks the file from a zip archive that holds several.
    """
    path = Path(path)
    return plain_bytes(path, read_unpacked(path, suffix))


def plain_bytes(path: Path, data: bytes) -> bytes:
    """What `read_bytes` gives, from the unpacked `data` of a file that has been read already."""
    encoding = wide_encoding(data)
    if encoding:
        data = data.decode(encoding, errors="replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a\0")
    if b"\0" in data[:4096]:
        raise InputError(tr("{file} is not a text file.").format(file=path.name))
    if b"\r" in data:
        data = data.translate(None, b"\r") if b"\n" in data else data.replace(b"\r", b"\n")
    return data


def read_unpacked(path: Path, suffix: str = "") -> bytes:
    """A file's bytes, out of gzip or zip if need be."""
    _check_size(path, path.stat().st_size)
    return _unpacked(path, path.read_bytes(), suffix)


def wide_encoding(start: bytes) -> str:
    """The name of the UTF-16 or UTF-32 encoding that a file's first bytes show, or ""."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:200:2], start[1:200:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > 0.8 * len(high) and 0 not in low:
            return encoding
    return ""


def line_error(path: FileName, line: int, problem: str) -> InputError:
    """The error for a fault on a line, counted from 1."""
    return InputError(
        tr("{file}, line {line}: {problem}").format(
            file=Path(path).name, line=line, problem=problem
        )
    )


def _unpacked(path: Path, data: bytes, suffix: str) -> bytes:
    try:
        if data.startswith(b"\x1f\x8b"):
            return _drained(path, gzip.GzipFile(fileobj=io.BytesIO(data)))
        if data.startswith(b"PK\x03\x04"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            return _drained(path, archive.open(_member(path, archive, suffix)))
    except InputError:
        raise
    except (*_DAMAGED, OSError) as error:
        raise InputError(
            tr("{file} cannot be unpacked: {reason}. Fetch or copy it again.").format(
                file=path.name, reason=error
            )
        ) from error
    return data


def _member(path: Path, archive: zipfile.ZipFile, suffix: str) -> str:
    names = [
        name for name in archive.namelist() if not name.endswith("/") and "__MACOSX" not in name
    ]
    fitting = [name for name in names if name.lower().endswith(suffix)] or names
    if len(fitting) != 1:
        raise InputError(
            tr("{file} holds {count} files ({names}). Unpack it and choose one.").format(
                file=path.name, count=len(names), names=name_some(names)
            )
        )
    return fitting[0]


def _drained(path: Path, stream: IO[bytes] | gzip.GzipFile) -> bytes:
    blocks = []
    with stream:
        while block := stream.read(_BLOCK):
            blocks.append(block)
            _check_size(path, len(blocks) * _BLOCK)
            checkpoint()
    return b"".join(blocks)


def _check_size(path: Path, size: int) -> None:
    require_memory(path.name, 3.0 * size, tr("Use a smaller file."))
