"""The sum over one level of the pyramid: columns in a ring with soft edges round each point."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compiler import inline_formula, kernel
from ..constants import MEAN_RADIUS, Array
from ..ellipsoid import GRS80
from ..grid import Grid
from ..runner import checkpoint, slices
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

_BATCH_CELLS = 50_000


def ring_sum(
    place: Grid, cells: Array, ring: Ring, points: Array, plates: Array, count: int
) -> Array:
    """The first `count` results per G, less those of each point's plate, at each z in turn.

    `cells` has DENSITY to SKEW on the nodes of `place`; `plates` has DENSITY to VARIANCE, and
    `points` latitude, longitude and one or more z, for each point.
    """
    plates = plates.copy()
    plates[DENSITY, _are_empty(plates)] = 0.0
    limits = spans(place, ring, *points[:2])
    sums = np.zeros((len(points[2:]) * count, points.shape[1]))
    # Over the open sea there is nothing to sum.
    needed = (plates[DENSITY] != 0) | _hold_any(~_are_empty(cells), limits)
    if needed.any():
        found = _summed(
            place, cells, ring, points[:, needed], limits[:, needed], plates[:, needed], count
        )
        sums[:, needed] = found
    return sums


def _are_empty(columns: Array) -> Any:
    return (columns[TOP] == columns[BASE]) & (columns[VARIANCE] == 0)


def _hold_any(marked: Any, limits: Any) -> Any:
    """Whether each of the `spans` holds a marked cell."""
    if marked.all():
        return True
    counts = np.pad(marked.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
    south, north, west, east = limits
    return counts[north, east] + counts[south, west] > counts[north, west] + counts[south, east]


def _summed(
    place: Grid, cells: Array, ring: Ring, points: Array, limits: Any, plates: Array, count: int
) -> Array:
    latitude, longitude, *heights = points
    latitudes, half = place.latitudes, place.latitude_step / 2
    edges = np.clip([latitudes - half, latitudes + half], -np.pi / 2, np.pi / 2)
    scale = (GRS80.gaussian_radius(latitudes) / MEAN_RADIUS) ** 2
    area = scale * (np.sin(edges[1]) - np.sin(edges[0])) * place.longitude_step
    rows = np.array([*GRS80.meridian_plane(np.clip(latitudes, -np.pi / 2, np.pi / 2), 0.0), area])
    angles = (place.longitude_step / 2) * np.arange(place.shape[1])
    column = (longitude - place.west) / place.longitude_step
    turned = (place.longitude_step / 2) * column
    placed = [*GRS80.meridian_plane(latitude, 0.0), column, np.sin(turned), np.cos(turned)]
    sums = np.zeros((len(latitude), len(heights), count))
    _ring_sum(
        np.ascontiguousarray(cells),
        rows,
        np.array([2 * np.sin(angles), 2 * np.cos(angles)]),
        float(np.pi / place.longitude_step + 0.5),
        tuple(map(float, ring)),
        np.array(placed + heights),
        np.ascontiguousarray(limits),
        np.ascontiguousarray(plates.T),
        sums,
    )
    return sums.reshape(len(sums), -1).T


def spans(place: Grid, ring: Ring, latitude: Array, longitude: Array) -> Any:
    """The first and the stop row, then column, of the cells that each point's ring may hold."""
    width = np.sin(min(ring.angle, np.pi / 2)) / np.maximum(np.cos(latitude), 1e-12)
    over_pole = np.abs(latitude) + ring.angle >= np.pi / 2
    reach = np.where(over_pole, np.pi + place.longitude_step / 2, np.arcsin(np.minimum(width, 1)))
    limits = [
        np.clip(limit, 0, size)
        for centre, extent, step, size in (
            (latitude - place.south, ring.angle, place.latitude_step, place.shape[0]),
            (longitude - place.west, reach, place.longitude_step, place.shape[1]),
        )
        for limit in (np.ceil((centre - extent) / step), np.floor((centre + extent) / step) + 1)
    ]
    return np.array(limits, dtype=np.int64)


@inline_formula
def _meridian(sine: Any, cosine: Any, j: Any, half_turn: Any, point: Any) -> tuple[Any, Any]:
    """4 sin²(Δλ/2), and the share of a cell that lies within half a turn."""
    chord = sine * point[2] - cosine * point[1]
    return chord * chord, np.minimum(np.maximum(half_turn - np.abs(j - point[0]), 0.0), 1.0)


def _ring_sum_arrays(
    cells: Array,
    rows: Array,
    columns: Array,
    half_turn: float,
    ring: Any,
    points: Array,
    limits: Any,
    plates: Array,
    sums: Array,
) -> None:
    height, width = int(np.max(limits[1] - limits[0])), int(np.max(limits[3] - limits[2]))
    flat, count = cells.reshape(len(cells), -1), sums.shape[2]
    uniform = [np.ptp(channel) < 1e-7 for channel in flat]
    for part in slices(points.shape[1], _BATCH_CELLS // max(height * width, 1)):
        checkpoint()
        point = points[:, part, None]
        i, j = limits[0, part, None] + np.arange(height), limits[2, part, None] + np.arange(width)
        sine, cosine = columns.take(j, axis=1, mode="clip")
        east, share = _meridian(sine, cosine, j, half_turn, point[2:])
        east[j >= limits[3, part, None]] = np.inf
        row = rows.take(i, axis=1, mode="clip")
        north = (row[0] - point[0]) ** 2 + (row[1] - point[1]) ** 2
        north[i >= limits[1, part, None]] = np.inf
        chord2 = north[:, :, None] + (row[0] * point[0])[:, :, None] * east[:, None, :]
        used = (chord2 > ring[0] ** 2) & (chord2 < ring[3] ** 2)
        counts = np.count_nonzero(used.reshape(len(used), -1), axis=1)
        if not counts.any():
            continue
        owner = np.repeat(np.arange(part.start, part.stop), counts)
        chord2, z = chord2[used], [row.take(owner) for row in points[5:]]
        index = ((i * cells.shape[2])[:, :, None] + j[:, None, :])[used]
        density, top, base, variance, skew = (
            channel[0] if same else channel.take(index) for channel, same in zip(flat, uniform)
        )
        weight = ring_weight(np.sqrt(chord2), ring)
        weight *= (row[2][:, :, None] * share[:, None, :])[used]
        if plates[part, VARIANCE].any():
            variance = variance + plates[:, VARIANCE].take(owner)
        elif uniform[VARIANCE] and abs(variance) < 1e-6:
            variance = skew = None
        layers = [(weight * density, column_results(chord2, z, count, base, top, variance, skew))]
        if plates[part, DENSITY].any():
            plate = [row.take(owner) if np.ptp(row[part]) else row[part][0] for row in plates.T]
            rough = (plate[VARIANCE], 0.0) if np.any(plate[VARIANCE]) else ()
            results = column_results(chord2, z, count, plate[BASE], plate[TOP], *rough)
            layers.append((-weight * plate[DENSITY], results))
        starts = (np.cumsum(counts) - counts)[counts > 0]
        found = np.zeros((len(z), count, len(starts)))
        for weight, results in layers:
            for level, result, values in results:
                found[level, result] += np.add.reduceat(values * weight, starts)
        sums[part][counts > 0] += np.moveaxis(found, -1, 0)


@kernel(_ring_sum_arrays, relaxed=True)
def _ring_sum(
    cells: Array,
    rows: Array,
    columns: Array,
    half_turn: float,
    ring: Any,
    points: Array,
    limits: Any,
    plates: Array,
    sums: Array,
) -> None:
    most = 0
    for n in range(points.shape[1]):
        most = max(most, (limits[1, n] - limits[0, n]) * (limits[3, n] - limits[2, n]))
    listed, meridians = np.empty((LISTED, most + LANES)), np.empty((2, cells.shape[2]))
    nearest, farthest = ring[0] * ring[0], ring[3] * ring[3]
    for n in range(points.shape[1]):
        # Unsigned indices spare the check for negative ones, which costs a third of the time.
        west, east = np.uint64(limits[2, n]), np.uint64(limits[3, n])
        point = (points[2, n], points[3, n], points[4, n])
        for j in range(west, east):
            meridians[0, j], meridians[1, j] = _meridian(
                columns[0, j], columns[1, j], np.int64(j), half_turn, point
            )
        length = np.uint64(0)
        for i in range(np.uint64(limits[0, n]), np.uint64(limits[1, n])):
            north = (rows[0, i] - points[0, n]) ** 2 + (rows[1, i] - points[1, n]) ** 2
            across, area = rows[0, i] * points[0, n], rows[2, i]
            for j in range(west, east):
                chord2 = north + across * meridians[0, j]
                if nearest < chord2 < farthest:
                    for channel in range(CHORD2):
                        listed[channel, length] = cells[channel, i, j]
                    listed[CHORD2, length] = chord2
                    listed[SOLID_ANGLE, length] = area * meridians[1, j]
                    length += np.uint64(1)
        add_columns(listed, np.int64(length), ring, points[5:, n], plates[n], sums[n])
