"""What each cell around a computation point weighs in a Stokes-like integral.

The singular part 2/ψ is split as Ewald did. Its smooth share is sampled at the nodes, which is
exact for it. The rest, a few cells wide, gets the weights that reproduce its spectrum, so the sum
is right for every wave the grid can hold, however oblong the cells.
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..constants import Array
from ..ellipsoid import Ellipsoid
from ..grid import Grid
from .kernels import Kernel

POTENTIAL, NORTH_SLOPE, EAST_SLOPE = "potential", "north_slope", "east_slope"

_SPLIT_WIDTH = 1.5  # cells
_INNER_REACH = 8  # cells
_LOGARITHM_DISTANCE = 0.27  # cells: where ln ψ equals its mean effect on the central node


class Weights:
    """The grid is mapped to the unit sphere by geocentric latitude, which keeps its angles."""

    def __init__(self, grid: Grid, kernel: Kernel, ellipsoid: Ellipsoid) -> None:
        self.grid, self.kernel = grid, kernel
        half = grid.latitude_step / 2
        south, centre, north = (
            ellipsoid.to_spherical(np.clip(grid.latitudes + shift, -math.pi / 2, math.pi / 2), 0)[0]
            for shift in (-half, 0, half)
        )
        self.latitudes = centre
        self.areas = (np.sin(north) - np.sin(south)) * grid.longitude_step
        self.heights = np.where(north - south > 1.9 * half, north - south, 2 * half)

    def reach(self, row: int) -> tuple[slice, int]:
        """The rows that count for a point in `row`, and the columns to either side of it."""
        radius = max(self.kernel.cap, _INNER_REACH * max(self._cell(row))) + self.heights[row]
        latitude = self.latitudes[row]
        first, last = np.searchsorted(self.latitudes, [latitude - radius, latitude + radius])
        angle = math.pi
        if abs(latitude) + radius < math.pi / 2:
            angle = math.asin(math.sin(radius) / math.cos(latitude))
        count = self.grid.shape[1]
        most = count // 2 if self.grid.periodic else count - 1
        if not self.grid.periodic and count * self.grid.longitude_step + angle > 2 * math.pi:
            return slice(first, last), most  # the cap reaches across the gap to the far edge
        return slice(first, last), min(math.ceil(angle / self.grid.longitude_step), most)

    def around(self, row: int, quantity: str) -> Array:
        """Weights for the rows of `reach`, and for its columns from west to east."""
        rows, columns = self.reach(row)
        latitude, others = self.latitudes[row], self.latitudes[rows, None]
        longitude = self.grid.longitude_step * np.arange(columns + 1)
        half = math.cos(latitude) * np.cos(others) * np.sin(longitude / 2) ** 2
        half += np.sin((others - latitude) / 2) ** 2
        np.sqrt(half, out=half)  # sin(ψ / 2)
        height, width = self._cell(row)
        split = _SPLIT_WIDTH * max(height, width)
        cap = self.kernel.cap if self.kernel.cap < math.pi else math.inf
        if quantity == POTENTIAL:
            values = self._tabulated(half)
            # Near the point, the rim and the antipode, the table does not serve.
            outer = half > _half_chord(min(cap - height / 2, 0.9 * math.pi))
            values[outer] = 0.0
            outer &= half < _half_chord(cap + height / 2) + 1e-12
            exact = np.flatnonzero(outer | (half < _half_chord(5 * split)))
            values.put(exact, self._exact(half.take(exact), cap, (height, width), quantity))
        else:
            values = self._exact(half, cap, (height, width), quantity)
            east = np.cos(others) * np.sin(longitude)
            north = math.cos(latitude) * np.sin(others)
            north = north - math.sin(latitude) * np.cos(others) * np.cos(longitude)
            toward = north if quantity == NORTH_SLOPE else east
            values *= -toward / np.maximum(np.hypot(north, east), 1e-300)
        values *= self.areas[rows, None]
        if self.grid.periodic and 2 * columns == self.grid.shape[1]:
            values[:, -1] /= 2  # the opposite meridian is reached from both sides
        mirrored = values[:, :0:-1]
        weights = np.hstack([-mirrored if quantity == EAST_SLOPE else mirrored, values])
        self._add_inner_zone(weights, row - rows.start, (height, width), split, quantity)
        return weights

    def _exact(self, half: Array, cap: float, cell: tuple[float, float], quantity: str) -> Array:
        """The kernel, or its derivative, less its sharp part, and cut off at the cap."""
        from scipy.special import erfc

        (height, width), split = cell, _SPLIT_WIDTH * max(cell)
        distance = 2 * np.arcsin(np.minimum(half, 1))
        share = np.clip((cap - distance) / height + 0.5, 0, 1)
        central = distance < 1e-3 * width
        distance[central] = _LOGARITHM_DISTANCE * math.sqrt(height * width)
        inside, near = share > 0, distance < 5 * split
        values, psi = np.zeros(distance.shape), distance[near]
        if quantity == POTENTIAL:
            values[inside] = share[inside] * self.kernel(distance[inside])
            sharp = 2 * erfc(psi / split) / psi
            at_centre = 2 / psi - 4 / (split * math.sqrt(math.pi))
            values[near] -= np.where(central[near], at_centre, sharp)
        else:
            values[inside] = share[inside] * self.kernel.derivative(distance[inside])
            bell = 4 * np.exp(-((psi / split) ** 2)) / (split * math.sqrt(math.pi))
            values[near] += (2 * erfc(psi / split) / psi + bell) / psi
            values[central] = 0
        return values

    def _tabulated(self, half: Array) -> Array:
        """The kernel from a table of its product with sin(ψ / 2), good to a part in 10⁸."""
        scale, table, steps = self._table
        place = half * scale
        entry = place.astype(np.intp)
        place -= entry
        place *= steps.take(entry, mode="clip")
        place += table.take(entry, mode="clip")
        place /= np.maximum(half, 1e-30)
        return place

    @cached_property
    def _table(self) -> tuple[float, Array, Array]:
        box = self.grid.bounds
        reach = min(self.kernel.cap, box.north - box.south + box.east - box.west)
        count = int(np.clip(200 * reach / self.heights.min(), 1 << 14, 1 << 20))
        half = np.linspace(0, _half_chord(reach), count + 1)
        table = np.append(1.0, half[1:] * self.kernel(2 * np.arcsin(half[1:])))
        return count / half[-1], table, np.diff(table, append=table[-1])

    def _cell(self, row: int) -> tuple[float, float]:
        return float(self.heights[row]), float(self.areas[row] / self.heights[row])

    def _add_inner_zone(
        self, weights: Array, centre: int, cell: tuple[float, float], split: float, quantity: str
    ) -> None:
        from scipy.special import erf

        columns = weights.shape[1] // 2
        up = math.ceil(_INNER_REACH * max(cell) / cell[0])
        across = math.ceil(_INNER_REACH * max(cell) / cell[1])
        across = min(across, columns if self.grid.periodic else 4096)
        north = 2 * math.pi * np.fft.fftfreq(2 * up + 1, cell[0])[:, None]
        east = 2 * math.pi * np.fft.fftfreq(2 * across + 1, cell[1])
        wavenumber = np.maximum(np.hypot(north, east), 1e-9 / split)
        spectrum = 4 * math.pi * erf(wavenumber * split / 2) / wavenumber
        if quantity != POTENTIAL:
            along, step = (north, cell[0]) if quantity == NORTH_SLOPE else (east, cell[1])
            # Led to zero at the Nyquist wave, where an odd spectrum would otherwise jump.
            spectrum = -1j * along * (1 - (along * step / math.pi) ** 6) * spectrum
        stencil = np.fft.fftshift(np.fft.ifft2(spectrum).real)
        below, above = min(up, centre), min(up, len(weights) - 1 - centre)
        side = min(across, columns)
        weights[centre - below : centre + above + 1, columns - side : columns + side + 1] += (
            stencil[up - below : up + above + 1, across - side : across + side + 1]
        )


def _half_chord(angle: float) -> float:
    return math.sin(min(angle, math.pi) / 2)
