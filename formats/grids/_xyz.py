"""Grids as a table of nodes, in any order, with or without titles and columns of text."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...geodesy.gate.units import known_unit, unit_in_title
from ...geodesy.messages import tr
from ...geodesy.runner import note, warn
from ._lattice import from_nodes
from ._table import HEAD_LIMIT, GridText, as_columns, read_rows
from .counts import picked
from .stored import StoredGrid

_CELL = rb"(?:[-+]|\xe2\x88\x92)?[.,]?\d[-+.\deEdD]*(?![-+.\deEdD])"
_BETWEEN = rb'(?:[ \t,;|"]|\xc2\xa0)'
_FIRST_NUMBERS = re.compile(
    rb"(?m)^%b*%b%b+%b(?:%b+(?:[-+.\d]|\xe2\x88\x92|(?i:nan|#?n/?a\b|null))|[,;\t]$)"
    % (_BETWEEN, _CELL, _BETWEEN, _CELL, _BETWEEN)
)
_NORTHWARD = re.compile(r"lat\w*|phi|φ|breite|y|north\w*|nord\w*|hochwert")
_EASTWARD = re.compile(r"lon\w*|lng|lam|lambda|λ|l(ä|ae)nge|x|east\w*|ost\w*|rechtswert")
_HEIGHT = re.compile(r".*(height_?shift|geoid|undulation).*")
_TOTAL = re.compile(rb'(?i)\n"?(?:total|sum)\b.*\s*$')
_DECIMAL = re.compile(rb"\d+\.\d+")
_WORDS = re.compile(rb'"[^"\n]*"|[^\s,;|"]+')
_TEXT = re.compile(rb'(?i)(?!"?(nan|#?n/?a|null|[-+]?[.,]?\d[.,\d]*[ed][-+]?\d+)"?$).*[a-z]')


def read(text: GridText) -> StoredGrid | None:
    path, north_first = text.path, text.north_first
    total = _TOTAL.search(text.data, max(len(text.data) - 1000, 0))
    data, start, dropped = _without_text(text.data[: total.start()] if total else text.data)
    if text.head[1] or start is None:
        return None
    _check_line_above(path.name, data, start)
    rows = read_rows(path, data, start)
    if np.ptp(rows.counts):
        rows = read_rows(path, data, start, in_columns=True)
    columns = as_columns(path, rows)
    while len(columns) > 3 and np.isnan(columns[-1]).all():
        columns = columns[:-1]
    titles, units = _titles(data[:start], len(columns), dropped)
    named = _named_columns(titles)
    numbered = len(columns) > 3 and not (columns[0] != np.rint(columns[0])).any()
    skipped = int(numbered and len(np.unique(columns[0])) == len(rows.lines))
    places = sorted(named) if named else [skipped, skipped + 1]
    first, second = columns[places]
    reach = [np.abs(np.nan_to_num(column)).max() for column in (first, second)]
    geographic = max(reach) <= 361 and min(reach) <= 90 + 1e-4
    guessed = False
    if north_first is None:
        if geographic and max(reach) > 90 + 1e-4:
            north_first = reach[0] < reach[1]
        else:
            north_first, guessed = (named[0] < named[1], False) if named else (geographic, True)
    others = [k for k in range(skipped, len(columns)) if k not in places]
    heights = [k for k in others if titles and _HEIGHT.fullmatch(titles[k].lower())]
    if text.band is None and len(heights) == 1 < len(others):
        note(tr("The column “{title}” is read.").format(title=titles[heights[0]]))
        others = heights
    chosen = others[picked(path, text.band, len(others))] if others else 0
    values, unit = columns[chosen], units[chosen] if units else ""
    x, y = (second, first) if north_first else (first, second)
    grid = from_nodes(path, rows.lines, x, y, values, geographic)
    if guessed:
        warn(
            tr(
                "{file} does not say which coordinate comes first. It is read as {south:g} to "
                "{north:g} north, and {west:g} to {east:g} east. If that is wrong, set the "
                "parameter Column order."
            ).format(
                file=path.name, south=grid.south, north=grid.north, west=grid.west, east=grid.east
            )
        )
    return replace(grid, unit=unit)


def _check_line_above(name: str, data: bytes, start: int) -> None:
    """It is no title if it has two numbers, and shares one with the next node."""
    above = data[:start].rstrip()
    numbers = _DECIMAL.findall(above.rpartition(b"\n")[2])
    following = _DECIMAL.findall(data[start : start + 200].partition(b"\n")[0])
    if len(numbers) == 2 and set(numbers) & set(following):
        problem = tr("Line {line} of {file} looks like a damaged node, and is left out.")
        warn(problem.format(line=above.count(b"\n") + 1, file=name))


def _without_text(data: bytes) -> tuple[bytes, int | None, list[int]]:
    """The file less any columns of text, where its nodes start, and which columns those were."""
    first = _FIRST_NUMBERS.search(data, 0, HEAD_LIMIT)
    offset, before = 0, None
    for line in data[:HEAD_LIMIT].split(b"\n")[:200]:
        words = _WORDS.findall(line.partition(b"#")[0])
        texts = [place for place, word in enumerate(words) if _TEXT.match(word)]
        is_node = len(words) - len(texts) >= 3 and len(texts) in (1, 2)
        if is_node and before and before[1:] == (len(words), texts):
            body = data[before[0] :].split(b"\n")
            return (
                data[: before[0]] + b"\n".join(_less(row, texts) for row in body),
                before[0],
                texts,
            )
        if first and offset > first.start():
            break
        if words:
            before = (offset, len(words), texts) if is_node else None
        offset += len(line) + 1
    return data, first.start() if first else None, []


def _less(line: bytes, places: list[int]) -> bytes:
    words = list(_WORDS.finditer(line))
    for place in reversed(places):
        if place < len(words):
            line = line[: words[place].start()] + line[words[place].end() + 1 :]
    return line


def _titles(head: bytes, count: int, dropped: list[int]) -> tuple[list[str], list[str]]:
    """The columns' titles and units, from the last line or two before the nodes; or nothing."""
    units: list[str] = []
    for line in reversed(head.decode(errors="replace").strip("\n\t ;,").split("\n")[-2:]):
        line = re.sub(r'[#%"]', " ", line[:2000]).strip()
        is_separated = re.search(r"[,;|\t]", re.sub(r"\([^()]*\)|\[[^\[\]]*\]", "", line))
        cells = re.split(
            r"[,;|\t](?![^(]*\))" if is_separated else r"\s+(?![\s(\[])(?![^(]*\))", line
        )
        if len(cells) == count + len(dropped):
            cells = [cell for place, cell in enumerate(cells) if place not in dropped]
        cells = [cell.strip() for cell in cells]
        if len(cells) == count and _named_columns(cells):
            return cells, units or [unit_in_title(cell) for cell in cells]
        units = [known_unit(cell.strip("()[]")) for cell in cells] if len(cells) == count else []
    return [], units


def _named_columns(titles: list[str]) -> tuple[int, int] | None:
    """The columns of the northward and the eastward coordinate, if the titles name them."""
    words = [re.split(r"[\W_]", re.sub(r"[(\[].*", "", title.lower()).strip()) for title in titles]
    north, east = (
        [k for k, some in enumerate(words) if pattern.fullmatch(some[0])]
        or [k for k, some in enumerate(words) if len(some[-1]) > 2 and pattern.fullmatch(some[-1])]
        for pattern in (_NORTHWARD, _EASTWARD)
    )
    return (north[0], east[0]) if north and east else None
