"""Spherical-harmonic coefficients: of point masses, and at random."""

from __future__ import annotations

import numpy as np

from ..constants import Array
from ..ellipsoid import GRS80
from ..harmonics.variances import tscherning_rapp_variances
from ..runner import checkpoint
from ._island import PointMasses


def of_masses(masses: PointMasses, degree: int) -> Array:
    """C + iS, indexed [degree, order]. The masses come in rows that each share a parallel."""
    parts = (masses.latitude, masses.longitude, masses.height, masses.gm)
    latitude, longitude, height, gm = (np.reshape(part, (len(masses.gm), -1)) for part in parts)
    geocentric, radius = GRS80.to_spherical(latitude, height)
    row_radius, geocentric = radius.mean(axis=1), geocentric.mean(axis=1)
    orders, lift = np.arange(degree + 1), np.log(radius / row_radius[:, None])
    is_lattice = (longitude == longitude[0]).all()
    waves = np.exp(1j * np.multiply.outer(orders, longitude[0] if is_lattice else longitude))
    moments = [
        waves @ weights.T if is_lattice else np.einsum("mrc,rc->mr", waves, weights)
        for weights in (gm, gm * lift, gm * lift**2)
    ]
    sine, cosine = np.sin(geocentric), np.cos(geocentric)
    before, last = np.zeros((2, degree + 1, len(sine)))
    last[0] = 1
    result = np.zeros((degree + 1, degree + 1), complex)
    for n in orders:
        checkpoint()
        if n:
            m = orders[:n, None]
            back = np.sqrt(((n - 1) ** 2 - m * m) / abs(2 * n - 3)) * before[:n]
            ahead = np.sqrt(2 * n - 1) * sine * last[:n]
            before[:n] = np.sqrt((2 * n + 1) / (n * n - m * m)) * (ahead - back)
            before[n] = last[n - 1] * cosine * np.sqrt((2 * n + 1) / (2 * n if n > 1 else 1))
            before, last = last, before
        kept = slice(n + 1)
        weight = moments[0][kept] + n * moments[1][kept] + n * n / 2 * moments[2][kept]
        result[n, kept] = (last[kept] * weight) @ (row_radius / GRS80.semimajor_axis) ** n
    return result / (GRS80.gm * (2 * orders[:, None] + 1))


def earth_like(degree: int) -> Array:
    """The sum of the squared coefficients of each degree, for the Earth."""
    gravity = GRS80.gm / GRS80.semimajor_axis**2
    return (
        tscherning_rapp_variances(degree)
        / (np.maximum(np.arange(degree + 1) - 1, 1) * gravity) ** 2
    )


def at_random(degree: int, generator: np.random.Generator) -> Array:
    """C + iS of a field with a third of the Earth's strength."""
    n = np.arange(degree + 1)
    size = np.sqrt(earth_like(degree) / (2 * n + 1))
    cosine, sine = np.tril(generator.normal(size=(2, degree + 1, degree + 1)))
    return (cosine + 1j * sine * (n > 0)) * size[:, None] / 3
