"""The errors of the gravity and of the model, by degree, from their differences alone.

Errors of ground gravity lose power with degree, and those of a model gain it; that tells them
apart. Each pair of hypotheses about the two is weighed by its prior and its likelihood, and the
result is their weighted mean. Where the area is too small to tell, the priors decide.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..constants import DEGREE, MEAN_RADIUS, MGAL, Array
from ..convolution.least_squares import DegreeVariances
from ..grid import Grid
from ..harmonics.field import AnomalousField
from ..harmonics.variances import tscherning_rapp_variances
from ..runner import checkpoint
from . import _power
from ._local_means import Patch, patches

HIGHEST_WEIGHED = 360
_LEAST_TOP, _HIGHEST = 3000, 20_000
_MOST_CONTRASTS = 70
# Ground gravity: errors with an exponential covariance, of these sizes and lengths; and an offset.
_SIZES = np.append(0, np.geomspace(0.02, 20, 25)) * MGAL
_USUAL_SIZES, _SPREAD_OF_SIZES = np.array([1.5, 0.7, 0.4, 0.25]) * MGAL, 1.0  # by length
_LENGTHS, _LENGTH_PRIOR = np.array([0.12, 0.35, 1.0, 2.5]) * DEGREE, [0.35, 0.35, 0.2, 0.1]
_OFFSETS, _OFFSET_PRIOR = np.array([0, 0.2, 0.8, 4, 16]) * MGAL, [0.6, 0.18, 0.15, 0.05, 0.02]
_OFFSET_LENGTH = 10 * DEGREE
_FAULTLESS = 1.25  # how much likelier the differences must be without such errors, to rule them out
# The model: the share of its degrees that is undamped, and a factor on its stated variances.
_UNDAMPED = {1.0: 0.7, 0.8: 0.12, 0.6: 0.1, 0.4: 0.08}
_FACTORS = {1.0: 0.66, 0.25: 0.08, 4.0: 0.12, 16.0: 0.03, 200.0: 0.01}
_DOUBT = 0.3
_COMBINED, _SATELLITE_DEGREE = 0.1, 90


@dataclass(frozen=True, eq=False)
class ErrorSpectra:
    """`variances.signal` is what the model omits; `shared` is the error of gravity that it holds.

    `white` and `correlated` are standard deviations in m/s², and `length` is in radians. `factor`
    is the model's error over its stated one, or NaN. `evidence` counts the independent differences.
    """

    variances: DegreeVariances
    shared: Array
    white: float
    correlated: float
    length: float
    offset: float
    factor: float
    is_damped: bool
    evidence: int


def estimate(
    residual: Grid, gaps: Array, white: float, field: AnomalousField, density: float = 0.0
) -> ErrorSpectra:
    """From gravity less the model, on one level, and its `white` noise with the gaps filled.

    `density` is the power of errors that are known already: their variance times their area.
    """
    last, nyquist = field.max_degree, _power.nyquist_degree(residual)
    weighed = max(min(last, HIGHEST_WEIGHED, nyquist // 4), 2)
    top = max(min(nyquist, _HIGHEST), 3 * last, _LEAST_TOP)
    n: Array = np.arange(top + 1.0)
    filled = max(1 - gaps.mean(), 0.05)
    white = white / math.sqrt(filled)
    known = (white**2 / nyquist**2 + density / (4 * math.pi)) * (2 * n + 1) * (n <= nyquist)
    shape = tscherning_rapp_variances(top)
    found = _power.degree_variances(residual, top) / filled
    band = slice(int(1.2 * last), int(2.5 * last) + 1)
    scale = found[band].sum() / shape[band].sum() if 2 * last < nyquist else 1.0
    omitted = scale * shape * (n > last)

    stated = _stated(field, residual, n)
    bases, base_prior = _model_errors(stated, shape * (n <= last), n)
    damping = np.array([scale * shape * _damping(n, last, share) ** 2 for share in _UNDAMPED])
    ground = _exponential(n, _LENGTHS[:, None])
    logarithm, evidence = np.log(_prior(base_prior)), 0
    ranking = omitted + np.where(n > 1.5 * weighed, 1e-3 * shape, 0.0)
    generous = (2 * MGAL) ** 2 * ground[1] + bases[0] + known + 0.1 * damping[1]
    for patch in patches(residual, gaps.astype(float), weighed):
        checkpoint()
        contrasts, excess = _contrasts(patch, omitted, ranking, generous)
        fixed = known + excess * omitted
        logarithm = logarithm + _likelihood(patch, contrasts, bases + fixed, damping, ground)
        evidence += len(contrasts)
    weight = np.exp(logarithm - np.max(logarithm))
    if weight[..., 0, :].sum() > _FAULTLESS * weight[..., 1:, :].sum():
        weight[..., 1:, :] *= _DOUBT
    else:
        weight[..., 0, :] = 0
    weight /= weight.sum()

    def marginal(*axes: int) -> Array:
        return weight.sum(axis=tuple(axis for axis in range(5) if axis not in axes))

    # Standard deviations are averaged, so that an unlikely but huge error does not decide.
    model = (marginal(0) @ np.sqrt(bases)) ** 2 + (marginal(1) @ np.sqrt(damping)) ** 2
    sizes, offset = marginal(2, 3) @ _SIZES, float(marginal(4) @ _OFFSETS)
    terrestrial = (
        known + (sizes @ np.sqrt(ground)) ** 2 + offset**2 * _exponential(n, _OFFSET_LENGTH)
    )
    shared, factor = np.zeros(len(n)), math.nan
    if stated is not None:
        factor = math.sqrt(model[: weighed + 1].sum() / stated[: weighed + 1].sum())
        if marginal(0)[-1] > 0.5:
            shared = np.minimum(_USUAL_SIZES[1] ** 2 * ground[1], stated) * (n > _SATELLITE_DEGREE)
            model, factor = stated, 1.0  # it agrees with the gravity for that, not for being good
    signal = np.where(
        n > last, np.where(n < band.stop, omitted, np.maximum(found - known, 0)), shape
    )
    return ErrorSpectra(
        DegreeVariances(signal, model[: last + 1], terrestrial),
        shared,
        white,
        float(sizes.sum()),
        float(np.exp(sizes @ np.log(_LENGTHS) / sizes.sum())) if sizes.any() else math.nan,
        offset,
        factor,
        bool(marginal(1)[0] < 0.1),
        evidence,
    )


def _prior(of_models: list[float]) -> Array:
    """By model error, damping, length, size and offset. Half of it is for no error at all."""
    sizes = np.exp(-((np.log(_SIZES[1:] / _USUAL_SIZES[:, None]) / _SPREAD_OF_SIZES) ** 2) / 2)
    sizes = np.column_stack([sizes.sum(axis=1), sizes]) / sizes.sum(axis=1, keepdims=True)
    ground = np.array(_LENGTH_PRIOR)[:, None] * sizes / 2
    return np.einsum("m,d,ls,o->mdlso", of_models, list(_UNDAMPED.values()), ground, _OFFSET_PRIOR)


def _exponential(n: Array, length: Array | float) -> Array:
    """The degree variances of a unit covariance exp(−ψ / length)."""
    return (n + 0.5) * length**2 / (1 + ((n + 0.5) * length) ** 2) ** 1.5


def _damping(n: Array, last: int, undamped: float) -> Array:
    """The share of each degree's amplitude that a fading model lacks."""
    return np.maximum((n / last - undamped) / max(1 - undamped, 1e-9), 0) ** 2 * (n <= last)


def _stated(field: AnomalousField, region: Grid, n: Array) -> Array | None:
    """The model's own error degree variances of gravity, at the region's radius."""
    radius = float(field.ellipsoid.to_spherical(region.latitudes.mean(), 0.0)[1])
    errors = field.error_degree_variances(radius)
    if errors is None or not errors[2:].any():
        return None
    to_gravity = np.where(n > 1, (n - 1) / MEAN_RADIUS, 0.0) ** 2
    return np.pad(errors, (0, len(n) - len(errors))) * to_gravity


def _model_errors(stated: Array | None, signal: Array, n: Array) -> tuple[Array, list[float]]:
    """Hypotheses and their priors. The last of a stated model: it holds this very gravity."""
    if stated is not None:
        combined = stated * np.where(n > _SATELLITE_DEGREE, 0.01, 0.25)
        errors = np.array([factor * stated for factor in _FACTORS] + [combined])
        return np.minimum(errors, np.maximum(stated, signal)), [*_FACTORS.values(), _COMBINED]
    # Since GOCE: 0.3 mm of geoid at degree 100 and 2 mm at 200. Before it: a sixth of the signal.
    recent = (9.8 * 5e-5 * np.exp(np.minimum(n, 1000) / 55) * n / MEAN_RADIUS) ** 2
    old = signal / 6 * n**4.0 / (n**4.0 + 60**4)
    errors = np.array([recent, 0.01 * recent, 30 * recent, 0.03 * old, 0.2 * old, old])
    return np.minimum(errors, signal / 4), [0.4, 0.15, 0.15, 0.1, 0.1, 0.1]


def _contrasts(patch: Patch, omitted: Array, ranking: Array, errors: Array) -> tuple[Array, float]:
    """The combinations of the means that the omitted signal hardly reaches; and its local scale."""
    from scipy.linalg import eigh

    signal, leaking, noise = patch.covariance(np.array([omitted, ranking, errors]))
    noise[np.diag_indices_from(noise)] *= 1 + 1e-6
    vectors = eigh(leaking, noise)[1].T
    ratio = np.einsum("ij,ij->i", vectors @ signal, vectors)
    strong = ratio > 10
    excess = (
        np.mean((vectors[strong] @ patch.values) ** 2 / ratio[strong]) if strong.sum() > 4 else 1
    )
    # The signal is never as even as its spectrum assumes, and leaks more for that.
    excess = 2 * float(excess)
    kept = np.flatnonzero(excess * ratio < max(1.0, 1.001 * excess * ratio.min()))
    return vectors[kept[:_MOST_CONTRASTS]], excess


def _likelihood(
    patch: Patch, contrasts: Array, bases: Array, damping: Array, ground: Array
) -> Array:
    """Its logarithm, by model error, damping, length, size and offset."""
    base, fading, terrestrial = (
        contrasts @ patch.covariance(each) @ contrasts.T for each in (bases, damping, ground)
    )
    factor = np.linalg.cholesky(base[:, None] + fading + 1e-7 * np.eye(len(contrasts)))
    whitening = np.linalg.inv(factor)[:, :, None]
    strength, vectors = np.linalg.eigh(whitening @ terrestrial @ whitening.swapaxes(-1, -2))
    both = contrasts @ np.column_stack([patch.values, np.ones(len(patch.values))])
    observed, constant = np.moveaxis(vectors.swapaxes(-1, -2) @ whitening @ both, -1, 0)
    precision = 1 / (1 + np.maximum(strength[..., None, :], 0) * _SIZES[:, None] ** 2)
    square, mixed, own = (
        precision @ each[..., None] for each in (observed**2, observed * constant, constant**2)
    )
    gain = 1 + own * _OFFSETS**2
    determinant = 2 * np.log(np.einsum("...ii->...i", factor)).sum(axis=-1)[..., None, None, None]
    determinant = determinant - np.log(precision).sum(axis=-1, keepdims=True) + np.log(gain)
    return -(determinant + square - mixed**2 * _OFFSETS**2 / gain) / 2
