"""The zone round the point itself, over the bicubic surface through the DEM's nodes.

The plate, which is as high and as dense as the surface under the point, has a closed form and takes
the singularity. What the surface adds to it is bounded, and is summed on Gauss's rings.
"""

from __future__ import annotations

import functools
import math
from typing import Any

import numpy as np

from ..compiler import inline_formula, kernel
from ..constants import MEAN_RADIUS, Array
from ..ellipsoid import GRS80
from ..grid import Grid
from ..runner import checkpoint, slices
from ._columns import cubic_weights, smoothstep
from ._sums import (
    BASE,
    CHORD2,
    DENSITY,
    LANES,
    LISTED,
    SOLID_ANGLE,
    TOP,
    VARIANCE,
    Ring,
    add_columns,
    column_results,
    ring_weight,
)

# Each part of the zone: its outer radius as a share of the whole, rings, and azimuths.
Rules = tuple[tuple[float, int, int], ...]

_BATCH_SAMPLES = 30_000
_WHOLE = (-2.0, -1.0, 1e9, 2e9)


def near_sum(
    place: Grid, cells: Array, ring: Ring, rules: Rules, points: Array, count: int, whole: bool
) -> tuple[Array, Array]:
    """The first `count` results per G less the plate's, and each point's plate.

    The plate taken off fades like the zone; with `whole`, it is the entire cap out to `ring.end`.
    `points` has latitude, longitude, z, and the lift of the surface at the point.
    """
    latitude, longitude, z, lift = points
    across = GRS80.prime_vertical_radius(latitude) * np.cos(latitude)
    placed = np.array(
        [
            (latitude - place.south) / place.latitude_step,
            (longitude - place.west) / place.longitude_step,
            1 / (GRS80.meridian_radius(latitude) * place.latitude_step),
            1 / (across * place.longitude_step),
            np.sin(latitude) / across,
            z,
            lift,
        ]
    )
    sums, plates = np.zeros((len(z), count)), np.zeros((len(z), VARIANCE + 1))
    varies = np.array([np.ptp(cells[channel]) > 1e-7 for channel in (DENSITY, TOP, BASE)])
    samples, first = _samples(ring, rules, whole)
    _near_sum(np.ascontiguousarray(cells), varies, samples, first, placed, sums, plates)
    return sums.T, plates.T


@functools.lru_cache(16)
def _samples(ring: Ring, rules: Rules, whole: bool) -> tuple[Array, int]:
    """North, east, chord², solid angle and share of the lift; and how many are the plate's."""
    plate, surface, inner = [], [], 0.0
    for share, rings, azimuths in rules:
        outer = share * ring.end
        for index, (node, weight) in enumerate(zip(*np.polynomial.legendre.leggauss(rings))):
            chord = inner + (outer - inner) * (node + 1) / 2
            angle = math.pi * chord * (outer - inner) * weight / MEAN_RADIUS**2
            faded = angle * ring_weight(chord, ring)
            plate.append((0.0, 0.0, chord**2, -angle if whole else -faded, 1.0))
            lifted = 1 - smoothstep(chord / ring.fading)
            for azimuth in 2 * math.pi * (np.arange(azimuths) + index / 2) / azimuths:
                north, east = chord * math.cos(azimuth), chord * math.sin(azimuth)
                surface.append((north, east, chord**2, faded / azimuths, lifted))
        inner = outer
    return np.ascontiguousarray(np.transpose(plate + surface)), len(plate)


@inline_formula
def _position(north: Any, east: Any, point: Any) -> tuple[Any, Any]:
    """Row and column of an offset in metres; the meridians' convergence counts to first order."""
    row = point[0] + point[2] * (north - 0.5 * east * east * point[4])
    return row, point[1] + point[3] * east * (1.0 + north * point[4])


def _near_sum_arrays(
    cells: Array, varies: Any, samples: Array, first: int, points: Array, sums: Array, plates: Array
) -> None:
    flat, width = cells.reshape(len(cells), -1), cells.shape[2]
    north, east, chord2, angle, lifted = samples

    def bicubic(values: Array, corner: Any, down: Any, across: Any) -> Any:
        rows = (
            sum(weight * values[i * width + j :].take(corner) for j, weight in enumerate(across))
            for i in range(4)
        )
        return sum(weight * row for weight, row in zip(down, rows))

    for part in slices(points.shape[1], _BATCH_SAMPLES // samples.shape[1]):
        checkpoint()
        point = points[:, part, None]
        row, column = _position(north, east, point)
        row, column = np.clip(row, 1, cells.shape[1] - 2.001), np.clip(column, 1, width - 2.001)
        i, j = row.astype(np.intp), column.astype(np.intp)
        stencil = (i - 1) * width + j - 1, cubic_weights(row - i), cubic_weights(column - j)
        density, top, base = (
            bicubic(values, *stencil) if vary else np.full(row.shape, values[0])
            for values, vary in zip(flat, varies)
        )
        top += lifted * point[6]
        plates[part, :VARIANCE] = np.transpose([density[:, 0], top[:, 0], base[:, 0]])
        weight = density * angle
        for _, result, values in column_results(chord2, [point[5]], sums.shape[1], base, top):
            sums[part, result] = np.einsum("ij,ij->i", values, weight)


@kernel(_near_sum_arrays, relaxed=True)
def _near_sum(
    cells: Array, varies: Any, samples: Array, first: int, points: Array, sums: Array, plates: Array
) -> None:
    length, no_plate = samples.shape[1], np.zeros(VARIANCE + 1)
    listed, weights = np.zeros((LISTED, length + LANES)), np.empty((8, length))
    corners = np.empty((2, length), np.uint32)
    last_row, last_column = cells.shape[1] - 2.001, cells.shape[2] - 2.001
    for n in range(points.shape[1]):
        point = (points[0, n], points[1, n], points[2, n], points[3, n], points[4, n])
        for k in range(length):
            row, column = _position(samples[0, k], samples[1, k], point)
            row, column = min(max(row, 1.0), last_row), min(max(column, 1.0), last_column)
            i, j = np.int32(row), np.int32(column)
            corners[0, k], corners[1, k] = i - 1, j - 1
            weights[0, k], weights[1, k], weights[2, k], weights[3, k] = cubic_weights(row - i)
            weights[4, k], weights[5, k], weights[6, k], weights[7, k] = cubic_weights(column - j)
        for channel in range(VARIANCE):
            if varies[channel]:
                for k in range(first - 1, length):
                    total = 0.0
                    for down in range(4):
                        at, west, line = corners[0, k] + np.uint32(down), corners[1, k], 0.0
                        for across in range(4):
                            line += (
                                weights[4 + across, k]
                                * cells[channel, at, west + np.uint32(across)]
                            )
                        total += weights[down, k] * line
                    listed[channel, k] = total
                for k in range(first - 1):
                    listed[channel, k] = listed[channel, first - 1]
            else:
                for k in range(length):
                    listed[channel, k] = cells[channel, 0, 0]
        for k in range(length):
            listed[TOP, k] += samples[4, k] * points[6, n]
            listed[CHORD2, k], listed[SOLID_ANGLE, k] = samples[2, k], samples[3, k]
        for channel in range(VARIANCE):
            plates[n, channel] = listed[channel, 0]
        add_columns(listed, length, _WHOLE, points[5:6, n], no_plate, sums[n : n + 1])
