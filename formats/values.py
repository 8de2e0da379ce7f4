"""Numbers, angles and names as people type them into cells."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..geodesy.constants import Array

_EMPTY = frozenset({"", "-", "–", "—", "na", "n/a", "nan", "null", "none", "#n/a"})
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eEdD][+-]?\d+)?")
_NOT_PLAIN = re.compile(r"[^0-9.eE+-]")
_GROUPED = re.compile(r"[+-]?\d{1,3}([ ',.])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?")
_SPACES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_PART = r"(\d+(?:[.,]\d*)?)"
_DMS = re.compile(
    rf"([NSEW+-]?) ?{_PART}(?:(?: ?[°º˚d:-] ?| ){_PART}(?:(?: ?['′’m:-] ?| ){_PART})?)?"
    r" ?(''|[°º˚d'′’m\"″”]|(?<=\d)s|) ?([NSEWnsew]?)"
)
_LATE_DECIMALS = re.compile(r"(''|[\"″”])([.,]\d+)")


def parse_number(text: str) -> float:
    """A number with either decimal mark; NaN for an empty cell; ValueError for anything else.

    A single comma or point is the decimal mark. Thousands may be grouped by the other one.
    """
    text = text.translate(_SPACES).strip()
    if text.lower() in _EMPTY:
        return math.nan
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", ".").lower().replace("d", "e"))
    grouped = _GROUPED.fullmatch(text)
    if grouped:
        return float(text.replace(grouped[1], "").replace(",", "."))
    raise ValueError(text)


def plain_numbers(cells: Sequence[Any]) -> Array | None:
    """All cells at once, with NaN for None; None if one of them needs `parse_number`."""
    kinds = set(map(type, cells))
    if not kinds <= {float, int, str, type(None)}:
        return None
    if str in kinds and _NOT_PLAIN.search("".join([c for c in cells if type(c) is str])):
        return None
    try:
        return np.array([math.nan if cell is None else float(cell) for cell in cells])
    except ValueError:
        return None


def parse_degrees(text: str) -> float:
    """Degrees from a decimal number or from degrees, minutes and seconds with a sign or letter."""
    text = text.translate(_SPACES).strip()
    if text.lower() in _EMPTY or _PLAIN.fullmatch(text) and "d" not in text:
        return parse_number(text)
    found = _DMS.fullmatch(_LATE_DECIMALS.sub(r"\2\1", " ".join(text.split())))
    # A lone s could be seconds or south.
    if not found or found[1] and found[6] or found[5] == "s" and "m" not in text:
        raise ValueError(text)
    parts = [parse_number(part) for part in found.group(2, 3, 4) if part]
    marks = ("°º˚d", "'′’m", "''\"″”s")[len(parts) - 1]
    if parts[0] > 360 or found[5] not in marks:
        raise ValueError(text)
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        raise ValueError(text)
    sign = -1 if (found[1] or found[6].upper()) in ("-", "S", "W") else 1
    return sign * sum(part / 60**place for place, part in enumerate(parts))


def hemisphere(text: str) -> str:
    """The letter N, S, E or W of an angle that `parse_degrees` reads; empty if it has none."""
    found = _DMS.fullmatch(_LATE_DECIMALS.sub(r"\2\1", " ".join(text.translate(_SPACES).split())))
    return (found[1] or found[6]).upper().strip("+-") if found else ""


def point_name(value: object) -> str:
    """A benchmark's name as it is compared: 1, 1.0 and "1 " are all "1". Empty for no name."""
    if value is None:
        return ""
    if type(value) is int:
        return str(value)
    text = " ".join(str(value).split())
    whole = re.fullmatch(r"(-?\d+)[.,]0+", text)
    return whole[1] if whole else text


def point_names(values: Sequence[object]) -> list[str]:
    """`point_name` of each value."""
    return [
        value if type(value) is str and value.isalnum() else point_name(value) for value in values
    ]


def parse_moments(texts: Sequence[str]) -> list[datetime] | None:
    """Dates, with or without a time; None unless all are. Decimal years count too.

    ValueError if day and month could be either way round.
    """
    texts = [text.replace("T", " ").rstrip("Z") for text in texts]
    if all(re.fullmatch(r"(19|20)\d\d([.,]\d+)?", text) for text in texts):
        years = [divmod(parse_number(text), 1) for text in texts]
        return [datetime(int(year), 1, 1) + timedelta(365.25 * part) for year, part in years]
    readings = []
    for day in (
        "%Y-%m-%d",
        "%Y/%m/%d",
        "%Y.%m.%d",
        "%Y%m%d",
        "%Y-%m",
        "%d.%m.%Y",
        "%d-%m-%Y",
        "%d/%m/%Y",
        "%m/%d/%Y",
    ):
        found = [_moment(text, day) for text in texts]
        if all(found) and found not in readings:
            readings.append(found)
    if len(readings) > 1:
        raise ValueError(texts[0])
    return [moment for moment in readings[0] if moment] if readings else None


def _moment(text: str, day: str) -> datetime | None:
    for time in (
        ("", " %H:%M", " %H:%M:%S", " %H:%M:%S.%f") if day != "%Y%m%d" or len(text) >= 8 else ()
    ):
        with suppress(ValueError):
            return datetime.strptime(text, day + time)
    return None
