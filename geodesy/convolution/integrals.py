"""The integrals of Stokes, Hotine and Vening Meinesz, by exact FFT along parallels.

Haagmans, de Min and van Gelderen (1993). The sums equal the direct ones to a part in 10⁸. Rows are
padded so that nothing wraps round. Values are taken at the nodes; missing ones count as zero.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..constants import Array
from ..ellipsoid import GRS80, Ellipsoid
from ..grid import Bounds, Grid
from ..limits import check_grid
from ..messages import InputError, tr
from ..runner import checkpoint, run_chunks, slices, warn
from ..tiling import Window
from ._weights import EAST_SLOPE, NORTH_SLOPE, POTENTIAL, Weights
from .kernels import Kernel

_ALL = (slice(None), slice(None))


def disturbing_potential(
    grid: Grid,
    fields: Sequence[Array],
    kernel: Kernel,
    window: Window = _ALL,
    ellipsoid: Ellipsoid = GRS80,
    level: float = 0.0,
) -> list[Array]:
    """T = r / 4π ∫ K g dσ in `window`, for each field g on the nodes of `grid`, `level` m up.

    In m²/s², from m/s², and positive over positive gravity. What lies beyond the grid counts as
    zero, so give residuals. Heiskanen and Moritz (1967), section 2-16.
    """
    radius = ellipsoid.to_spherical(grid.latitudes[window[0], None], level)[1]
    return list(_convolve(Weights(grid, kernel, ellipsoid), fields, POTENTIAL, window) * radius)


def stokes_integral(
    gravity: Grid, kernel: Kernel | None = None, window: Window = _ALL, ellipsoid: Ellipsoid = GRS80
) -> Grid:
    """Geoid heights, in metres, from anomalies; or from disturbances with Hotine's kernel.

    The default is Stokes's own kernel, over the whole grid.
    """
    part = gravity.part(*window)
    (potential,) = disturbing_potential(
        gravity, [gravity.values], kernel or Kernel(), window, ellipsoid
    )
    return part.with_values(potential / ellipsoid.normal_gravity(part.latitudes[:, None]))


def vening_meinesz(
    gravity: Grid, kernel: Kernel | None = None, window: Window = _ALL, ellipsoid: Ellipsoid = GRS80
) -> tuple[Grid, Grid]:
    """The deflections ξ and η, in radians: minus the slopes of `stokes_integral`'s geoid.

    ξ is to the north and η to the east, from gravity in m/s² on one level. They are right for waves
    of four cells or more. Heiskanen and Moritz (1967), section 2-22.
    """
    part = gravity.part(*window)
    weights = Weights(gravity, kernel or Kernel(), ellipsoid)
    gamma = ellipsoid.normal_gravity(part.latitudes[:, None])
    xi, eta = (
        part.with_values(-_convolve(weights, [gravity.values], slope, window)[0] / gamma)
        for slope in (NORTH_SLOPE, EAST_SLOPE)
    )
    return xi, eta


def cap_leaves_grid(grid: Grid, cap: float, window: Window = _ALL) -> NDArray[np.bool_]:
    """For each node of `window`, whether its cap reaches beyond the grid's edges."""
    part, box = grid.part(*window), grid.bounds
    latitude, longitude = part.latitudes[:, None], part.longitudes
    leaves = np.zeros(part.shape, dtype=bool)
    leaves |= np.minimum(latitude + cap, math.pi / 2) > box.north + 1e-9
    leaves |= np.maximum(latitude - cap, -math.pi / 2) < box.south - 1e-9
    if not grid.periodic:
        gap = np.minimum(np.minimum(longitude - box.west, box.east - longitude), math.pi / 2)
        leaves |= np.arcsin(np.sin(gap) * np.cos(latitude)) < cap - 1e-9
    return leaves


def result_window(grid: Grid, extent: Bounds | None) -> Window:
    """The nodes in `extent`, or all. Warns if it reaches beyond the grid."""
    if extent is None:
        return slice(0, grid.shape[0]), slice(0, grid.shape[1])
    rows, columns = grid.window(extent)
    if rows.start == rows.stop or columns.start == columns.stop:
        raise InputError(
            tr("The extent holds no cell of the gravity raster. Check the extent and its CRS.")
        )
    box, found = extent.near(grid.bounds.central_longitude), grid.part(rows, columns).bounds
    short_north = max(found.south - box.south, box.north - found.north) / grid.latitude_step
    short_east = max(found.west - box.west, box.east - found.east) / grid.longitude_step
    if max(short_north, 0 if grid.periodic else short_east) > 1:
        warn(tr("The extent reaches beyond the gravity raster, and is cut to it."))
    return rows, columns


def warn_of_short_cap(grid: Grid, cap: float, window: Window) -> None:
    """Tell the user where the cap reaches beyond the grid, by more than a cell."""
    leaves = cap_leaves_grid(grid, cap - grid.latitude_step, window)
    if not leaves.any():
        return
    text = tr("The {cap:.3g}° cap runs off the gravity data for {share:.0f} % of the result.")
    text = text.format(cap=math.degrees(cap), share=max(100 * leaves.mean(), 1))
    if leaves.all():
        warn(text + " " + tr("It is least accurate near the data's edges."))
        return
    latitude, longitude = (np.degrees(part[~leaves]) for part in grid.part(*window).nodes())
    where = tr(
        "It is less accurate outside latitudes {south:.2f}° to {north:.2f}° and longitudes "
        "{west:.2f}° to {east:.2f}°."
    ).format(south=latitude.min(), north=latitude.max(), west=longitude.min(), east=longitude.max())
    warn(f"{text} {where}")


def _convolve(weights: Weights, fields: Sequence[Array], quantity: str, window: Window) -> Array:
    """1 / 4π times the weighted sum of each field, for the nodes of `window`."""
    from scipy import fft

    grid = weights.grid
    rows, columns = range(grid.shape[0])[window[0]], range(grid.shape[1])[window[1]]
    widest = max(weights.reach(row)[1] for row in rows)
    padding = max(widest - min(columns[0], grid.shape[1] - 1 - columns[-1]), 0)
    length = fft.next_fast_len(max(grid.shape[1] + padding, 2 * widest + 1), True)
    if grid.periodic:
        length = grid.shape[1]
    check_grid(grid.shape[0], length, 32 * len(fields))
    # Weights are even or odd along a parallel, so their spectrum is real or imaginary.
    odd = quantity == EAST_SLOPE
    spectra = fft.rfft(np.nan_to_num(np.asarray(fields)), length) * (1j if odd else 1)
    spectra = np.array([spectra.real, spectra.imag])
    result = np.empty((len(fields), len(rows), len(columns)))

    def convolve_rows(chunk: slice) -> None:
        for place in range(chunk.start, chunk.stop):
            checkpoint()
            near, side = weights.reach(rows[place])
            around = weights.around(rows[place], quantity)
            reversed_in_circle = np.zeros((len(around), length))
            reversed_in_circle[:, : side + 1] = around[:, side::-1]
            reversed_in_circle[:, length - side :] += around[:, :side:-1]
            spectrum = fft.rfft(reversed_in_circle)
            factors = np.ascontiguousarray(spectrum.imag if odd else spectrum.real)
            real, imaginary = np.einsum("rk,pfrk->pfk", factors, spectra[:, :, near])
            total = real + 1j * imaginary
            result[:, place] = fft.irfft(total, length)[:, : grid.shape[1]][:, window[1]]

    run_chunks(convolve_rows, slices(len(rows), 8))
    return result / (4 * math.pi)
