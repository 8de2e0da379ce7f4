"""From levelled differences to physical heights. Heiskanen and Moritz (1967), chapter 4.

Arrays of benchmarks are indexed by each section's `start` and `end`. SI units and radians.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import heights
from .choices import settle
from .constants import Array
from .ellipsoid import GRS80, Ellipsoid
from .graph.adjustment import FREE, Datum, Suspect, adjust_differences, spread
from .graph.branches import Branches
from .graph.loops import Loop, Loops, Sides, all_loops, find_loops, merge_runs
from .messages import tr

Rows = NDArray[np.intp]

_NOTICEABLE_BLUNDER = 0.002
_LUCKY, _FINEST_SECTION = 0.2, 1e-4


@dataclass(frozen=True, eq=False)
class Sections:
    """`rise` is the levelled height of `end` above `start`."""

    start: Rows
    end: Rows
    rise: Array

    def mean(self, values: Array) -> Array:
        """The mean of the benchmarks' values at the two ends."""
        return (values[self.start] + values[self.end]) / 2

    def change(self, values: Array) -> Array:
        """The benchmarks' value at the end, less that at the start."""
        return values[self.end] - values[self.start]


@dataclass(frozen=True, eq=False)
class HeightSystem:
    """HELMERT, NORMAL or DYNAMIC, with each benchmark's latitude and surface gravity.

    NORMAL with normal gravity for `gravity` gives normal-orthometric heights.
    """

    system: int
    latitude: Array
    gravity: Array
    ellipsoid: Ellipsoid = GRS80

    def __post_init__(self) -> None:
        settle(self, system=heights.System)

    def numbers(self, height: Array) -> Array:
        """The geopotential number of each benchmark."""
        return heights.geopotential_number(
            height, self.system, self.latitude, self.gravity, self.ellipsoid
        )

    def heights(self, number: Array, rows: Rows | slice = slice(None)) -> Array:
        """The heights that the benchmarks in `rows` have with these geopotential numbers."""
        return heights.height_in_system(
            number, self.system, self.latitude[rows], self.gravity[rows], self.ellipsoid
        )

    def gravity_of_heights(self) -> Array:
        """dC/dH at each benchmark, to a part in 10³, which scales a sigma."""
        if self.system == heights.DYNAMIC:
            return np.full(len(self.gravity), heights.dynamic_gravity(self.ellipsoid))
        return self.gravity


def gravity_from_anomaly(
    anomaly: ArrayLike, latitude: Array, height: Array, bouguer: bool, ellipsoid: Ellipsoid = GRS80
) -> Array:
    """Surface gravity from a free-air anomaly, or a simple Bouguer anomaly for 2670 kg/m³.

    In m/s², from m/s², radians and metres above sea level: g = Δg + γ(H), plus 2πGρH for Bouguer.
    It holds on land.
    """
    plate = heights.BOUGUER_GRADIENT * height if bouguer else 0.0
    return np.asarray(anomaly) + ellipsoid.normal_gravity(latitude, height) + plate


def geopotential_differences(sections: Sections, gravity: Array) -> Array:
    """ΔC of each section, with gravity taken as linear in height between its ends.

    In m²/s², end less start, from m/s². The error grows with the square of the rise, so sections in
    steep ground should be short. Heiskanen and Moritz (1967), section 4-1.
    """
    return sections.mean(gravity) * sections.rise


def corrections(sections: Sections, numbers: Array, system: HeightSystem) -> Array:
    """What to add to each levelled difference to get the difference of heights in `system`.

    The benchmarks' geopotential `numbers` only place the middle of each section, so an error of
    10 m²/s² in them (1 m) changes a correction by 0.01 mm for each 10 mGal along the section.
    """
    middle, half = sections.mean(numbers), geopotential_differences(sections, system.gravity) / 2
    top = system.heights(middle + half, sections.end)
    return top - system.heights(middle - half, sections.start) - sections.rise


def contradicted(sections: Sections, height: Array) -> NDArray[np.bool_]:
    """The sections whose rise is over 10 m from the difference of the benchmarks' `height`."""
    return np.abs(sections.change(height) - sections.rise) > 10


def contradiction_reason() -> str:
    return tr("The benchmarks' heights contradict the levelled difference; check its sign and unit")


def fill_heights(sections: Sections, height: Array) -> Array:
    """Fill gaps in `height` from the levelled differences; NaN where none is linked."""
    return spread(sections.start, sections.end, sections.rise, np.ones(len(sections.rise)), height)


def fill_gravity(
    sections: Sections, length: Array, gravity: Array, latitude: Array, height: Array
) -> Array:
    """Fill gaps in `gravity` by interpolating the Bouguer anomaly along the sections.

    It stays NaN in a connected part that has none.
    """
    reference = gravity_from_anomaly(0.0, latitude, height, bouguer=True)
    anomaly = spread(sections.start, sections.end, 0 * length, np.sqrt(length), gravity - reference)
    return np.where(np.isnan(gravity), reference + anomaly, gravity)


class LevellingAdjustment:
    """Adjusted heights: in geopotential numbers if there is a `system`, else as levelled.

    `sigma`, the `datum` and all results but `numbers` are in metres. The rows of `solution` are
    the sections, then the known heights of a weighted datum, at `observed_nodes`, then the
    errors that `branches` share.
    """

    def __init__(
        self,
        sections: Sections,
        sigma: Array,
        datum: Datum,
        system: HeightSystem | None = None,
        names: Sequence[str] | None = None,
        branches: Branches | None = None,
    ) -> None:
        self.sections, self.datum, self._sigma = sections, datum, sigma
        ones = np.ones(len(datum.known))
        self._gravity = sections.mean(system.gravity if system else ones)
        self._per_height = system.gravity_of_heights() if system else ones
        self._typical = float(np.mean(self._gravity))
        self._known = system.numbers(datum.known) if system else datum.known
        scaled = replace(datum, known=self._known, sigma=np.multiply(datum.sigma, self._per_height))
        self.observed_nodes = scaled.observed_nodes
        own, shared, self._owners = sigma * self._gravity, None, np.zeros(0, np.intp)
        if branches is not None:
            own, shared, self._owners = branches.split(own)
        self.solution = adjust_differences(
            sections.start,
            sections.end,
            sections.rise * self._gravity,
            own,
            scaled,
            names,
            shared,
        )
        values = self.solution.values
        self.numbers = values if system else np.full(len(values), np.nan)
        found = system.heights(values) if system else values
        self.heights = np.where(values == self._known, datum.known, found)
        self.residuals = sections.change(values) / self._gravity - sections.rise

    def prior_sigmas(self) -> Array:
        """The sigma of each height, from the expected sigmas of the sections."""
        sigmas = self.solution.prior_sigmas / self._per_height
        return np.where(np.isnan(self.heights), np.nan, sigmas)

    def sigmas(self) -> Array:
        """The sigma of each height, scaled by the residuals if there are any."""
        return self.prior_sigmas() * self.trusted_unit_sigma

    @property
    def trusted_unit_sigma(self) -> float:
        """The sigma found over that expected; but 1 if no checks, or a few that happen to close."""
        found, freedom = self.solution.unit_sigma, self.solution.freedom
        is_luck = found < (_LUCKY if freedom <= 3 else _LUCKY / 100 * (freedom < 8))
        is_luck &= found * float(np.median(self._sigma)) < _FINEST_SECTION
        return found if freedom and not is_luck else 1.0

    def tests(self) -> tuple[Array, Array, Array]:
        """Each section's redundancy, standardised residual and smallest detectable blunder."""
        solution, count = self.solution, len(self._sigma)
        shared = solution.redundancy[count + len(self.observed_nodes) :]
        redundancy = solution.redundancy[:count] + np.bincount(self._owners, shared, count)
        detectable = solution.detectable[:count] / self._gravity
        return np.minimum(redundancy, 1.0), solution.standardised[:count], detectable

    def suspects(self) -> list[Suspect]:
        owners = np.append(np.arange(len(self._sigma) + len(self.observed_nodes)), self._owners)
        return [
            replace(
                suspect,
                rows=np.array(list(dict.fromkeys(owners[suspect.rows].tolist())), np.intp),
                size=suspect.size / self._typical,
            )
            for suspect in self.solution.suspects(_NOTICEABLE_BLUNDER * self._typical)
        ]

    def sides(self, length: Array) -> Sides:
        """The runs between each pair of benchmarks, merged."""
        rise = self.sections.rise * self._gravity / self._typical
        return merge_runs(self.sections.start, self.sections.end, rise, self._sigma, length)

    def all_loops(self, sides: Sides) -> Loops:
        """The loops of `sides`. With a `system`, their misclosures are free of gravity's part."""
        return all_loops(sides, self._tied())

    def loops(self, sides: Sides) -> list[Loop]:
        """`all_loops`, one by one."""
        return find_loops(sides, self._tied())

    def _tied(self) -> Array:
        return np.where(self.datum.kind == FREE, np.nan, self._known / self._typical)


def root_law(per_root_kilometre: float, length: ArrayLike) -> Array:
    """A sigma or a tolerance that grows with the square root of `length`.

    `length` is in metres, and the result in the unit of `per_root_kilometre`.
    """
    return per_root_kilometre * np.sqrt(np.divide(length, 1000))


def scatter_per_root_kilometre(misclosure: Array, length: Array) -> float:
    """The RMS of misclosures, each scaled to 1 km; NaN if there are none."""
    scaled = misclosure / root_law(1.0, length)
    scaled = scaled[np.isfinite(scaled)]
    return float(np.sqrt(np.mean(scaled**2))) if len(scaled) else np.nan
