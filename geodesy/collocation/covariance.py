"""Covariance functions of gravity anomalies, and of what follows from them.

A model is a set of degree variances. Its Legendre series are summed as Hankel transforms, by
Hilb's formula P(n, cos ψ) ≈ √(ψ / sin ψ) J0((n + ½) ψ), so that any depth costs the same.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..choices import Named, settle
from ..compiler import kernel
from ..constants import MEAN_RADIUS, Array
from ..harmonics.variances import tscherning_rapp_shape
from ._aloft import LEVELS, look_up_aloft


class CovarianceKind(Named):
    """The family of covariance functions."""

    TSCHERNING_RAPP = "Tscherning-Rapp"
    MARKOV = "second-order Markov"


TSCHERNING_RAPP, MARKOV = CovarianceKind

_SAMPLES = 8192
_LOG_STEP = np.log(1e14) / (_SAMPLES - 1)
_DEGREES = 1e-2 * np.exp(_LOG_STEP * np.arange(_SAMPLES))  # n + ½
_ENTRIES, _ENTRIES_ALOFT = 16384, 2048
_STRIDE = 4
_EDGE = 0.05  # relative width of the step at the model's last degree
_GRAVITY = 9.8
_FLAT = 3e-4  # of the length: any nearer, the function is level and its transform only rings


@dataclass(frozen=True, eq=False)
class Covariance:
    """Of anomalies, with the standard deviation `signal` in m/s².

    TSCHERNING_RAPP: model 4 above `degree`, with the Bjerhammar sphere `length` metres deep. The
    lower degrees hold the share `low` of the variance: half of it evenly, and half like the
    global model's error degree variances, `errors`, if it has any.

    MARKOV: signal² (1 + s / length) exp(−s / length), at the distance s.
    """

    kind: str
    signal: float
    length: float
    degree: int = 2
    low: float = 0.0
    errors: Array | None = None

    def __post_init__(self) -> None:
        settle(self, kind=CovarianceKind)

    def at(self, distance: ArrayLike) -> Array:
        """The covariance of anomalies so many metres apart."""
        angle = np.maximum(distance, _FLAT * self.length) / MEAN_RADIUS
        return _legendre_sums(self._degree_variances()[None], angle)[..., 0]

    def _degree_variances(self) -> Array:
        n = _DEGREES - 0.5
        fade = -np.expm1(-((_DEGREES / 3) ** 4))
        ratio = _DEGREES * self.length / MEAN_RADIUS
        if self.kind == MARKOV:
            return self.signal**2 * _unit(fade * ratio * (1 + ratio**2) ** -2.5)
        step = (1 + np.tanh(np.log(_DEGREES / (self.degree + 1)) / _EDGE)) / 2
        damping = np.exp(-2 * np.maximum(ratio - self.degree * self.length / MEAN_RADIUS / 2, 0))
        high = _unit(step * fade * tscherning_rapp_shape(np.maximum(n, 3)) * damping)
        low = _unit((1 - step) * fade)
        if self.errors is not None and np.any(self.errors[3:] > 0):
            stated = np.interp(n, np.arange(3, len(self.errors)), self.errors[3:])
            low = (low + _unit((1 - step) * fade * stated)) / 2
        return self.signal**2 * ((1 - self.low) * high + self.low * low)


class _Tables:
    """Covariances between sites up to `reach` metres apart.

    A site is a row x, y, z, rise: its place on the mean sphere, and for a station its height over
    the surface on which the covariance holds. An anomaly is taken as linear in the rise, which is
    typically `relief`. A site on water observes the height anomaly.
    """

    def __init__(
        self, covariance: Covariance, reach: float, relief: float, water: bool, ceiling: float = 0.0
    ) -> None:
        def spaced(entries: int) -> tuple[float, Array]:
            scale = (entries - 2) ** 2 / reach
            chords = np.maximum(np.arange(entries) ** 2 / scale, _FLAT * covariance.length)
            return scale, 2 * np.arcsin(np.minimum(chords / (2 * MEAN_RADIUS), 1.0))

        self._scale, angles = spaced(_ENTRIES)
        variances = covariance._degree_variances()
        if ceiling:  # its table samples the spectrum, which must be smooth between the samples
            variances = _smoothed(variances, _STRIDE)
        # Waves shorter than the relief are damped, since they are far from linear across it.
        upward = -1 / (MEAN_RADIUS / (_DEGREES + 1.5) + relief)
        # Waves far longer than the area would be huge constants, in whose rounding slopes drown.
        to_height = MEAN_RADIUS / _GRAVITY / np.maximum(_DEGREES - 1.5, max(2, MEAN_RADIUS / reach))
        factors = [np.ones(_SAMPLES), *([upward, upward**2] if relief else [])]
        factors += [to_height, to_height**2] if water else []
        sums = _legendre_sums(variances * np.array(factors), angles)
        self.anomalies = np.ascontiguousarray(sums[:, : 3 if relief else 1])
        self.mixed, self.heights = sums[:, -2:-1].copy(), sums[:, -1:].copy()
        if ceiling:
            self._level = ceiling / LEVELS * (1 + 1e-9)
            altitudes = self._level * np.arange(2 * LEVELS + 1)[:, None, None]
            # What reaches an aircraft is smooth, so a sample of the spectrum will do.
            few = slice(_STRIDE // 2, None, _STRIDE)
            fading = np.exp(-altitudes * (_DEGREES[few] + 1.5) / MEAN_RADIUS)
            powers = upward ** np.arange(3 if relief else 1)[:, None]
            spectra = _smoothed(variances * powers)[:, few] * fading
            self._coarse_scale, angles = spaced(_ENTRIES_ALOFT)
            sums = _transformed(spectra.reshape(-1, spectra.shape[-1]), _DEGREES[few], angles)
            self._aloft = np.zeros((len(angles), len(altitudes), 3))
            self._aloft[..., : len(powers)] = sums.reshape(len(angles), len(altitudes), -1)

    def aloft(self, first: Array, second: Array) -> Array:
        """Of anomalies at sites with a fifth column: the altitude, by which each wave fades."""
        return look_up_aloft(self._aloft, self._coarse_scale, self._level, first, second)

    def between(self, table: Array, first: Array, second: Array) -> Array:
        return _look_up(table, self._scale, first, np.ascontiguousarray(second.T))

    def variance(self, rise: Array) -> Array:
        """Of the anomaly at stations."""
        own = self.anomalies[0]
        return np.polynomial.polynomial.polyval(rise, own * [1, 2, 1][: len(own)])


def _unit(variances: Array) -> Array:
    return variances / (variances @ _DEGREES * _LOG_STEP)


def _legendre_sums(variances: Array, angles: Array) -> Array:
    """Σ variances[k] P(n, cos ψ), indexed [angle, k]."""
    return _transformed(_smoothed(variances), _DEGREES, angles)


def _smoothed(variances: Array, stride: int = 1) -> Array:
    """A kink would ring through the whole transform."""
    from scipy.ndimage import gaussian_filter1d

    return gaussian_filter1d(variances * _DEGREES, 2.0 * stride, truncate=7.0) / _DEGREES


def _transformed(variances: Array, degrees: Array, angles: Array) -> Array:
    from scipy.fft import fht
    from scipy.interpolate import CubicSpline

    known = 1 / degrees[::-1]
    used = (known > max(1e-9, np.min(angles, initial=1.0) / 4)) & (
        known < min(4.0, 1.1 * np.max(angles, initial=0) + 1e-8)
    )
    sums = fht(variances, _LOG_STEP * _SAMPLES / len(degrees), 0.0)[:, used] / known[used]
    spline = CubicSpline(np.log(known[used]), sums.T)
    curvature = np.sinc(np.minimum(angles, 2.0) / np.pi) ** -0.5
    return spline(np.log(np.maximum(angles, 1e-9))) * curvature[..., None]


def _look_up_arrays(table: Array, scale: float, first: Array, second: Array) -> Array:
    from scipy.spatial.distance import cdist

    result = np.empty((len(first), second.shape[1]))
    columns, steps = table.T.copy(), np.diff(table.T, append=0.0)
    rows = max(1, 32768 // max(second.shape[1], 1))
    for start in range(0, len(first), rows):
        part = first[start : start + rows]
        place = np.minimum(np.sqrt(cdist(part[:, :3], second[:3].T) * scale), len(table) - 2)
        entry = place.astype(np.intp)
        place -= entry
        terms = [
            value.take(entry) + place * step.take(entry) for value, step in zip(columns, steps)
        ]
        if len(terms) > 1:
            terms[0] += (part[:, 3:] + second[3]) * terms[1] + part[:, 3:] * second[3] * terms[2]
        result[start : start + rows] = terms[0]
    return result


@kernel(_look_up_arrays, relaxed=True)
def _look_up(table: Array, scale: float, first: Array, second: Array) -> Array:
    """The table's rows are spaced by the root of the chord. `second` has a site in each column."""
    count = second.shape[1]
    result, places = np.empty((len(first), count)), np.empty(count)
    flat, width, last = table.ravel(), np.uint64(table.shape[1]), len(table) - 2.0
    for i in range(len(first)):
        x, y, z, rise = first[i, 0], first[i, 1], first[i, 2], first[i, 3]
        for j in range(count):
            square = (second[0, j] - x) ** 2 + (second[1, j] - y) ** 2 + (second[2, j] - z) ** 2
            places[j] = min(np.sqrt(np.sqrt(square) * scale), last)
        for j in range(count):
            entry = np.uint64(np.int64(places[j]))
            part = places[j] - np.floor(places[j])
            low, high = entry * width, entry * width + width
            before, after = flat[low], flat[high]
            if width > 1:
                both, product = rise + second[3, j], rise * second[3, j]
                one, two = np.uint64(1), np.uint64(2)
                before += both * flat[low + one] + product * flat[low + two]
                after += both * flat[high + one] + product * flat[high + two]
            result[i, j] = before + part * (after - before)
    return result
