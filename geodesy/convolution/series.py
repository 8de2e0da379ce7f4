"""Molodensky's problem by analytic continuation: Moritz's (1980, section 45) series.

Gravity is continued to the level of each point. The first order is equivalent to Molodensky's G1.
The terms depend on height differences alone, and shrink with the powers of the terrain's slope.
So a high plateau costs no accuracy, and no wave is amplified on its way to a far level.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count, islice
from typing import Any

import numpy as np

from ..constants import MEAN_RADIUS, Array
from .vertical import Filters, gradient_response

_MOST_ORDERS = 4
_NEGLIGIBLE = 0.002  # m²/s², root mean square: 0.2 mm of geoid
_LONGEST_DEGREE = 100.0


@dataclass(frozen=True, eq=False)
class Series:
    """Gravity on the level `level` + z is Σ zʳ `powers`[r]."""

    level: float
    powers: list[Array]
    diverged: bool

    @property
    def order(self) -> int:
        return len(self.powers) - 1

    def at(self, height: Array | float) -> Array:
        return np.sum([(height - self.level) ** r * p for r, p in enumerate(self.powers)], axis=0)


def continued(
    filters: Filters,
    surface: Array,
    heights: Array,
    order: int | None = None,
    level: float | None = None,
) -> Series:
    """Anomalies or disturbances on `heights`, as a series in height about `level`, or their mean.

    Without `order`, terms are added while they matter to the geoid and keep shrinking.
    """
    level = float(heights.mean()) if level is None else level
    rise, tables, diverged = heights - level, [[[surface]]], False

    def sizes() -> Iterator[float]:
        for table, effect in _orders(filters, surface, rise):
            tables.append(table)
            yield float(np.sqrt(np.mean(effect() ** 2)))

    if order is None:
        order, diverged = _order_needed(sizes())
    else:
        tables += [table for table, _ in islice(_orders(filters, surface, rise), order)]
    table = tables[order]
    powers: list[Any] = [
        sum(row[r] for row in table if r < len(row)) / math.factorial(r) for r in range(len(table))
    ]
    return Series(level, powers, diverged)


def _effects(filters: Filters, surface: Array, heights: Array) -> Iterator[Array]:
    """What each order that may be needed adds to the potential."""
    orders = _orders(filters, surface, heights - heights.mean())
    return (effect() for _, effect in islice(orders, _MOST_ORDERS))


def _order_needed(sizes: Iterable[float]) -> tuple[int, bool]:
    """From the RMS of the `_effects`: the order, and whether the next would have diverged."""
    before = math.inf
    for n, size in enumerate(islice(sizes, _MOST_ORDERS), 1):
        if size > before:
            return n - 1, True
        if size * (size / before if n > 1 else 1) < _NEGLIGIBLE:  # the next term, foreseen
            return n, False
        before = size
    return _MOST_ORDERS, False


def _orders(
    filters: Filters, surface: Array, rise: Array
) -> Iterator[tuple[list[list[Array]], Callable[[], Array]]]:
    """From order 1 on: a table whose [n][r] is ∂ʳ/∂zʳ of the term of order n; and its effect."""
    gradient, table = filters.factors(gradient_response()), [[surface]]
    for n in count(1):
        table = [[*row, filters.synthesise(filters.analyse(row[-1]), gradient)] for row in table]
        steps = [(rise**r / math.factorial(r), table[n - r], r) for r in range(1, n + 1)]
        term: Any = -sum(power * row[r] for power, row, r in steps)
        table = [*table, [term]]
        yield table, partial(_effect, filters, term, steps)


def _effect(filters: Filters, term: Array, steps: list[tuple[Array, list[Array], int]]) -> Array:
    effect = filters.apply(term, lambda n: -MEAN_RADIUS * n / (n * n + _LONGEST_DEGREE**2))
    return effect + sum(power * row[r - 1] for power, row, r in steps)
