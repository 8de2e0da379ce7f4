"""What spreadsheets and hand-typed CSV files do to a table, put right as it is read."""

from __future__ import annotations

import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsVectorLayer

from ..formats.values import parse_number
from ..geodesy.gate.units import known_unit
from ..geodesy.messages import InputError, tr
from ..geodesy.runner import note, warn
from .address import address_of
from .fields import plain

_SUMMARY = re.compile(
    r"(grand )?(totals?|totaux|totale|sum|summe|suma|somme|gesamt|mean|average|moyenne|media)\W*",
    re.IGNORECASE,
)
_OTHER_UNITS = {"deg", "degree", "degrees", "°", "gon", "dms", "rad", '"', "″", "-"}
_MOST_SUMMARIES = 3
_LAST_ROWS = 1000  # in which totals are looked for, since empty rows may follow them
_QUOTED_CELL = re.compile(rb'(?:^|(?<=[,;\t|])) *"(?:[^"]|"")*" *(?=[,;\t|\r\n]|$)', re.M)


def data_rows(features: Iterable[Any], layer: str, units: dict[str, str]) -> Iterator[Any]:
    """The features without a first row of units, which go into `units`, and last rows of totals."""
    waiting: deque[Any] = deque()
    for number, feature in enumerate(features):
        if not number and _read_units(feature, units):
            note(tr("The first row of {name} holds units, and is left out.").format(name=layer))
            continue
        waiting.append(feature)
        if len(waiting) > _LAST_ROWS:
            yield waiting.popleft()
    yield from _without_totals(list(waiting), layer)


def _without_totals(features: list[Any], layer: str) -> list[Any]:
    """Empty rows go with the totals; if there are none, they stay."""
    stop, totals = len(features), 0
    while stop > 1:
        feature = features[stop - 1]
        word = _summary_word(feature) if totals < _MOST_SUMMARIES else ""
        if word:
            text = tr("The row “{word}” at the end of {name} is left out.")
            warn(text.format(word=word, name=layer))
            totals += 1
        elif feature.hasGeometry() or _cells(feature):
            break
        stop -= 1
    return features[:stop] if totals else features


def _cells(feature: Any) -> dict[str, Any]:
    cells = zip(feature.fields().names(), map(plain, feature.attributes()))
    return {name: cell for name, cell in cells if cell not in (None, "") and name != "fid"}


def _read_units(feature: Any, units: dict[str, str]) -> bool:
    texts = {name: str(cell).strip("()[] ") for name, cell in _cells(feature).items()}
    named = [text for text in texts.values() if known_unit(text) or text.lower() in _OTHER_UNITS]
    if feature.hasGeometry() or len(named) < max(len(texts) - 1, 1) or set(named) <= {"-", "E"}:
        return False
    if any(map(_is_number, texts.values())) or len(named) < len(texts) < 3:
        return False
    units.update({name: known_unit(text) for name, text in texts.items()})
    return True


def _is_number(text: str) -> bool:
    try:
        return parse_number(text) == parse_number(text)
    except ValueError:
        return False


def _summary_word(feature: Any) -> str:
    first = next(iter(_cells(feature).values()), None)
    return first.strip() if isinstance(first, str) and _SUMMARY.fullmatch(first.strip()) else ""


def mended_text_table(layer: Any, is_whole: bool) -> Any:
    """A copy of a CSV layer that QGIS misreads, or None if it reads it right.

    A layer with settings of its own, or of which not all `is_whole`, cannot be copied.
    """
    address = address_of(layer)
    if address is None or address.path.suffix.lower() not in (".csv", ".tsv", ".txt"):
        return None
    data = address.path.read_bytes()
    if b"\0" in data[:200]:
        if layer.featureCount() > 0 or layer.subsetString():
            return None
        raise InputError(
            tr(
                "The file is there, but QGIS cannot read it as a table. If it is in UTF-16, save "
                "it as UTF-8, or add it with Layer > Add Layer > Add Delimited Text Layer."
            )
        )
    unquoted = _QUOTED_CELL.sub(b"", data.removeprefix(b"\xef\xbb\xbf")) if b'"' in data else b""
    stray = b'"' in unquoted
    text = data.decode("utf-8-sig", "replace")
    encoding = layer.dataProvider().encoding() if address.provider == "ogr" else ""
    chosen = encoding.lower() not in ("", "utf-8", "system") or "encoding=" in layer.source()
    is_legacy = "\ufffd" in text and b"\xef\xbf\xbd" not in data and not chosen
    can_copy = is_whole and address.provider == "ogr" and "|" not in layer.source()
    if is_legacy:
        text = data.decode("cp1252", "replace")
        warn(
            tr(
                "{name} is not in UTF-8, so its accented letters may be wrong. Save it as UTF-8, "
                "or set the layer's encoding."
            ).format(name=layer.name())
        )
    elif chosen and encoding:
        text = data.decode(encoding, "replace")
    titles = _title_lines(text) if can_copy else 0
    if titles:
        note(tr("The titles above the header of {name} are left out.").format(name=layer.name()))
        text = text.split("\n", titles)[-1]
    elif not stray and not (is_legacy and can_copy):
        return None
    separator = max(",;\t|", key=text.partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    try:
        rows = [row for row in reader if any(row)]
    except csv.Error:
        rows, can_copy = [], False
    if can_copy:
        return _copy(rows, layer)
    if rows and (layer.subsetString() or layer.featureCount() >= len(rows) - 1):
        return None
    raise InputError(
        tr(
            "A stray quote mark in {name} makes QGIS merge or drop rows. Remove it, or put its "
            "cell in quotes and double it."
        ).format(name=layer.name())
    )


def _title_lines(text: str) -> int:
    """How many lines, each at most half filled, come before a header that stands over numbers."""
    lines = text[:100_000].split("\n")[:30]
    separator = max(",;\t|", key=lambda mark: (sum(mark in line for line in lines), mark != ","))
    rows = [[cell for cell in line.split(separator) if cell.strip(' "\r')] for line in lines]
    width = max(map(len, rows))
    first = next((number for number, row in enumerate(rows) if 2 * len(row) > width), 0)
    numbers = [any(_is_number(cell.strip(' "\r')) for cell in row) for row in rows[first:][:3]]
    return first if not numbers[0] and any(numbers) else 0


def _copy(rows: list[list[str]], like: Any) -> Any:
    path = Path(QgsProcessingUtils.generateTempFilename("table.csv"))
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    copy = QgsVectorLayer(str(path), like.name(), "ogr")
    copy.setCrs(like.crs())
    return copy
