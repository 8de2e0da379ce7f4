"""Each observation against its prediction from all the others."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..constants import MGAL, Array
from ..runner import run_jobs, stage
from ._observations import Indices, Mask, System
from ._steps import Step, clearest_step
from ._tiles import Tiling, owned_tiles

# Smaller misfits are never blunders, however exact the rest. For slopes, 1 mGal is 1 µrad.
SMALLEST_BLUNDER = 2 * MGAL
_SMALLEST_SLOPE = 2e-6
_TILING = Tiling(320, 2.0)


class Misfits(NamedTuple):
    """Observed less predicted, the size expected of that, and which are blunders.

    `spread` is how much larger than expected the misfits are nearby: at least 1.
    """

    misfit: Array
    sigma: Array
    spread: Array
    blunder: Mask


def screen_all(system: System, limit: float) -> tuple[Misfits, list[Step]]:
    """Also the clearest step in each tile that has one."""
    misfit, sigma, spread = np.zeros((3, len(system.data)))
    result = Misfits(misfit, sigma, spread, np.zeros(len(system.data), bool))

    def fill(tile: tuple[Indices, Mask], answer: tuple[Misfits, Step | None]) -> Step | None:
        (picked, own), (found, step) = tile, answer
        for whole, part in zip(result, found):
            whole[picked[own]] = part[own]
        return step

    with stage(0.0, 0.1):
        parts = owned_tiles(system.data, _TILING)
    with stage(0.1, 1.0):
        steps = run_jobs(lambda tile: (system.only(tile[0]), limit), _of_tile, parts, fill)
    return result, [step for step in steps if step]


def _of_tile(job: tuple[System, float]) -> tuple[Misfits, Step | None]:
    system, limit = job
    picked = np.arange(len(system.data))
    found, precision = _screened(system, picked, limit)
    return found, clearest_step(system.data, picked, precision, ~found.blunder)


def screen(system: System, picked: Indices, limit: float) -> Misfits:
    """Blunders are taken out one by one, worst first, so that none taints its neighbours."""
    return _screened(system, picked, limit)[0]


def _screened(system: System, picked: Indices, limit: float) -> tuple[Misfits, Array]:
    from scipy.linalg.lapack import dpotri

    lower = dpotri(system.factor(picked), lower=1, overwrite_c=1)[0]
    precision = whole = lower + np.tril(lower, -1).T
    values = system.data.values[picked]
    smallest = np.where(picked < system.data.stations, SMALLEST_BLUNDER, _SMALLEST_SLOPE)
    blunder = np.zeros(len(picked), bool)
    while True:
        variance = 1 / np.where(blunder, 1.0, precision.diagonal())
        misfit = precision @ values * variance
        score = np.abs(misfit) / np.sqrt(variance)
        spread = max(1.0, float(np.quantile(score[~blunder], 0.683)))
        score[blunder | (np.abs(misfit) < smallest)] = 0
        worst = np.argmax(score)
        if score[worst] <= limit * spread or blunder.sum() >= len(picked) // 5:
            break
        blunder[worst] = True
        precision = precision - np.outer(precision[worst], precision[worst] * variance[worst])
    if blunder.any():
        covariance = np.linalg.inv(whole[np.ix_(blunder, blunder)])
        misfit[blunder] = covariance @ (whole[blunder] @ values)
        variance[blunder] = covariance.diagonal()
    return Misfits(misfit, np.sqrt(variance), np.full(len(picked), spread), blunder), precision
