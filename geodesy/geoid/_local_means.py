"""Smooth local means of a grid, whose covariance follows exactly from any degree variances.

A region's own Fourier spectrum cannot show errors of 0.1 mGal below the model's last degree beside
20 mGal of signal just above it. The likelihood of these means can (Slepian 1978).
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev, legendre

from ..constants import Array
from ..grid import Grid, angular_distance

_OVERSAMPLING = 2.2
_RADIUS = 1.7  # spacings
_SHAPE = 8.1  # of Kaiser's window: its first zero then lies on the first alias
_MOST_PER_SIDE, _MOST_PATCHES_PER_SIDE = 18, 3
_MOST_GAPS = 0.05


@dataclass(frozen=True, eq=False)
class Patch:
    """`values` are the means. `_terms` holds each degree's covariance at a few distances.

    `_spread` interpolates from those to every distinct distance.
    """

    values: Array
    _terms: Array
    _spread: Array
    _which: Array

    def covariance(self, degree_variances: Array) -> Array:
        count = min(degree_variances.shape[-1], len(self._terms))
        return (degree_variances[..., :count] @ self._terms[:count] @ self._spread)[
            ..., self._which
        ]


def patches(grid: Grid, gaps: Array, degree: int) -> Iterator[Patch]:
    """A few patches of means, spread over the grid, that resolve waves up to `degree`."""
    spacing = math.pi / (_OVERSAMPLING * degree)
    radius = _RADIUS * spacing
    rows = _centres(grid.shape[0], radius / grid.latitude_step, spacing / grid.latitude_step)
    for some_rows in rows:
        cosines = np.cos(grid.latitudes[some_rows])
        if cosines.min() < 4 * radius:
            continue
        width = grid.longitude_step * np.array([cosines.min() - radius, cosines.mean()])
        for columns in _centres(grid.shape[1], radius / width[0], spacing / width[1]):
            values, missing = _means(grid, gaps, some_rows, columns, radius, radius / width[0])
            kept = missing < _MOST_GAPS
            if kept.any():
                places = np.array(list(product(some_rows, columns)))[kept].T
                latitude, longitude = grid.latitudes[places[0]], grid.longitudes[places[1]]
                yield Patch(values[kept], *_terms(latitude, longitude, radius))


def _centres(count: int, margin: float, step: float) -> list[Array]:
    """Runs of evenly spaced indices."""
    margin, step = int(margin), max(1, round(step))
    first = margin + (count - 1 - 2 * margin) % step // 2
    centres = np.arange(first, count - margin, step)
    runs = np.array_split(centres, math.ceil(len(centres) / _MOST_PER_SIDE)) if len(centres) else []
    picked = np.linspace(0, len(runs), min(len(runs), _MOST_PATCHES_PER_SIDE) * 2 + 1)[1::2]
    return [runs[int(index)] for index in picked]


def _window(share: Array) -> Array:
    from scipy.special import iv

    root = np.sqrt(np.maximum(1 - share**2, 0))
    return root**2 * iv(2, _SHAPE * root)


def _means(
    grid: Grid, gaps: Array, rows: Array, columns: Array, radius: float, across: float
) -> Array:
    """The means of the values and of the gaps, row by row."""
    up, side = int(radius / grid.latitude_step), int(across)
    shares = np.linspace(0, 1, 2001)
    table, offsets = _window(shares), grid.longitude_step * np.arange(-side, side + 1)
    means = []
    for row in rows:
        near = slice(row - up, row + up + 1)
        others = grid.latitudes[near, None]
        distance = angular_distance(grid.latitudes[row], 0.0, others, offsets)
        weights = np.interp(distance / radius, shares, table) * np.cos(others)
        weights /= weights.sum()
        for column in columns:
            block = near, slice(column - side, column + side + 1)
            means.append([np.vdot(weights, each[block]) for each in (grid.values, gaps)])
    return np.transpose(means)


def _terms(latitude: Array, longitude: Array, radius: float) -> tuple[Array, Array, Any]:
    from scipy.special import j0

    top = int(1.15 * 2 * math.pi * _RADIUS / radius)
    shares = (np.arange(64) + 0.5) / 64
    weights = _window(shares) * shares
    response = j0(np.outer(np.arange(top + 1) + 0.5, shares * radius)) @ weights / weights.sum()
    apart = angular_distance(latitude[:, None], longitude[:, None], latitude, longitude)
    distinct, which = np.unique(apart.round(11), return_inverse=True)
    # Over so short a range, the polynomials are fixed to rounding by a few Chebyshev nodes.
    count, widest = int(0.6 * top * distinct[-1]) + 16, max(np.sin(distinct[-1] / 2) ** 2, 1e-20)
    nodes = chebyshev.chebpts1(count)
    at_nodes = chebyshev.chebvander(nodes, count - 1) * np.where(np.arange(count), 2, 1) / count
    spread = (
        at_nodes @ chebyshev.chebvander(2 * np.sin(distinct / 2) ** 2 / widest - 1, count - 1).T
    )
    terms = legendre.legvander(1 - (nodes + 1) * widest, top).T * response[:, None] ** 2
    return terms, spread, which.reshape(apart.shape)
