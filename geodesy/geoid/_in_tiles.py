"""A geoid that is too large for memory, in four passes over its tiles.

The first three settle what must be the same everywhere: what the cells hold, the steps of the
continuation, and the kernel. The last integrates, with the cap as its margin. What is costly is
found only once for each node, and kept on disk by the `Region`.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np

from ..constants import Array
from ..convolution.vertical import Filters, gradient_response
from ..grid import Grid
from ..heights import BOUGUER_GRADIENT
from ..messages import tr
from ..newton.plumb_line import _separation
from ..runner import note, stage
from ..tiling import Item, Scratch, Tile, Window, in_turn, tiles, whole, within
from ._agreement import check_agreement
from ._choice import Choice, Residuals, Wishes, chosen, solver_of
from ._molodensky import Molodensky
from ._power import white_noise
from ._region import Region
from ._remove_step import RemoveStep
from ._residual_terrain import cell_evidence, cell_values
from ._restore_step import LongWaves, restored, separated_window
from ._stokes_helmert import StokesHelmert
from .solution import Solution, Term

_MARGIN_IN_WAVES = 0.8  # of the model's shortest: the reach of the filters
_LEAST_MARGIN = 32  # cells
_MOST_SAMPLED = 1_000_000  # nodes, for a decision
_BLOCK = 6  # cells, in a cell of the long waves


def in_tiles(region: Region, wishes: Wishes) -> Solution:
    passes = _Passes(region)
    with stage(0, 0.02):
        check_agreement(RemoveStep(_thinned(region)))
    with stage(0.02, 0.15):
        passes.find_values()
    with stage(0.15, 0.55):
        passes.find_steps()
    with stage(0.55, 0.65):
        choice, long_waves = passes.choose(wishes)
    with stage(0.65, 1):
        return passes.restore(choice, long_waves)


class _Passes:
    def __init__(self, region: Region) -> None:
        self._region, self._solver, grid = region, solver_of(region.settings), region.grid
        waves = _MARGIN_IN_WAVES * 2 * math.pi / min(region.degree, 360)
        self._margin = max(waves, _LEAST_MARGIN * grid.latitude_step)
        self._cells = region.tile_cells or grid.values.size
        self._values: str | None = None
        self._steps = 0

    def find_values(self) -> None:
        region = self._region
        every = 1 + region.grid.values.size // _MOST_SAMPLED

        def evidence(removed: RemoveStep) -> Array:
            return cell_evidence(removed)[(..., *removed.window)].reshape(5, -1)[:, ::every].copy()

        found = self._each(evidence, 4 * region.grid.latitude_step, reading=0.7)
        self._values = cell_values(region.settings, np.hstack(found))

    def find_steps(self) -> None:
        def squares(removed: RemoveStep) -> list[float]:
            with stage(0, 0.7):
                solver = self._solver(removed, self._values)
            with stage(0.7, 1):
                return [float(np.sum(each[removed.window] ** 2)) for each in solver.misfits()]

        steps = zip_longest(*self._each(squares, self._margin), fillvalue=0.0)
        sizes = [math.sqrt(sum(step) / self._region.grid.values.size) for step in steps]
        self._steps = self._solver.steps_needed(sizes, self._region.settings)

    def choose(self, wishes: Wishes) -> tuple[Choice, LongWaves]:
        region, residuals = self._region, None
        kept, everywhere = Scratch(region.grid.shape), whole(region.grid)

        def keep(removed: RemoveStep) -> float:
            tile = removed.tile
            own, anomaly = tile.inner, removed.anomaly(removed.filled(removed.observed))
            kept.write(
                "bouguer", tile.core, (anomaly.values - BOUGUER_GRADIENT * removed.heights)[own]
            )
            if wishes.need_residuals(region):
                solver = self._solved(removed)
                kept.write("on terrain", tile.core, solver.on_terrain[own])
                kept.write("integrand", tile.core, solver.integrand[own])
                kept.write("unexplained", tile.core, (removed.observed - removed.plate)[own])
            return float(np.nansum(removed.observed[own] ** 2))

        power = sum(self._each(keep, self._margin)) / np.sum(~region.gaps)
        long_waves = _long_waves(region, kept.read("bouguer", separated_window(region)))
        if wishes.need_residuals(region):
            residuals = Residuals(
                white_noise(kept.read("on terrain", everywhere), region.heights),
                kept.read("integrand", everywhere),
                kept.read("unexplained", everywhere),
            )
        with stage(1, 1):
            return chosen(region, wishes, power, residuals), long_waves

    def restore(self, choice: Choice, long_waves: LongWaves) -> Solution:
        """Terms stay on disk until they are asked for. Those of gravity cover only the result."""
        region = self._region
        geoid, quasigeoid = region.empty_result(), region.empty_result()
        kept = Scratch(geoid.shape)

        def add(removed: RemoveStep) -> Solution:
            with stage(0, 0.2):
                solver = self._solved(removed)
            with stage(0.2, 1):
                part = restored(removed, solver, choice, long_waves)
            place = within(removed.tile.core, region.window)
            geoid.values[place], quasigeoid.values[place] = (
                part.geoid.values,
                part.quasigeoid.values,
            )
            groups: dict[str, Any] = {
                "geoid_terms": [],
                "quasigeoid_terms": [],
                "gravity_terms": [],
            }
            for group, terms in groups.items():
                own = removed.window if group == "gravity_terms" else whole(part.geoid)
                for term in getattr(part, group):
                    kept.write((group, term.name), place, term.grid.values[own])
                    terms.append(_KeptTerm(term, geoid, kept, (group, term.name)))
            return replace(part, geoid=geoid, quasigeoid=quasigeoid, **groups)

        found = self._each(add, choice.kernel.cap + self._margin, region.window)
        note(tr("The result was computed in {count} tiles.").format(count=len(found)))
        return found[-1]

    def _solved(self, removed: RemoveStep) -> Molodensky | StokesHelmert:
        with stage(0, 0):
            solver = self._solver(removed, self._values)
        return solver.solved(self._steps)

    def _each(
        self,
        work: Callable[[RemoveStep], Item],
        margin: float,
        window: Window | None = None,
        reading: float = 0.0,
    ) -> list[Item]:
        """`work` for each tile in turn. `reading` is the remove step's share of the time."""
        grid = self._region.grid

        def do(tile: Tile) -> Item:
            with stage(0, reading):
                removed = RemoveStep(self._region, tile)
            with stage(reading, 1):
                return work(removed)

        return in_turn(do, tiles(grid, window or whole(grid), margin, self._cells))


class _KeptTerm(Term):
    def __init__(self, like: Term, nodes: Grid, kept: Scratch, key: object) -> None:
        vars(self).update(name=like.name, label=like.label)
        vars(self)["_read"] = lambda: nodes.with_values(kept.read(key, whole(nodes)))

    @property
    def grid(self) -> Grid:
        read: Callable[[], Grid] = vars(self)["_read"]
        return read()


def _thinned(region: Region) -> Region:
    """Few enough nodes for one tile, and enough for the long waves."""
    most = min(_MOST_SAMPLED, max(region.tile_cells or 0, _MOST_SAMPLED / 4))
    every = slice(None, None, math.ceil(math.sqrt(region.grid.values.size / most)))
    grid = region.grid.part(every, every)
    return Region(grid, whole(grid), region.terrain, region.field, region.settings)


def _long_waves(region: Region, bouguer: Array) -> LongWaves:
    """The first waves of the cosine transform, which mirrors the edges as a whole run does."""
    from scipy.fft import dctn, idctn

    limits = separated_window(region)
    box, shape = region.grid.part(*limits).bounds, bouguer.shape
    few = [math.ceil(count / _BLOCK) for count in shape]
    scale = math.sqrt(math.prod(few) / math.prod(shape))
    spectrum = dctn(bouguer, norm="ortho", overwrite_x=True)[: few[0], : few[1]] * scale
    spectrum *= np.outer(*(np.cos(math.pi / 2 * np.arange(count) / count) ** 2 for count in few))
    steps = (box.north - box.south) / few[0], (box.east - box.west) / few[1]
    smooth = idctn(spectrum, norm="ortho")
    coarse = Grid(smooth, box.south + steps[0] / 2, box.west + steps[1] / 2, *steps)
    ellipsoid = region.settings.ellipsoid
    slope = dctn(Filters(coarse, ellipsoid).apply(smooth, gradient_response()), norm="ortho")

    def on(window: Window) -> tuple[Array, Array]:
        down, across = (
            _cosines(part, count, waves)
            for part, count, waves in zip(within(window, limits), shape, few)
        )
        values, gradient = (down @ each @ across.T for each in (spectrum, slope))
        surface = region.grid.with_values(region.heights).part(*window)
        return values, _separation(surface, np.zeros(3), values, gradient, ellipsoid).values

    return on


def _cosines(part: slice, count: int, waves: int) -> Array:
    """The orthonormal cosines of a line of `waves` cells, at some of `count` finer cells."""
    places = (np.arange(part.start, part.stop) + 0.5) / count
    sizes = np.sqrt(np.where(np.arange(waves), 2.0, 1.0) / waves)
    return np.cos(math.pi * np.outer(places, np.arange(waves))) * sizes
