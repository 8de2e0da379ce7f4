"""The synthetic Earth with errors such as real data have. Its truth stays exact."""

import functools
from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter

from plumbline.formats.gfc import read_gfc
from plumbline.geodesy.geoid.computation import compute_geoid
from plumbline.geodesy.geoid.settings import Settings
from plumbline.geodesy.grid import Bounds, Grid
from plumbline.geodesy.newton.terrain import Terrain

from . import DATA
from .layers import read_raster

EXTENT = Bounds(*np.radians([45, 47, 8.5, 11.5]))
MIXES = {
    "good": {"like": "ITU_GGC16", "white": 1},
    "surveys": {"like": "ITU_GGC16", "white": 2, "correlated": 1, "offsets": 1.5},
    "old model": {"like": "EGM96", "white": 1},
    "short errors": {"like": "ITU_GGC16", "white": 3, "correlated": 2, "kilometres": 15},
    "old model and surveys": {"like": "EGM96", "white": 2, "offsets": 1},
    "no sigmas": {"like": "ITU_GGC16", "white": 1, "offsets": 0.7, "stated": False},
    "old, no sigmas": {"like": "EGM96", "white": 1, "stated": False},
    "damped": {"like": "ITU_GGC16", "white": 1, "correlated": 0.5, "fading": 170},
    "gap": {"like": "ITU_GGC16", "white": 1, "gap": 0.45},
}


@functools.cache
def grid(name, unit=1.0):
    stored = read_raster(DATA / "synthetic_earth" / f"{name}.tif")
    step = stored.geotransform[1]
    return Grid(stored.values[::-1] * unit, *np.radians([stored.y[-1], stored.x[0], step, step]))


@functools.cache
def _model(path):
    return read_gfc(DATA / path)


def noisy_model(generator, like=None, stated=True, fading=None):
    model = _model("synthetic_earth/model.gfc")
    if like is None:
        return model
    n = np.arange(model.max_degree + 1)
    variances = _model(f"models/{like}.gfc").error_variances[n] * (n > 1)
    errors = generator.normal(size=(2, len(n), len(n))) * np.tri(len(n))
    errors *= np.sqrt(variances / (2 * n + 1))[:, None]
    errors[1, :, 0] = 0
    kept = np.cos(np.pi / 2 * np.clip((n - fading) / (n[-1] - fading), 0, 1)) ** 2 if fading else 1
    cosine, sine = (np.array([model.cosine, model.sine]) + errors) * np.c_[kept + 0 * n]
    return replace(model, cosine=cosine, sine=sine, error_variances=variances if stated else None)


def noisy_gravity(generator, white=0, correlated=0, kilometres=50, offsets=0, gap=0):
    gravity = grid("anomaly", 1e-5)
    smooth = gaussian_filter(
        generator.normal(size=gravity.shape), np.divide(kilometres / 1.67, (2.2, 1.55)), mode="wrap"
    )
    places = np.indices(gravity.shape).transpose(1, 2, 0)
    centres = generator.uniform(size=(12, 2)) * gravity.shape
    survey = np.linalg.norm(places[..., None, :] - centres, axis=-1).argmin(axis=-1)
    errors = white * generator.normal(size=gravity.shape) + correlated * smooth / smooth.std()
    errors += offsets * generator.normal(size=12)[survey]
    latitude, longitude = np.degrees(gravity.nodes())
    north, east = generator.uniform((45.4, 9), (46.6, 11))
    errors[np.hypot(latitude - north, 0.7 * (longitude - east)) < gap] = np.nan
    return gravity.with_values(gravity.values + 1e-5 * errors)


def draw(seed, like=None, stated=True, fading=None, settings=None, **noise):
    """The quasigeoid's actual and stated errors, in mm, and the solution."""
    generator = np.random.default_rng(seed)
    model, gravity = noisy_model(generator, like, stated, fading), noisy_gravity(generator, **noise)
    settings = Settings.of(atmosphere=False, **(settings or {}))
    found = compute_geoid(gravity, Terrain(grid("dem")), model, EXTENT, settings, True)
    actual = found.quasigeoid.values - grid("true_quasigeoid").values
    return 1e3 * actual, 1e3 * found.budget.error.values, found


def over_draws(mix, count, **settings):
    """The quasigeoid's mean standard deviation in mm, and its actual over its stated RMS error."""
    draws = [draw(seed, settings=settings, **MIXES[mix])[:2] for seed in range(count)]
    actual, stated = (np.array(each) for each in zip(*draws))
    return actual.std(axis=(1, 2)).mean(), np.sqrt(np.mean(actual**2) / np.mean(stated**2))
