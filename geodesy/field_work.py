"""Corrections to levelled sections, and the limits that set-ups are to keep. SI units and °C.

The corrections are those of Balazs and Young (1982), and are added to a levelled difference.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from .levelbook import Section, Setup

STANDARD_TEMPERATURE = 20.0
_INDEX_PER_KELVIN = -0.933e-6  # of air's refractive index, at 15 °C and sea level
_EXPONENT = -1 / 3  # of the temperature's profile (Kukkamäki 1939)
_LOW, _HIGH = 0.5, 2.5  # the heights of the two thermometers
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


@dataclass(frozen=True)
class Equipment:
    """`scale` is by how much the staffs are too long at 20 °C, and `expansion` that per kelvin.

    `zero` is how much more the staff of the first backsight reads than the other, and
    `collimation` the angle by which the line of sight rises. `temperature` stands in where a
    reading has none. `gradient` is the temperature at 2.5 m less that at 0.5 m.
    """

    scale: float = 0.0
    expansion: float = 0.0
    temperature: float = math.nan
    zero: float = 0.0
    collimation: float = 0.0
    gradient: float = 0.0

    def corrections(self, section: Section, before: int = 0) -> list[float]:
        """For scale, temperature, zero, collimation and refraction; NaN for one that lacks data.

        The two staffs leapfrog, and the line has had `before` set-ups.
        """
        warm = bent = 0.0
        for setup in section.parts:
            own = setup.back.temperature
            heat = (self.temperature if math.isnan(own) else own) - STANDARD_TEMPERATURE
            warm += self.expansion and setup.rise * self.expansion * heat
            bent += self.gradient and refraction(setup, self.gradient)
        # An intermediate sight is taken to be on the staff of its backsight.
        turns = section.setups - section.intermediate
        return [
            section.rise * self.scale,
            warm,
            -self.zero * (turns % 2) * (-1) ** before,
            self.collimation and -self.collimation * section.imbalance,
            bent,
        ]


def refraction(setup: Setup, gradient: float) -> float:
    """The correction to one set-up on an even slope, in metres. By day it makes a rise larger.

    The curvature of each ray is integrated along it, through air whose temperature goes with the
    height to the power −1/3. `gradient` is the temperature at 2.5 m less that at 0.5 m.
    """
    back, fore = setup.back, setup.fore
    if min(back.reading, fore.reading) <= 0:  # a staff hung from the roof
        return 0.0
    share, span = (_NODES + 1) / 2, back.distance + fore.distance
    level = (back.reading * fore.distance + fore.reading * back.distance) / (span or math.nan)
    factor = -_INDEX_PER_KELVIN * gradient * _EXPONENT / (_HIGH**_EXPONENT - _LOW**_EXPONENT)
    errors = []
    for sight in (back, fore):
        curvature = -factor * (level + (sight.reading - level) * share) ** (_EXPONENT - 1)
        errors.append(float(curvature * (1 - share) @ _WEIGHTS) / 2 * sight.distance**2)
    return errors[1] - errors[0]


@dataclass(frozen=True)
class Limits:
    """In metres; NaN for none. `difference` is between a set-up's two height differences."""

    sight: float = math.nan
    imbalance: float = math.nan
    summed_imbalance: float = math.nan
    lowest_reading: float = math.nan
    difference: float = math.nan

    def broken_by(self, setup: Setup) -> Iterator[str]:
        """The names of the limits that a set-up breaks."""
        back, fore = setup.back, setup.fore
        if max(back.distance, fore.distance) > self.sight:
            yield "sight"
        if abs(back.distance - fore.distance) > self.imbalance:
            yield "imbalance"
        if min(abs(back.reading), abs(fore.reading)) < self.lowest_reading:
            yield "lowest_reading"
        if abs(setup.difference) > self.difference * (1 + 1e-9):
            yield "difference"

    def broken_in(self, section: Section) -> list[str]:
        """One name for each breach. An intermediate sight is held to none."""
        if section.intermediate:
            return []
        names = [name for setup in section.parts for name in self.broken_by(setup)]
        if abs(section.imbalance) > self.summed_imbalance:
            names.append("summed_imbalance")
        return names


ISRAEL_H1 = Limits(30.0, 1.0, 5.0, 0.5)


def false_junctions(sections: Sequence[Section]) -> list[str]:
    """Marks that two lines pass through, but at heights that cannot be those of one point."""
    heights: dict[str, dict[str, float]] = {}
    ends: dict[str, set[str]] = {}
    for section in (each for each in sections if not each.intermediate):
        own = heights.setdefault(section.line, {section.start: 0.0})
        ends.setdefault(section.line, {section.start})
        if section.start in own:
            own.setdefault(section.end, own[section.start] + section.rise)
    for section in reversed(sections):
        if not section.intermediate and len(ends[section.line]) == 1:
            ends[section.line] |= {section.end, ""}
    lines: dict[str, list[str]] = {}
    for line, own in heights.items():
        for name in own:
            lines.setdefault(name, []).append(line)
    found = []
    for name, through in lines.items():
        inner = [line for line in through if name not in ends[line]]
        for first, second in zip(inner, inner[1:]):
            one, other = heights[first], heights[second]
            gaps = [
                abs(one[mark] - one[name] - other[mark] + other[name])
                for mark in one.keys() & other.keys() - {name}
            ]
            # With nothing else in common, only a count that starts afresh tells.
            is_first = list(one)[1] == list(other)[1] == name and name.endswith("1")
            if min(gaps) > 0.03 if gaps else is_first:
                found.append(name)
    return list(dict.fromkeys(found))
