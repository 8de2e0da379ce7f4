"""The numbers in a grid's text file, and the checks that all its formats share."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

import numpy as np

from ...geodesy.constants import Array
from ...geodesy.harmonics.model import TIDE_SYSTEMS
from ...geodesy.messages import InputError, tr
from ...geodesy.runner import warn
from .._numbers import Rows, map_rows, with_plain_separators
from ..text import line_error
from ..values import parse_number

HEAD_LIMIT = 1 << 18
END_OF_HEAD = re.compile(rb"end_of_head.*\n?", re.IGNORECASE)

_FIRST_LINE = re.compile(
    rb'(?m)^[ \t"]*(?:[-+]|\xe2\x88\x92)?[.,]?\d[-+.,\deEdD]*(?![^\s;|"]).*\n?'
)
_RUN_TOGETHER = re.compile(rb"(?<=\d)-(?=\d*\.\d)")
_NO_VALUE = re.compile(rb"(?i)#?\b(n/?a|null)\b")
_EMPTY_CELL = re.compile(rb'(?m)(?<=[\d"])([,;\t]) *(?:"")?$')


@dataclass
class GridText:
    """A grid's text file, with what the user chose of it."""

    path: Path
    data: bytes
    band: int | None
    north_first: bool | None

    @cached_property
    def head(self) -> tuple[str, int]:
        """The header that ends in end_of_head, and where the values start; nothing if none does."""
        end = END_OF_HEAD.search(self.data, 0, HEAD_LIMIT)
        head = self.data[: end.start()].decode(errors="replace") if end else ""
        return re.split("(?i)begin_of_head", head)[-1], end.end() if end else 0

    def leading(self, count: int) -> tuple[list[float], list[int], int]:
        """The numbers of the first `count` lines that have any, their counts, and their start."""
        found = _FIRST_LINE.search(self.data, 0, HEAD_LIMIT)
        if not found or self.head[1]:
            return [], [], 0
        start = found.start()
        text = with_plain_separators(self.data[start : start + HEAD_LIMIT], 0)
        text = _RUN_TOGETHER.sub(b" -", re.sub(rb"#.*", b"", text[:20_000]))
        numbers: list[float] = []
        counts: list[int] = []
        for words in islice(filter(None, map(bytes.split, text.split(b"\n"))), count):
            before = len(numbers)
            with suppress(ValueError):
                for word in words:
                    numbers.append(parse_number(word.decode(errors="replace")))
            counts.append(len(numbers) - before)
        return numbers, counts, start

    def after_line(self, start: int) -> int:
        return self.data.find(b"\n", start) + 1 or len(self.data)


def read_rows(path: Path, data: bytes, start: int, in_columns: bool = False) -> Rows:
    """All lines from byte `start` on. With `in_columns`, an empty last cell is NaN."""

    def scan(text: bytes) -> Rows:
        text = with_plain_separators(text, start)
        parts = map_rows(path, text, start, lambda rows: rows)
        if not any(part.values.size for part in parts):
            raise InputError(tr("{file} holds no values.").format(file=path.name))
        check_last_number(path, text, start)
        return Rows(
            *(
                np.concatenate([getattr(part, name) for part in parts])
                for name in ("values", "words", "counts", "lines")
            )
        )

    if not in_columns:
        with suppress(InputError):
            return scan(data)
    body = _RUN_TOGETHER.sub(b" -", data[start:])
    body = _NO_VALUE.sub(b"nan", body)
    return scan(data[:start] + (_EMPTY_CELL.sub(rb"\1nan", body) if in_columns else body))


def as_columns(path: Path, rows: Rows, least: int = 3) -> Array:
    """The numbers indexed [column, line]. Every line must have the same count."""
    width = max(int(np.median(rows.counts)), least)
    wrong = rows.counts != width
    if wrong.any():
        problem = tr("There are {found} numbers where {expected} are expected.")
        raise line_error(
            path,
            rows.lines[wrong.argmax()],
            problem.format(found=rows.counts[wrong.argmax()], expected=width),
        )
    return rows.values.reshape(-1, width).T


def header_error(path: Path, key: str) -> InputError:
    return InputError(
        tr("{file}: “{key}” in the header is missing or wrong.").format(file=path.name, key=key)
    )


def header_number(path: Path, header: dict[str, str], key: str) -> float:
    try:
        value = parse_number(header[key].split()[0])
    except (KeyError, IndexError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise header_error(path, key)
    return value


def stated_facts(tide: str, **facts: str) -> dict[str, str]:
    """Those that have a value, and the tide system if it is a known one."""
    systems = {system.replace("_", ""): system for system in TIDE_SYSTEMS}
    facts["tide_system"] = systems.get(re.sub("[^a-z]", "", tide.lower()), "")
    return {key: value for key, value in facts.items() if value}


def check_last_number(path: Path, text: bytes, start: int = 0) -> None:
    """With no line end after it, it should have as many decimals as those above it."""
    data = text[max(start, len(text) - 20_000) :]
    lines = [line.split() for line in data.split(b"\n")[-12:]]
    lengths = [len(line[-1].partition(b".")[2]) for line in lines if line]
    if data[-1:].strip() and lengths[-1] < min(lengths[1:-1] or lengths[:1]):
        warn(tr("The last number of {file} is short. Is the file cut off?").format(file=path.name))
