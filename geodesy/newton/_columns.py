"""Radial columns and spherical caps, in closed form.

Heights count from a sphere of mean radius, `z` is that of the computation point, and `haversine` is
sin²(ψ/2). Results are per G and density; those of a column are also per steradian. Attraction is
downwards. It follows from the potential by Euler's theorem, as V is homogeneous in the radii.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compiler import inline_formula
from ..constants import MEAN_RADIUS

# The order of the results along the first axis of every sum.
POTENTIAL, ATTRACTION, GEOID_POTENTIAL, SHEET_POTENTIAL, SHEET_ATTRACTION, SHEET_ON_GEOID = range(6)
RESULTS = 6

_TINY = 1e-10


@inline_formula
def smoothstep(t: Any) -> Any:
    """0 below 0 and 1 above 1, with two continuous derivatives."""
    t = np.minimum(np.maximum(t, 0.0), 1.0)
    value = 6.0 * t
    value -= 15.0
    value *= t
    value += 10.0
    return _product(_product(_product(value, t), t), t)


@inline_formula
def cubic_weights(t: Any) -> tuple[Any, Any, Any, Any]:
    """Keys's weights of the nodes at -1, 0, 1 and 2, for a position `t` between 0 and 1."""
    rest = 1.0 - t
    before, after = -0.5 * t * rest * rest, -0.5 * t * t * rest
    return before, rest - 2.0 * before + after, t - 2.0 * after + before, after


@inline_formula
def column_terms(
    haversine: Any, z: Any, base: Any, top: Any, variance: Any, skew: Any, pulls: bool
) -> tuple[Any, Any, Any, Any, Any]:
    """a, b, c, d and e of a column: V = a + b ln(c / d), and the attraction is (e − 2V) / r.

    `variance` and `skew` are central moments of the top's height, or None. Only if it `pulls` is
    e found. Arrays are worked in place, to stay in the cache, so `haversine` has the full shape.
    """
    r, upper, lower = MEAN_RADIUS + z, MEAN_RADIUS + top, MEAN_RADIUS + base
    u2 = 2.0 * haversine
    u2 *= r
    along = r - u2
    across2 = r + along
    across2 *= u2
    u2 -= z
    u1 = u2 + base
    u2 += top
    l1, l2 = _slant(u1, across2), _slant(u2, across2)
    potential = u2 * l2
    potential -= u1 * l1
    potential *= 0.25
    potential += _product(l2 - l1, along)
    potential *= 2.0
    across2 *= -0.5
    along *= along
    along += across2
    inverse = rest = 1.0 / l2
    square = upper * upper
    if pulls:
        rest = _product(square * inverse, upper)
        rest -= lower * lower * lower / l1
    if variance is not None:
        sine = u2 * inverse
        scale, sine2 = _product(inverse * inverse, square), sine * sine
        second, halved = 3.0 * sine2, 0.5 * variance
        second -= 1.0
        skewed = _product(skew * inverse, 1.0 / 6.0)
        rough = skewed * second
        rough -= halved * sine
        rough *= scale
        lever = upper * inverse
        potential += rough
        potential += lever * variance
        if pulls:
            sine2 *= -15.0
            sine2 += 9.0
            second *= halved
            second += _product(_product(sine2, sine), skewed)
            rest += _product(_product(second, scale), lever)
            rest += _product(rough, 6.0)
    u2 += l2
    u2 += _TINY
    u1 += l1
    u1 += _TINY
    return potential, along, u2, u1, rest


@inline_formula
def _slant(u: Any, across2: Any) -> Any:
    square = u * u
    square += across2
    return np.sqrt(square)


@inline_formula
def _product(spent: Any, factor: Any) -> Any:
    spent *= factor
    return spent


@inline_formula
def condensed_mass(base: Any, top: Any, variance: Any) -> Any:
    """The volume of a column, per steradian."""
    upper, lower = MEAN_RADIUS + top, MEAN_RADIUS + base
    return (top - base) * (
        upper * lower + (top - base) * (top - base) * (1.0 / 3.0)
    ) + upper * variance


@inline_formula
def sheet_field(haversine: Any, z: Any, mass: Any) -> tuple[Any, Any]:
    """Potential and attraction of a point mass on the sphere."""
    inverse = 1.0 / np.sqrt(z * z + 4.0 * MEAN_RADIUS * (MEAN_RADIUS + z) * haversine)
    potential = mass * inverse
    return potential, potential * (z + 2.0 * MEAN_RADIUS * haversine) * inverse * inverse


def cap_field(haversine: Any, z: Any, base: Any, top: Any) -> tuple[Any, Any]:
    """Potential and attraction on the axis of a cap, inside it too. A `haversine` of 1: a shell."""
    r = MEAN_RADIUS + z
    drop = 2.0 * r * haversine
    along = r - drop
    across2 = drop * (r + along)
    across = np.sqrt(across2) + _TINY
    potential = edges = 0.0
    for sign, height in ((1.0, top), (-1.0, base)):
        rise = height - z
        u, gap = rise + drop, np.abs(rise)
        slant = np.sqrt(u * u + across2)
        potential += sign * (
            slant * slant * slant / 3
            + along * (u * slant + across2 * np.arcsinh(u / across)) / 2
            - gap * rise * (rise / 3 + r / 2)
        )
        edges += sign * (MEAN_RADIUS + height) ** 2 * (slant - gap)
    return 2 * np.pi * potential / r, 2 * np.pi * (edges - 2 * potential) / (r * r)


def cap_results(haversine: Any, z: Any, base: Any, top: Any, count: int = RESULTS) -> Any:
    """The first `count` results for a cap. In the sheet's own level, the attraction just above."""
    results = list(cap_field(haversine, z, base, top))
    if count > GEOID_POTENTIAL:
        results.append(cap_field(haversine, 0.0, base, top)[0])
    if count > SHEET_POTENTIAL:
        r = MEAN_RADIUS + z
        slant = np.sqrt(z * z + 4 * MEAN_RADIUS * r * haversine)
        scale = 2 * np.pi * condensed_mass(base, top, 0.0) / (MEAN_RADIUS * r)
        potential = scale * (slant - np.abs(z))
        slope = (z + 2 * MEAN_RADIUS * haversine) / slant - np.where(z < 0, -1.0, 1.0)
        results += [potential, potential / r - scale * slope, 2 * r * scale * np.sqrt(haversine)]
    return np.array(np.broadcast_arrays(*results))
