"""The sum over a list of columns, which both the near zone and the rings end in."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..compiler import formula, inline_formula
from ..constants import MEAN_RADIUS, Array
from ..ellipsoid import GRS80
from ._columns import (
    ATTRACTION,
    GEOID_POTENTIAL,
    POTENTIAL,
    SHEET_ATTRACTION,
    SHEET_ON_GEOID,
    SHEET_POTENTIAL,
    column_terms,
    condensed_mass,
    sheet_field,
    smoothstep,
)

# What a cell of the pyramid holds; a listed column also has the last two.
DENSITY, TOP, BASE, VARIANCE, SKEW, CHORD2, SOLID_ANGLE = range(7)
LISTED = 7
LANES = 8  # a list has this much room to spare, so that it can be filled up to whole vectors

_TO_HAVERSINE = 0.25 / MEAN_RADIUS**2
_LEAST_RADIUS = float(GRS80.meridian_radius(0.0))
_LOG_TWO = math.log(2)


class Ring(NamedTuple):
    """The weight rises from `start` to `full`, and falls from `fading` to `end`; chords, in m."""

    start: float
    full: float
    fading: float
    end: float

    @property
    def angle(self) -> float:
        """An angle in latitude and longitude that holds the ring."""
        return 2 * math.asin(min(1.0, self.end / (2 * _LEAST_RADIUS)))


@inline_formula
def ring_weight(chord: Any, ring: Any) -> Any:
    rising, falling = 1.0 / (ring[1] - ring[0]), 1.0 / (ring[3] - ring[2])
    return smoothstep((chord - ring[0]) * rising) - smoothstep((chord - ring[2]) * falling)


def column_results(
    chord2: Array,
    heights: Sequence[Array],
    count: int,
    base: Any,
    top: Any,
    variance: Any = None,
    skew: Any = None,
) -> Iterator[tuple[Any, int, Array]]:
    """The first `count` results of each column, on the array path.

    Each comes after its index in `heights`, or a slice of them all, and its index as a result.
    """
    haversine = np.minimum(chord2 * _TO_HAVERSINE, 1.0)
    haversine = np.broadcast_to(haversine, np.broadcast(haversine, heights[0], base, top).shape)

    def at(height: Any, pulls: bool) -> tuple[Array, Array]:
        potential, factor, above, below, rest = column_terms(
            haversine, height, base, top, variance, skew, pulls
        )
        above /= below
        factor *= np.log(above, out=above)
        potential += factor
        return potential, rest

    for index, z in enumerate(heights):
        potential, attraction = at(z, True)
        attraction -= 2.0 * potential
        attraction /= MEAN_RADIUS + z
        yield index, POTENTIAL, potential
        yield index, ATTRACTION, attraction
    if count > GEOID_POTENTIAL:
        yield slice(None), GEOID_POTENTIAL, at(0.0, False)[0]
    if count > SHEET_POTENTIAL:
        mass = condensed_mass(base, top, 0.0 if variance is None else variance)
        for index, z in enumerate(heights):
            potential, attraction = sheet_field(haversine, z, mass)
            yield index, SHEET_POTENTIAL, potential
            yield index, SHEET_ATTRACTION, attraction
        yield slice(None), SHEET_ON_GEOID, sheet_field(haversine, 0.0, mass)[0]


@formula
def add_columns(listed: Any, length: Any, ring: Any, heights: Any, plate: Any, sums: Any) -> None:
    """Add the first `length` columns to `sums`; then take off the `plate`, if it has a density.

    `sums` has a row for each of `heights`. What holds on the geoid is found once for them all.
    """
    density, angle, chord2 = listed[DENSITY], listed[SOLID_ANGLE], listed[CHORD2]
    top, base, variance, skew = listed[TOP], listed[BASE], listed[VARIANCE], listed[SKEW]
    levels, count = sums.shape
    while length % LANES:
        for row in range(SOLID_ANGLE):
            listed[row, length] = listed[row, 0]
        angle[length] = 0.0
        length += 1
    for k in range(length):
        angle[k] *= ring_weight(np.sqrt(chord2[k]), ring)
        chord2[k] = min(chord2[k] * _TO_HAVERSINE, 1.0)
    for k in range(length * (plate[VARIANCE] != 0.0)):
        variance[k] += plate[VARIANCE]
    for turn in range(1 + (plate[DENSITY] != 0.0)):
        if turn:
            for k in range(length):
                density[k], top[k], base[k] = -plate[DENSITY], plate[TOP], plate[BASE]
                variance[k], skew[k] = plate[VARIANCE], 0.0
        for level in range(levels + (count > GEOID_POTENTIAL)):
            z = heights[level] if level < levels else 0.0
            v = g = sheet_v = sheet_g = 0.0
            for k in range(length):
                potential, factor, above, below, rest = column_terms(
                    chord2[k], z, base[k], top[k], variance[k], skew[k], True
                )
                weight = angle[k] * density[k]
                v += weight * (potential + factor * _log_ratio(above, below))
                g += weight * rest
            for k in range(length * (count > SHEET_POTENTIAL)):
                mass = angle[k] * density[k] * condensed_mass(base[k], top[k], variance[k])
                potential, attraction = sheet_field(chord2[k], z, mass)
                sheet_v += potential
                sheet_g += attraction
            if level < levels:
                sums[level, POTENTIAL] += v
                sums[level, ATTRACTION] += (g - 2.0 * v) / (MEAN_RADIUS + z)
                if count > SHEET_POTENTIAL:
                    sums[level, SHEET_POTENTIAL] += sheet_v
                    sums[level, SHEET_ATTRACTION] += sheet_g
            else:
                for each in range(levels):
                    sums[each, GEOID_POTENTIAL] += v
                    if count > SHEET_POTENTIAL:
                        sums[each, SHEET_ON_GEOID] += sheet_v


@formula
def _log_ratio(above: Any, below: Any) -> Any:
    """ln(above / below) to 1e-13. A call to the library's logarithm would stop vectorisation."""
    bits = np.float64(below).view(np.int64)
    doublings = (np.float64(above).view(np.int64) - bits + (1 << 51)) >> 52
    near = np.int64(bits + (doublings << 52)).view(np.float64)
    t = (above - near) / (above + near)
    s = t * t
    high = 2 / 9 + s * (2 / 11 + s * (2 / 13 + s * (2 / 15)))
    return np.int32(doublings) * _LOG_TWO + t * (
        2 + s * (2 / 3 + s * (2 / 5 + s * (2 / 7 + s * high)))
    )
