"""The anomalous field of a global model: its potential less the ellipsoid's normal potential.

field = AnomalousField.of(model, GRS80).band(2, 360)
potential, anomaly = field.on_grid(grid, heights, [Quantity.POTENTIAL, Quantity.ANOMALY])
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..constants import Array
from ..ellipsoid import GRS80, Ellipsoid
from ..grid import Grid
from ..runner import run_chunks, slices, stage
from . import _synthesis
from ._series import Series, Term
from .model import GravityModel

_NORMAL_DEGREE = 20
_PLACES_PER_CHUNK = 16384


class Quantity(Enum):
    """Functionals of T, in SI units. Up is the ellipsoid's normal; γ is taken at the point."""

    POTENTIAL = auto()  # T
    HEIGHT_ANOMALY = auto()  # T / γ
    DISTURBANCE = auto()  # -∂T/∂h
    ANOMALY = auto()  # -∂T/∂h + (∂γ/∂h) T / γ
    SPHERICAL_DISTURBANCE = auto()  # -∂T/∂r
    SPHERICAL_ANOMALY = auto()  # -∂T/∂r - 2T / r
    DISTURBANCE_GRADIENT = auto()  # ∂/∂r of the spherical disturbance
    ANOMALY_GRADIENT = auto()  # ∂/∂r of the spherical anomaly
    NORTH = auto()  # ∂T/∂north
    EAST = auto()  # ∂T/∂east
    XI = auto()  # -(∂T/∂north) / γ, from the normal plumb line
    ETA = auto()  # -(∂T/∂east) / γ
    NORTH_NORTH = auto()  # second derivatives of T
    EAST_EAST = auto()
    UP_UP = auto()
    NORTH_EAST = auto()
    NORTH_UP = auto()
    EAST_UP = auto()


# Each is Σ (n + shifts[0]) (n + shifts[1]) ... T(n) / r^len(shifts), with a sign.
_RADIAL = {
    Quantity.POTENTIAL: (1, ()),
    Quantity.SPHERICAL_DISTURBANCE: (1, (1,)),
    Quantity.SPHERICAL_ANOMALY: (1, (-1,)),
    Quantity.DISTURBANCE_GRADIENT: (-1, (1, 2)),
    Quantity.ANOMALY_GRADIENT: (-1, (-1, 2)),
}
_TENSOR = {
    Quantity.NORTH_NORTH: (0, 0),
    Quantity.EAST_EAST: (1, 1),
    Quantity.UP_UP: (2, 2),
    Quantity.NORTH_EAST: (0, 1),
    Quantity.NORTH_UP: (0, 2),
    Quantity.EAST_UP: (1, 2),
}
_FIRST = ("x", "y", "z")
_SECOND = ("xx", "xy", "zx", "zy", "zz")


@dataclass(frozen=True, eq=False)
class AnomalousField:
    """T = Σ weights[n] T(n). `model` holds the coefficients of T, in its own GM and radius.

    Coordinates are geodetic, in radians, and heights are ellipsoidal. A NaN among them gives NaN.
    """

    model: GravityModel
    ellipsoid: Ellipsoid
    weights: Array

    @classmethod
    def of(cls, model: GravityModel, ellipsoid: Ellipsoid = GRS80) -> AnomalousField:
        """Every degree of the model, the zero-degree term too: `band(1)` drops that."""
        cosine = model.cosine.copy()
        for degree in range(0, min(model.max_degree, _NORMAL_DEGREE) + 1, 2):
            rescale = ellipsoid.gm / model.gm * (ellipsoid.semimajor_axis / model.radius) ** degree
            cosine[degree, 0] -= ellipsoid.zonal_coefficient(degree) * rescale
        return cls(replace(model, cosine=cosine), ellipsoid, np.ones(model.max_degree + 1))

    @property
    def max_degree(self) -> int:
        return self.model.max_degree

    @property
    def excess_gm(self) -> float:
        """The zero-degree term of T is this, divided by r."""
        return float(self.model.gm * self.model.cosine[0, 0] * self.weights[0])

    def weighted(self, weights: ArrayLike) -> AnomalousField:
        """Each degree n times `weights[n]`. Degrees beyond the last weight are dropped."""
        factors = np.asarray(weights, dtype=float)[: self.max_degree + 1]
        return AnomalousField(
            self.model.truncated(len(factors) - 1),
            self.ellipsoid,
            self.weights[: len(factors)] * factors,
        )

    def band(self, lowest: int, highest: int | None = None) -> AnomalousField:
        """Only the degrees from `lowest` to `highest`, both included."""
        highest = self.max_degree if highest is None else min(highest, self.max_degree)
        return self.weighted(np.arange(highest + 1) >= lowest)

    def degree_variances(self, radius: float | None = None) -> Array:
        """The mean square of each T(n), in m⁴/s⁴, on a sphere: the model's own by default.

        Times ((n - 1) / radius)² they are those of the anomaly.
        """
        power = sum(np.einsum("nm,nm->n", c, c) for c in (self.model.cosine, self.model.sine))
        return power * self._scale(radius) ** 2

    def error_degree_variances(self, radius: float | None = None) -> Array | None:
        """The same for the model's stated errors, if it has any."""
        errors = self.model.error_variances
        return None if errors is None else errors * self._scale(radius) ** 2

    def on_grid(
        self, grid: Grid, heights: ArrayLike, quantities: Sequence[Quantity]
    ) -> list[Array]:
        """An array for each quantity, at the grid's nodes. `heights` is one, or one a node."""
        heights = np.broadcast_to(np.asarray(heights, dtype=float), grid.shape)
        known = np.isfinite(heights)
        if not known.any():
            return [np.full(grid.shape, np.nan) for _ in quantities]
        filled = heights if known.all() else np.where(known, heights, heights[known].min())
        names, series = self._series(quantities)
        with stage(0.1, 0.9):
            sums = _synthesis.on_grid(
                series, self.ellipsoid, grid.latitudes, grid.longitudes, filled
            )
        results = np.empty((len(quantities), *grid.shape))

        def finish(rows: slice) -> None:
            terms = dict(zip(names, sums[:, rows]))
            local = _Local(self, terms, grid.latitudes[rows, None], grid.longitudes, filled[rows])
            for result, quantity in zip(results, quantities):
                result[rows] = np.where(known[rows], local.value(quantity), np.nan)

        with stage(0.9, 1.0):
            run_chunks(finish, slices(grid.shape[0], _PLACES_PER_CHUNK // grid.shape[1]))
        return list(results)

    def at_points(
        self,
        latitude: ArrayLike,
        longitude: ArrayLike,
        height: ArrayLike,
        quantities: Sequence[Quantity],
    ) -> list[Array]:
        """An array for each quantity, in the shape that the coordinates broadcast to."""
        places = np.array(np.broadcast_arrays(latitude, longitude, height), dtype=float)
        known = np.isfinite(places).all(axis=0)
        results = np.full((len(quantities), *known.shape), np.nan)
        if known.any():
            names, series = self._series(quantities)
            with stage(0.1, 1.0):
                sums = _synthesis.at_points(series, self.ellipsoid, *places[:, known])
            local = _Local(self, dict(zip(names, sums)), *places[:, known])
            results[:, known] = [local.value(quantity) for quantity in quantities]
        return list(results)

    def _scale(self, radius: float | None) -> Array:
        radius = radius or self.model.radius
        ratio = (self.model.radius / radius) ** np.arange(self.max_degree + 1)
        return self.model.gm / radius * ratio * self.weights

    def _series(self, quantities: Sequence[Quantity]) -> tuple[list[Quantity | str], Series]:
        weights = self.weights * self.model.gm / self.model.radius
        degrees = np.arange(len(weights))
        terms: dict[Quantity | str, Term] = {}
        for quantity in quantities:
            if quantity in _RADIAL:
                sign, shifts = _RADIAL[quantity]
                factors = np.prod([degrees + shift for shift in shifts], axis=0)
                terms[quantity] = Term(sign * factors * weights)
            elif quantity is not Quantity.HEIGHT_ANOMALY:
                for axes in _SECOND if quantity in _TENSOR else _FIRST:
                    terms[axes] = Term(weights / self.model.radius ** len(axes), axes)
            if quantity in (Quantity.HEIGHT_ANOMALY, Quantity.ANOMALY):
                terms[Quantity.POTENTIAL] = Term(weights)
        with stage(0.0, 0.1):
            return list(terms), Series(self.model, list(terms.values()))


@dataclass
class _Local:
    """Turns the summed series into quantities in the local frame."""

    field: AnomalousField
    sums: dict[Quantity | str, Array]
    latitude: Array
    longitude: Array
    height: Array

    def value(self, quantity: Quantity) -> Array:
        ellipsoid = self.field.ellipsoid
        if quantity is Quantity.POTENTIAL:
            return self.sums[quantity]
        if quantity in _RADIAL:
            radius = np.hypot(*ellipsoid.meridian_plane(self.latitude, self.height))
            return self.sums[quantity] / radius ** len(_RADIAL[quantity][1])
        if quantity in _TENSOR:
            return self._second(*_TENSOR[quantity])
        if quantity is Quantity.HEIGHT_ANOMALY:
            return self.sums[Quantity.POTENTIAL] / self._gravity
        if quantity is Quantity.DISTURBANCE:
            return -self._first(2)
        if quantity is Quantity.ANOMALY:
            gradient = ellipsoid._gradient_of(self._gravity, self.latitude, self.height)
            return gradient * self.value(Quantity.HEIGHT_ANOMALY) - self._first(2)
        slope = self._first(0 if quantity in (Quantity.NORTH, Quantity.XI) else 1)
        return slope if quantity in (Quantity.NORTH, Quantity.EAST) else -slope / self._gravity

    @cached_property
    def _gravity(self) -> Array:
        return self.field.ellipsoid.normal_gravity(self.latitude, self.height)

    def _direction(self, axis: int) -> tuple[Array, Array, Array]:
        """The unit vector to the north (0), east (1) or up (2)."""
        sine, cosine = np.sin(self.latitude), np.cos(self.latitude)
        x, y = np.cos(self.longitude), np.sin(self.longitude)
        if axis == 1:
            return -y, x, np.zeros_like(x)
        return (cosine * x, cosine * y, sine) if axis else (-sine * x, -sine * y, cosine)

    def _first(self, axis: int) -> Array:
        x, y, z = self._direction(axis)
        return x * self.sums["x"] + y * self.sums["y"] + z * self.sums["z"]

    def _second(self, axis: int, other: int) -> Array:
        (x, y, z), (u, v, w) = self._direction(axis), self._direction(other)
        xx, xy, zx, zy, zz = (self.sums[axes] for axes in _SECOND)
        diagonal = xx * (x * u - y * v) + zz * (z * w - y * v)
        return diagonal + xy * (x * v + y * u) + zx * (x * w + z * u) + zy * (y * w + z * v)
