"""From a solver and its kernel to the two surfaces, on a whole region or on one tile."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ..constants import Array
from ..messages import tr
from ..newton.plumb_line import separation
from ..runner import stage
from ..tiling import Window, common, grown, whole, within
from ._choice import Choice
from ._molodensky import Molodensky
from ._parts import Parts, total
from ._region import Region
from ._remove_step import RemoveStep
from ._stokes_helmert import StokesHelmert
from .solution import Solution

_MARGIN = 8  # cells round the result, since the separation takes a gradient of the anomalies
_SEAM = 48  # cells round a tile

# On a window of the region: a smooth part of the Bouguer anomalies, and what it adds to N − ζ.
LongWaves = Callable[[Window], tuple[Array, Array]]


def separated_window(region: Region) -> Window:
    """The nodes whose anomalies count in the separation of geoid and quasigeoid."""
    return grown(region.window, (_MARGIN, _MARGIN), whole(region.grid))


def restored(
    removed: RemoveStep,
    solver: Molodensky | StokesHelmert,
    choice: Choice,
    long_waves: LongWaves | None = None,
) -> Solution:
    settings = removed.settings
    with stage(0, 0.5):
        parts = solver.restored(choice.kernel, choice.modification)
    quasigeoid, terms = total(parts.quasigeoid), parts.geoid
    if not settings.classical:
        with stage(0.5, 1, tr("Separating geoid and quasigeoid.")):
            missing = quasigeoid + _separation(removed, parts, long_waves) - total(terms)
        terms = [*terms, removed.term("rigorous", tr("Rest of the rigorous separation"), missing)]
    return Solution(
        removed.result.with_values(total(terms)),
        removed.result.with_values(quasigeoid),
        terms,
        parts.quasigeoid,
        parts.gravity,
        replace(
            settings,
            cap=choice.kernel.cap,
            values=parts.values or settings.values,
            order=parts.order,
        ),
        choice.modification,
        choice.budget,
    )


def _separation(removed: RemoveStep, parts: Parts, long_waves: LongWaves | None) -> Array:
    """A tile is too small for the gradient of the `long_waves`, so they are taken apart."""
    core, outer = removed.tile.core, removed.tile.outer
    limits = common(separated_window(removed.region), outer) or outer
    wider = grown(core, (_SEAM, _SEAM), limits)
    own = within(wider, outer)
    anomaly = removed.anomaly(parts.residual).part(*own)
    smooth, effect = long_waves(wider) if long_waves else (0.0, 0.0)
    anomaly = anomaly.with_values(anomaly.values - smooth)
    found = separation(removed.terrain, anomaly, removed.heights[own], removed.ellipsoid)
    return (found.values + effect)[within(core, wider)]
