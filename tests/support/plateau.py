"""A mass buried under a level plateau. Above the ground its field is the whole disturbing one."""

import functools

import numpy as np

from plumbline.geodesy.grid import Grid

from .point_masses import cartesian, model_of, newton

HEIGHT, GM, GAMMA, RADIUS = 2000.0, 6e5, 9.8062, 6371e3
CENTRE = np.radians([45.0, 10.0])
SOURCE = cartesian(*CENTRE, -35e3)
NODES = Grid(np.zeros((121, 121)), *np.radians([42, 5.8, 0.05, 0.07]))
DEM = NODES.with_values(NODES.values + HEIGHT)


def potential(latitude, longitude, height):
    return newton(SOURCE, GM, latitude, longitude, height)[0]


def anomaly(latitude, longitude, height):
    value, gradient, _ = newton(SOURCE, GM, latitude, longitude, height)
    return -gradient[..., 2] - 2 * value / (RADIUS + height)


def deflections(latitude, longitude, height):
    """ξ and η, in the last axis."""
    return -newton(SOURCE, GM, latitude, longitude, height)[1][..., :2] / GAMMA


def gravity(height=HEIGHT):
    return NODES.with_values(anomaly(*NODES.nodes(), height))


@functools.cache
def model():
    """To degree 180, which leaves a third of the geoid's rise to the gravity."""
    return model_of(SOURCE, GM, 180)


def scattered(count, degrees, seed=0):
    offsets = np.random.default_rng(seed).uniform(-degrees, degrees, (2, count))
    return CENTRE[:, None] + np.radians(offsets)
