"""Residual observations, and the matrices of their covariances."""

from __future__ import annotations

import copy
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..constants import MEAN_RADIUS, Array
from ..messages import InputError, tr
from .covariance import Covariance, _Tables

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

GROUND, AIR, SEA = range(3)
# Three points and their weights stand for a Gaussian filter (Gauss-Hermite).
_TAPS = ((0.0, 2 / 3), (3**0.5, 1 / 6), (-(3**0.5), 1 / 6))


def sites(latitude: Array, longitude: Array, rise: ArrayLike = 0.0) -> Array:
    """Rows x, y, z on the mean sphere, and the rise."""
    axial = MEAN_RADIUS * np.cos(latitude)
    parts = axial * np.cos(longitude), axial * np.sin(longitude), MEAN_RADIUS * np.sin(latitude)
    return np.stack(np.broadcast_arrays(*parts, rise), axis=-1)


@dataclass(frozen=True, eq=False)
class Observations:
    """Anomalies at stations, followed by slopes of the water, each at its midpoint.

    `sigma` is the stations' stated noise, and `roughness` that of the terrain around them, in
    m/s². A slope joins the two rows of `water` that its row of `ends` names.

    Each station has a `kind`, GROUND, AIR or SEA, and the number of its `survey`. Its row of `air`
    holds its altitude, and the standard deviation of the filter along its track as a vector.
    """

    sites: Array
    values: Array
    sigma: Array
    roughness: Array
    kind: Indices
    survey: Indices
    air: Array
    water: Array = field(default_factory=lambda: np.empty((0, 4)))
    ends: Indices = field(default_factory=lambda: np.empty((0, 2), np.intp))

    def __len__(self) -> int:
        return len(self.values)

    @property
    def stations(self) -> int:
        return len(self.sigma)

    @cached_property
    def latitude(self) -> Array:
        return np.arctan2(self.sites[:, 2], np.hypot(self.sites[:, 0], self.sites[:, 1]))

    @cached_property
    def longitude(self) -> Array:
        return np.arctan2(self.sites[:, 1], self.sites[:, 0])

    @cached_property
    def lengths(self) -> Array:
        return np.linalg.norm(self.water[self.ends[:, 1]] - self.water[self.ends[:, 0]], axis=1)

    @cached_property
    def diameter(self) -> float:
        """No two sites are farther apart."""
        return diameter(np.vstack([self.sites, self.water]))

    @cached_property
    def relief(self) -> float:
        return float(np.sqrt(np.mean(self.sites[:, 3] ** 2)))

    @cached_property
    def is_filtered(self) -> bool:
        return bool(self.air[:, 1:].any())

    def take(self, kept: Mask) -> Observations:
        stations, slopes = kept[: self.stations], kept[self.stations :]
        return Observations(
            self.sites[kept],
            self.values[kept],
            self.sigma[stations],
            self.roughness[stations],
            self.kind[stations],
            self.survey[stations],
            self.air[stations],
            self.water,
            self.ends[slopes],
        )


def diameter(places: Array) -> float:
    return max(float(np.linalg.norm(np.ptp(places[:, :3], axis=0))), 1.0)


class Noise(NamedTuple):
    """Standard deviations beyond those stated.

    Of a station (m/s²); of its terrain effect, as a share of the roughness; of a water height (m);
    and of the water's own slope over one kilometre, which adds up like a random walk. `air` and
    `sea` take the place of `station` for those kinds.
    """

    station: float = 0.0
    terrain: float = 0.0
    height: float = 0.0
    slope: float = 0.0
    air: float = 0.0
    sea: float = 0.0


class System:
    """Covariances of the observations picked by indices, stations before slopes."""

    def __init__(
        self, data: Observations, covariance: Covariance, noise: Noise, reach: float = 0.0
    ) -> None:
        self.data, self.covariance, self.noise = data, covariance, noise
        ceiling = float(np.max(data.air[:, 0], initial=0.0))
        reach = max(reach, data.diameter) + 4 * float(np.max(np.abs(data.air[:, 1:]), initial=0.0))
        self.tables = _Tables(covariance, reach, data.relief, bool(len(data.ends)), ceiling)

    def matrix(self, picked: Indices, guard: float = 0.0) -> Array:
        """Signal plus noise, with the share `guard` of the signal as further noise."""
        data, tables, noise = self.data, self.tables, self.noise
        stations, slopes = self._split(picked)
        land = data.sites[stations]
        matrix = self._among(stations)
        matrix.flat[:: len(land) + 1] += (
            data.sigma[stations] ** 2
            + guard * matrix.diagonal()
            + np.take([noise.station, noise.air, noise.sea], data.kind[stations]) ** 2
            + (noise.terrain * data.roughness[stations]) ** 2
        )
        if not len(slopes):
            return matrix
        water, ends, lengths = self._water(slopes)
        heights = tables.between(tables.heights, water, water)
        heights.flat[:: len(water) + 1] += noise.height**2 + guard / 100 * heights[0, 0]
        own = _slopes(np.ascontiguousarray(_slopes(heights, ends, lengths).T), ends, lengths)
        own.flat[:: len(own) + 1] += noise.slope**2 * 1000 / lengths + guard * own.diagonal()
        mixed = _slopes(tables.between(tables.mixed, water, land), ends, lengths)
        return np.block([[matrix, mixed.T], [mixed, own]])

    def towards(self, picked: Indices, targets: Array) -> Array:
        """With the anomaly at other sites, indexed [target, observation]."""
        stations, slopes = self._split(picked)
        land = self._from_ground(targets, stations)
        if not len(slopes):
            return land
        water, ends, lengths = self._water(slopes)
        mixed = _slopes(self.tables.between(self.tables.mixed, water, targets), ends, lengths)
        return np.hstack([land, mixed.T])

    def factor(self, picked: Indices) -> Array:
        """The lower Cholesky factor of the matrix, in Fortran order."""
        from scipy.linalg.lapack import dpotrf

        # The tables are good to about 1e-6, which exact and crowded data can come up against.
        for guard in 10.0 ** np.arange(-6, 3):
            factor, failed = dpotrf(self.matrix(picked, guard).T, lower=1, overwrite_a=1)
            if not failed:
                return factor
        raise InputError(tr("No covariance fits these observations. Check their positions."))

    def with_noise(self, noise: Noise) -> System:
        other = copy.copy(self)
        other.noise = noise
        return other

    def only(self, picked: Indices) -> System:
        """With no other observations, small enough to send to another machine. `picked` rises."""
        data, other = self.data, copy.copy(self)
        stations, slopes = self._split(picked)
        own: list[Any] = [data.sites[picked], data.values[picked]]
        own += [each[stations] for each in (data.sigma, data.roughness, data.kind, data.survey)]
        own += [data.air[stations], *self._water(slopes)[:2]]
        other.data = Observations(*own)
        return other

    def _among(self, stations: Indices) -> Array:
        up = self.data.air[stations, 0] > 0
        if not up.any():
            return self._from_ground(self.data.sites[stations], stations)
        matrix = np.empty((len(up), len(up)))
        matrix[~up] = self._from_ground(self.data.sites[stations[~up]], stations)
        matrix[np.ix_(up, ~up)] = matrix[np.ix_(~up, up)].T
        taps = self._taps(stations[up])
        half = sum(
            a * b / (1 + (i == j)) * self.tables.aloft(first, second)
            for i, (first, a) in enumerate(taps)
            for j, (second, b) in enumerate(taps[: i + 1])
        )
        matrix[np.ix_(up, up)] = half + np.transpose(half)
        return matrix

    def _from_ground(self, places: Array, stations: Indices) -> Array:
        tables, up = self.tables, self.data.air[stations, 0] > 0
        if not up.any():
            return tables.between(tables.anomalies, places, self.data.sites[stations])
        result = np.empty((len(places), len(up)))
        result[:, ~up] = tables.between(tables.anomalies, places, self.data.sites[stations[~up]])
        places = np.column_stack([places, np.zeros(len(places))])
        result[:, up] = sum(w * tables.aloft(places, tap) for tap, w in self._taps(stations[up]))
        return result

    def _taps(self, stations: Indices) -> list[tuple[Array, float]]:
        air = self.data.air[stations]
        middle = np.column_stack([self.data.sites[stations], air[:, 0]])
        if not self.data.is_filtered:
            return [(middle, 1.0)]
        smear = np.column_stack([air[:, 1:], np.zeros((len(air), 2))])
        return [(middle + shift * smear, weight) for shift, weight in _TAPS]

    def _split(self, picked: Indices) -> tuple[Indices, Indices]:
        count = np.count_nonzero(picked < self.data.stations)
        return picked[:count], picked[count:] - self.data.stations

    def _water(self, slopes: Indices) -> tuple[Array, Indices, Array]:
        used, ends = np.unique(self.data.ends[slopes].ravel(), return_inverse=True)
        return self.data.water[used], ends.reshape(-1, 2), self.data.lengths[slopes]


def _slopes(rows: Array, ends: Indices, lengths: Array) -> Array:
    result = rows[ends[:, 1]]
    result -= rows[ends[:, 0]]
    result /= lengths[:, None]
    return result
