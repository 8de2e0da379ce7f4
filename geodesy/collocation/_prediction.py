"""Residual anomalies and their errors on a grid."""

from __future__ import annotations

import threading

import numpy as np

from ..constants import Array
from ..grid import Grid
from ..newton._windows import indices, stretched
from ..runner import checkpoint, run_chunks, run_jobs, slices, stage
from ..tiling import Window
from ..tiling import tiles as grid_tiles
from ._observations import Observations, System, sites
from ._tiles import Tile, Tiling, tiles

_FOR_STATIONS = Tiling(700, 2.5, 0.125)
_FOR_SLOPES = Tiling(1400, 5.0, 0.125)
_ENTRIES_PER_STEP = 1_000_000
_MOST_NODES = 250_000  # in one job
_NEIGHBOURS = 48
_MEAN_SCORE = 0.7971  # of min(|z|, 3), for the normal distribution


def predict(system: System, rise: Grid, with_error: bool) -> tuple[Array, Array]:
    """The anomaly at each node, and the share of its variance that the data leave unexplained."""
    sums, lock = np.zeros((3 if with_error else 2, *rise.shape)), threading.Lock()
    latitudes, longitudes = rise.latitudes, rise.longitudes

    def prepare(piece: tuple[Tile, Window]) -> tuple[System, Grid, bool]:
        return system.only(piece[0].picked), rise.part(*piece[1]), with_error

    def add(piece: tuple[Tile, Window], found: Array) -> None:
        rows, columns = piece[1]
        found = found * piece[0].weights(latitudes[rows], longitudes[columns])
        with lock:
            sums[:, rows, columns] += found

    with stage(0.0, 0.05):
        tiling = _FOR_SLOPES if len(system.data.ends) else _FOR_STATIONS
        pieces = []
        for tile in tiles(system.data, rise.bounds, tiling):
            rows = slice(*np.searchsorted(latitudes, [tile.box.south, tile.box.north]))
            columns = slice(*np.searchsorted(longitudes, [tile.box.west, tile.box.east]))
            if np.isfinite(rise.values[rows, columns]).any():
                parts = grid_tiles(rise, (rows, columns), 0.0, _MOST_NODES)
                pieces += [(tile, part.core) for part in parts]
    with stage(0.05, 1.0):
        run_jobs(prepare, _predicted, pieces, add)
    weight = np.where(sums[0] > 0, sums[0], np.nan)
    return sums[1] / weight, np.maximum(sums[-1] / weight, 0.0) if with_error else np.ones((1, 1))


def _predicted(job: tuple[System, Grid, bool]) -> Array:
    """At each node with a rise: one, the anomaly, and if wanted its unexplained share."""
    from scipy.linalg import cho_solve
    from scipy.linalg.blas import dtrsm

    system, rise, with_error = job
    known, picked = np.isfinite(rise.values), np.arange(len(system.data))
    targets = sites(rise.latitudes[:, None], rise.longitudes, rise.values)[known]
    found = np.zeros((3, len(targets)))
    found[0] = 1.0
    if len(picked):
        factor = system.factor(picked)
        solution = cho_solve((factor, True), system.data.values, False, False)
        for part in slices(len(targets), _ENTRIES_PER_STEP // len(factor)):
            checkpoint()
            covariances = system.towards(picked, targets[part])
            found[1, part] = covariances @ solution
            if with_error:
                whitened = dtrsm(1.0, factor, covariances.T, lower=1, overwrite_b=1)
                found[2, part] = np.einsum("ij,ij->j", whitened, whitened)
    found[2] = 1 - found[2] / system.tables.variance(targets[:, 3])
    result = np.zeros((2 + with_error, *rise.shape))
    result[:, known] = found[: len(result)]
    return result


def local_scale(data: Observations, scores: Array, grid: Grid) -> Array:
    """At each node, the size of the nearest standardised misfits: 1 where the model fits."""
    from scipy.spatial import cKDTree

    if len(data) <= _NEIGHBOURS:
        return np.ones(grid.shape)
    tree, sizes = cKDTree(data.sites[:, :3]), np.minimum(np.abs(scores), 6.0)
    # It changes over many stations, so a few nodes for each station are enough.
    stride = max(1, int(np.sqrt(grid.values.size / min(4 * len(data), 50_000))))
    steps = stride * grid.latitude_step, stride * grid.longitude_step
    coarse = Grid.covering(grid.bounds, *steps)

    def around(places: Array) -> Array:
        distance, nearest = tree.query(places, _NEIGHBOURS)
        weights = 1.001 - (distance / distance[:, -1:]) ** 2
        return np.average(sizes[nearest], axis=1, weights=weights) / _MEAN_SCORE

    places = sites(*coarse.nodes())[..., :3].reshape(-1, 3)
    scale = run_chunks(around, [places[part] for part in slices(len(places), 5000)])
    coarse = coarse.with_values(np.concatenate(scale).reshape(coarse.shape))
    return stretched(coarse.values, *indices(coarse, grid), cubic=False)


def nearest(data: Observations, values: Array, grid: Grid) -> Array:
    """At each node, the value of the nearest observation."""
    from scipy.spatial import cKDTree

    tree = cKDTree(data.sites[:, :3])

    def on_rows(rows: slice) -> Array:
        return values[tree.query(sites(grid.latitudes[rows, None], grid.longitudes)[..., :3])[1]]

    return np.vstack(run_chunks(on_rows, slices(grid.shape[0], _MOST_NODES // grid.shape[1])))
