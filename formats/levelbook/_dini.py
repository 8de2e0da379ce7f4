"""The DiNi's M5 and REC 500: an address, 27 characters of information and up to three values.

The information is a text, or a point's name (8 characters), its code (5) and the line's number.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...geodesy.messages import InputError, tr
from ...geodesy.runner import checkpoint
from ..text import FileName, line_error
from ..values import point_name
from ._records import BACK, FORE, HEIGHT, INTERMEDIATE, START, TOTAL, RawBook, RawLine, Record

_M5 = re.compile(r"\s*For[\s_]+M5\s*\|", re.IGNORECASE)
_INDENT = re.compile(r"^ +(?=(?:KD[0-9]|TO ) )")
_ADDRESS = re.compile(r"\s*[0-9]+\s")
_NUMBER = r"[+-]?[0-9]{1,9}[.,]([0-9]{1,9})"
_M5_VALUE = re.compile(rf"(\S+?)\s*({_NUMBER})\s*(m|ft|in)")
_REC500_VALUE = re.compile(rf"\s([A-Za-z]{{1,2}})\s+({_NUMBER})(?=\s|$)")
_TYPE = re.compile(r"(?<!\S)(?:R[bfz]|L[rvz])\s+[+-]?[0-9]")
_METHOD = re.compile(r"a?(?:BF|FB|RV|VR|[BF]{4}|[RV]{4})")
_UNIT = re.compile(r"(?:units?|einheit)\s+(m|ft|in)\b")
_TIME = re.compile(r"[012][0-9]:[0-5][0-9]:[0-5][0-9]")
_TEMPERATURE = re.compile(r"(-?[0-9]{1,2}[.,][0-9]) ?C ")
_GERMAN = {"L": "R", "Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "E": "HD", "Sr": "Db", "Sv": "Df"}
_SINGLE = "single"
_READINGS = {"Rb": BACK, "Rf": FORE, "Rz": INTERMEDIATE, "R": _SINGLE}
_USED = {*_READINGS, *_GERMAN, *_GERMAN.values(), "Z", "Sh"}
_WIDTH = 27

# A line of the file, its information, and each value with its last digit
_Entry = tuple[int, str, dict[str, tuple[float, float]]]


def is_m5(text: str) -> bool:
    return bool(_M5.match(text))


def is_rec500(text: str) -> bool:
    return bool(_ADDRESS.match(text) and _TYPE.search(text))


def read_m5(path: FileName, text: Sequence[str], foot: float) -> RawBook:
    book, units = RawBook("M5"), _units(foot)

    def entries() -> Iterator[_Entry]:
        for row, line in _rows(text):
            if not is_m5(line):
                if book.lines:
                    book.findings.append((row, tr("This is not an M5 record, and is skipped.")))
                continue
            parts = line.split("|")
            if len(parts) < 7:
                raise _damaged(path, row, line)
            values = {}
            for part in map(str.strip, parts[3:6]):
                found = _M5_VALUE.fullmatch(part)
                if found:
                    values[_GERMAN.get(found[1], found[1])] = _value(found, units[found[4]])
                elif part[:2].strip() in _USED:
                    raise _damaged(path, row, part)
            yield row, _INDENT.sub("", parts[2])[4:], values

    return _collect(book, entries())


def read_rec500(path: FileName, text: Sequence[str], unit: float, foot: float) -> RawBook:
    book = RawBook("REC 500")

    def entries(unit: float) -> Iterator[_Entry]:
        digits: dict[str, int] = {}
        for row, line in _rows(text):
            address = _ADDRESS.match(line)
            if not address:
                if book.lines:
                    book.findings.append((row, tr("This is not a REC 500 record, and is skipped.")))
                continue
            rest = line[address.end() :]
            found = list(_REC500_VALUE.finditer(rest))
            stated = _UNIT.search(rest.lower())
            if stated and not found:
                unit = _units(foot)[stated[1]]
            values = {_GERMAN.get(each[1], each[1]): _value(each, unit) for each in found}
            cut = row == len(text) and any(len(f[3]) < digits.get(f[1], 0) for f in found)
            if cut or (_TYPE.search(rest) and values.keys().isdisjoint(_READINGS)):
                raise _damaged(path, row, line)
            digits.update({each[1]: len(each[3]) for each in found})
            yield row, (rest[: found[0].start()] if found else rest).rstrip(), values

    return _collect(book, entries(unit))


def _rows(text: Sequence[str]) -> Iterator[tuple[int, str]]:
    for row, line in enumerate(text, 1):
        if row % 2000 == 0:
            checkpoint(row / len(text))
        if line.strip():
            yield row, line


def _units(foot: float) -> dict[str, float]:
    return {"m": 1.0, "ft": foot, "in": foot / 12}


def _value(found: re.Match[str], unit: float) -> tuple[float, float]:
    return float(found[2].replace(",", ".")) * unit, 10.0 ** -len(found[3]) * unit


def _damaged(path: FileName, row: int, text: str) -> InputError:
    problem = tr("“{text}” is damaged or cut off. Export the file again.")
    return line_error(path, row, problem.format(text=" ".join(text.split())[-40:]))


def _collect(book: RawBook, entries: Iterable[_Entry]) -> RawBook:
    """Outside a line, a single reading is the backsight of the intermediate sights after it."""
    line: RawLine | None = None
    single: Record | None = None
    ended = True
    for row, information, values in entries:
        words = information.split()
        if not values:
            announced = _announced(book, words)
            line, ended = announced or line, ended and not announced
            continue
        if "#####" in information:
            book.rejected += not values.keys().isdisjoint(_READINGS)
            continue
        in_columns = len(information) == _WIDTH
        point = point_name(information[:8] if in_columns else "".join(words[:1]))
        record = _record(row, point, values, bool(line and line.records))
        if record is None or (ended and record.kind in (START, HEIGHT)):
            continue
        time, heat = _TIME.search(information[8:]), _TEMPERATURE.search(information[8:])
        temperature = float(heat[1].replace(",", ".")) if heat else math.nan
        record = replace(record, time=time[0] if time else "", temperature=temperature)
        if record.kind == _SINGLE:
            single = record
            continue
        if single and record.kind == INTERMEDIATE and (ended or not (line and line.method)):
            line = book.begin(f"#{single.row}")
            line.records.append(replace(single, kind=BACK))
        elif line is None or (ended and record.kind != TOTAL):
            number = information[-4:].strip() if in_columns else ""
            known = [earlier for earlier in book.lines if earlier.name == number]
            resumed = known and record.kind != INTERMEDIATE
            line = known[-1] if resumed else book.begin(number or f"#{row}")
        line.records.append(record)
        single, ended = None, record.kind == TOTAL
    for line in book.lines:
        sights = [record for record in line.records if record.kind in (FORE, TOTAL)]
        if sights and sights[-1].kind != TOTAL:
            problem = tr("Line {name} is not closed. The file may be cut off.")
            book.findings.append((sights[-1].row, problem.format(name=line.name)))
    return book


def _announced(book: RawBook, words: list[str]) -> RawLine | None:
    """The line that a text starts or continues. A method's letters mark a start."""
    first = "".join(words[:1]).lower()
    methods = [word for word in words[1:3] if _METHOD.fullmatch(word)]
    name = words[-1] if len(words) > 1 + len(methods) else str(len(book.lines) + 1)
    if first.startswith("start-line") or (methods and len(words) <= 4):
        return book.begin(name, "".join(methods[:1]).replace("R", "B").replace("V", "F"))
    if first.startswith(("cont-line", "zugfort")):
        earlier = [line for line in book.lines if line.name == name or len(words) == 1]
        return earlier[-1] if earlier else book.begin(name)
    return None


def _record(
    row: int, point: str, values: dict[str, tuple[float, float]], begun: bool
) -> Record | None:
    missing = (math.nan, 0.0)
    for name, kind in _READINGS.items():
        if name in values:
            distance, height = (values.get(other, missing)[0] for other in ("HD", "Z"))
            return Record(kind, row, point, *values[name], distance, height=height)
    if "Sh" in values:
        return Record(TOTAL, row, point, *values["Sh"])
    if "Db" in values and "Df" in values:
        return Record(TOTAL, row, point, distance=values["Db"][0] + values["Df"][0])
    if set(values) == {"Z"}:
        return Record(HEIGHT if begun else START, row, point, *values["Z"])
    return None
