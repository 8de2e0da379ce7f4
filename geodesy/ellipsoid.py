"""Level ellipsoids and their normal gravity field, in closed form at any height.

Heiskanen and Moritz (1967), sections 2-7 to 2-9, with q and q' scaled by powers of E/u so that
nothing cancels and a sphere is no special case.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .constants import Array

_SERIES_LIMIT = 0.25
_SERIES_TERMS = 28


@dataclass(frozen=True)
class Ellipsoid:
    """Four defining constants; the rest is derived. Latitudes are geodetic, in radians."""

    name: str
    semimajor_axis: float
    flattening: float
    gm: float = 3.986005e14
    angular_velocity: float = 7.292115e-5

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def linear_eccentricity(self) -> float:
        return float(self.semimajor_axis * np.sqrt(self.eccentricity_squared))

    @property
    def centrifugal_ratio(self) -> float:
        """m = ω²a²b / GM."""
        return (self.angular_velocity * self.semimajor_axis) ** 2 * self.semiminor_axis / self.gm

    @property
    def surface_potential(self) -> float:
        """U0, in m²/s²."""
        return float(self.normal_potential(0.0, 0.0))

    def zonal_coefficient(self, degree: int) -> float:
        """The fully normalised coefficient C(degree, 0) of the normal gravitational potential."""
        if degree == 0:
            return 1.0
        if degree % 2:
            return 0.0
        e2, k = self.eccentricity_squared, degree // 2
        j2 = e2 / 3 - 2 / 45 * self.centrifugal_ratio * (1 - e2) / self._q0
        j = 3 * (-e2) ** (k - 1) * ((1 - k) * e2 + 5 * k * j2) / ((2 * k + 1) * (2 * k + 3))
        return float(-j / np.sqrt(2 * degree + 1))

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * np.sin(latitude) ** 2)

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        normal = self.prime_vertical_radius(latitude)
        return normal**3 * (1 - self.eccentricity_squared) / self.semimajor_axis**2

    def gaussian_radius(self, latitude: ArrayLike) -> Array:
        """The radius of the sphere that fits the ellipsoid best around a point."""
        return np.sqrt(self.meridian_radius(latitude) * self.prime_vertical_radius(latitude))

    def meridian_plane(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Array, Array]:
        """Distance from the axis, and from the equator's plane."""
        normal, height = self.prime_vertical_radius(latitude), np.asarray(height, dtype=float)
        return (
            (normal + height) * np.cos(latitude),
            (normal * (1 - self.eccentricity_squared) + height) * np.sin(latitude),
        )

    def to_spherical(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Array, Array]:
        """Geocentric latitude and radius."""
        p, z = self.meridian_plane(latitude, height)
        return np.arctan2(z, p), np.hypot(p, z)

    def to_spheroidal(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Array, Array]:
        """Reduced latitude on the confocal ellipsoid through the point, and its semiminor axis."""
        p, z = self.meridian_plane(latitude, height)
        focus2 = self.semimajor_axis**2 * self.eccentricity_squared
        half = (p * p + z * z - focus2) / 2
        u2 = half + np.sqrt(half * half + focus2 * z * z)
        return np.arctan2(z * np.sqrt(u2 + focus2), p * np.sqrt(u2)), np.sqrt(u2)

    def normal_potential(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Array:
        """U, gravitational plus centrifugal, in m²/s². Below the surface it is continued."""
        return self.spheroidal_potential(*self.to_spheroidal(latitude, height))

    def spheroidal_potential(self, beta: ArrayLike, u: ArrayLike) -> Array:
        """U from the coordinates that `to_spheroidal` gives."""
        u = np.asarray(u, dtype=float)
        x = self.linear_eccentricity / u
        spin = self.angular_velocity**2 / 2
        flattened = (self.semiminor_axis / u) ** 3 * _scaled_q(x)[0] / self._q0
        return (
            self.gm / u * (np.arctan(x) / x if self.flattening else 1.0)
            + spin * self.semimajor_axis**2 * flattened * (np.sin(beta) ** 2 - 1 / 3)
            + spin * (u * u + self.linear_eccentricity**2) * np.cos(beta) ** 2
        )

    def normal_gravity_vector(
        self, latitude: ArrayLike, height: ArrayLike = 0.0
    ) -> tuple[Array, Array]:
        """The gradient of U: northward, and upward along the ellipsoid's normal, in m/s²."""
        beta, u = self.to_spheroidal(latitude, height)
        sine, cosine = np.sin(beta), np.cos(beta)
        focus = self.linear_eccentricity
        v = np.hypot(u, focus)
        w = np.hypot(u, focus * sine) / v
        q, q_prime = _scaled_q(focus / u)
        omega2 = self.angular_velocity**2
        scale = omega2 * self.semimajor_axis**2 * self.semiminor_axis**3 / self._q0
        outward = (
            omega2 * u * cosine**2
            - (self.gm + scale * q_prime / u**2 * (sine**2 / 2 - 1 / 6)) / v**2
        ) / w
        poleward = (scale * q / (u**3 * v) - omega2 * v) * sine * cosine / w
        tilt = np.arctan2(v * sine, u * cosine) - np.asarray(latitude)
        return (
            poleward * np.cos(tilt) + outward * np.sin(tilt),
            outward * np.cos(tilt) - poleward * np.sin(tilt),
        )

    def normal_gravity(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Array:
        """γ, in m/s², at any ellipsoidal height, negative ones included."""
        return np.hypot(*self.normal_gravity_vector(latitude, height))

    def normal_gravity_gradient(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> Array:
        """∂γ/∂h, in 1/s², by Bruns's formula; off the surface it is right to a part in 10⁵."""
        return self._gradient_of(self.normal_gravity(latitude, height), latitude, height)

    def _gradient_of(self, gravity: Array, latitude: ArrayLike, height: ArrayLike) -> Array:
        height = np.asarray(height, dtype=float)
        curvature = 1 / (self.meridian_radius(latitude) + height) + 1 / (
            self.prime_vertical_radius(latitude) + height
        )
        return -gravity * curvature - 2 * self.angular_velocity**2

    @property
    def _q0(self) -> float:
        return float(_scaled_q(np.asarray(self.linear_eccentricity / self.semiminor_axis))[0])


def _scaled_q(x: Array) -> tuple[Array, Array]:
    """q / x³ and q' / x², for x = E / u."""
    x2 = x * x
    largest = float(np.max(x2, initial=0.0, where=np.isfinite(x2)))
    terms = 9 if largest < 0.01 else _SERIES_TERMS
    q, q_prime = np.zeros_like(x2), np.zeros_like(x2)
    for k in range(terms, 0, -1):
        divisor = (2 * k + 1) * (2 * k + 3)
        q = 2 * k / divisor - x2 * q
        q_prime = 6 / divisor - x2 * q_prime
    if largest > _SERIES_LIMIT:
        angle, deep = np.arctan(x), x2 > _SERIES_LIMIT
        q = np.where(deep, ((1 + 3 / x2) * angle - 3 / x) / (2 * x2 * x), q)
        q_prime = np.where(deep, (3 * (1 + 1 / x2) * (1 - angle / x) - 1) / x2, q_prime)
    return q, q_prime


GRS80 = Ellipsoid("GRS80", 6378137.0, 1 / 298.257222100882711)
WGS84 = Ellipsoid("WGS84", 6378137.0, 1 / 298.257223563, 3.986004418e14)
GRS67 = Ellipsoid("GRS67", 6378160.0, 1 / 298.247167427, 3.98603e14, 7.2921151467e-5)

LEVEL_ELLIPSOIDS = (GRS80, WGS84, GRS67)
