"""Grids that are too large for memory: their tiles, and arrays kept on disk between passes."""

from __future__ import annotations

import math
import tempfile
import weakref
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, TypeVar

import numpy as np

from .constants import Array
from .grid import Grid
from .messages import tr
from .runner import allowed_memory, note, stage

Window = tuple[slice, slice]
Part = TypeVar("Part")
Item = TypeVar("Item")

_BESIDE_THE_GRIDS = 0.6e9  # bytes: QGIS, numba and a model of degree 2190
_LEAST_SIDE = 96
_ALIGNMENT = 32  # gaps are filled from nested blocks, which must be the same in every tile


def cells_in_memory(bytes_per_cell: float, held: float = 0.0) -> float:
    """How many cells the allowed memory has room for, beside `held` bytes."""
    return max((allowed_memory() - _BESIDE_THE_GRIDS - held) / bytes_per_cell, _LEAST_SIDE**2)


def tell_if_over(needed: float) -> None:
    """For the bytes that no tiling saves."""
    needed += _BESIDE_THE_GRIDS
    if needed > max(allowed_memory(), 2 * _BESIDE_THE_GRIDS):
        text = tr("Even in tiles this grid needs {needed:.1f} GB of memory, more than is allowed.")
        note(text.format(needed=needed / 1e9))


def whole(grid: Grid) -> Window:
    return slice(0, grid.shape[0]), slice(0, grid.shape[1])


def within(window: Window, outer: Window) -> Window:
    """Where `window` lies in an array that covers `outer`."""
    rows, columns = (slice(a.start - b.start, a.stop - b.start) for a, b in zip(window, outer))
    return rows, columns


def common(first: Window, second: Window) -> Window | None:
    rows, columns = (
        slice(max(a.start, b.start), min(a.stop, b.stop)) for a, b in zip(first, second)
    )
    return (rows, columns) if rows.start < rows.stop and columns.start < columns.stop else None


def grown(window: Window, margins: Sequence[int], limits: Window) -> Window:
    rows, columns = (
        slice(max(part.start - margin, limit.start), min(part.stop + margin, limit.stop))
        for part, margin, limit in zip(window, margins, limits)
    )
    return rows, columns


@dataclass(frozen=True)
class Tile:
    """The `core`s fill a window exactly. `outer` is the core with its margin, in the same grid."""

    core: Window
    outer: Window

    @property
    def inner(self) -> Window:
        """The core, in an array that covers `outer`."""
        return within(self.core, self.outer)


def tiles(grid: Grid, window: Window, margin: float, most_cells: float) -> list[Tile]:
    """Tiles of about `most_cells`, with all nodes within the angle `margin` of their cores.

    They are larger if the margin leaves no room. On a grid that goes round the Earth, or near a
    pole, they have whole rows.
    """

    def margins(rows: slice) -> tuple[int, int]:
        poleward = float(np.abs(grid.latitudes[rows]).max())
        across = grid.shape[1]
        if not grid.periodic and poleward + margin < math.pi / 2:
            across = math.ceil(
                math.asin(math.sin(margin) / math.cos(poleward)) / grid.longitude_step
            )
        return math.ceil(margin / grid.latitude_step), across

    spare = _ALIGNMENT if margin else 0
    up, across = margins(window[0])
    width = min(max(math.sqrt(most_cells), 2 * across + _LEAST_SIDE), grid.shape[1])
    found = []
    for rows in _cut(window[0], most_cells / width - 2 * up - spare):
        up, across = margins(rows)
        height = min(rows.stop - rows.start + 2 * up + spare, grid.shape[0])
        side = most_cells / height - 2 * across - spare
        is_whole = across >= grid.shape[1] or most_cells >= height * grid.shape[1]
        for columns in [window[1]] if is_whole else _cut(window[1], side):
            down, along = (
                slice(part.start - part.start % max(spare, 1), part.stop)
                for part in grown((rows, columns), (up, across), whole(grid))
            )
            found.append(Tile((rows, columns), (down, along)))
    return found


def _cut(part: slice, longest: float) -> list[slice]:
    count = math.ceil((part.stop - part.start) / max(longest, _LEAST_SIDE))
    edges = np.linspace(part.start, part.stop, count + 1).round().astype(int).tolist()
    return [slice(*ends) for ends in zip(edges, edges[1:])]


def in_turn(work: Callable[[Part], Item], parts: Sequence[Part]) -> list[Item]:
    """One part after the other, so that only one is in memory, each with its share of progress."""
    results = []
    for index, part in enumerate(parts):
        with stage(index / len(parts), (index + 1) / len(parts)):
            results.append(work(part))
    return results


class Scratch:
    """Named arrays of one shape, in single precision, in temporary files that go with it."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self._width = shape[1]
        self._files: dict[object, IO[bytes]] = {}
        weakref.finalize(self, _close, self._files)

    def write(self, name: object, window: Window, values: Array) -> None:
        if name not in self._files:
            self._files[name] = tempfile.TemporaryFile(prefix="plumbline-")  # noqa: SIM115
        for file, row in zip(self._rows(name, window), values.astype(np.float32)):
            file.write(row.tobytes())

    def read(self, name: object, window: Window) -> Array:
        """All of `window` must have been written."""
        values = np.empty([part.stop - part.start for part in window])
        for file, row in zip(self._rows(name, window), values):
            row[:] = np.frombuffer(file.read(4 * len(row)), np.float32)
        return values

    def _rows(self, name: object, window: Window) -> Iterator[IO[bytes]]:
        file = self._files[name]
        for row in range(window[0].start, window[0].stop):
            file.seek(4 * (row * self._width + window[1].start))
            yield file


def _close(files: dict[object, IO[bytes]]) -> None:
    for file in files.values():
        file.close()
