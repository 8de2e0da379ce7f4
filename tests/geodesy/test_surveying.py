"""Sights, staffs and epochs, against plain geometry and closed forms."""

import numpy as np
import pytest

from plumbline.geodesy import monitoring, trigonometric
from plumbline.geodesy.field_work import Equipment, refraction
from plumbline.geodesy.graph.branches import Branches
from plumbline.geodesy.levelbook import Line, Setup, Sight, sections_of
from plumbline.geodesy.levelling import Sections
from support.point_masses import cartesian, frame


def test_sights_in_a_vacuum_give_the_heights_of_their_ends():
    latitude, longitude = np.radians([[47.0, 47.05, 46.98], [11.0, 11.03, 11.1]])
    height, start, end = np.array([600.0, 2300, 1500]), np.array([0, 1, 2]), np.array([1, 2, 0])
    places = cartesian(latitude, longitude, height)
    chords = places[end] - places[start]
    distance = np.linalg.norm(chords, axis=1)
    zenith = np.arccos(np.sum(chords * frame(latitude, longitude)[start, 2], axis=1) / distance)
    zenith[1] = 2 * np.pi - zenith[1]
    sights = trigonometric.Sights(start, end, zenith, distance, refraction=0.0)
    stations = trigonometric.Stations(latitude, longitude, np.array([600, np.nan, np.nan]))
    assert trigonometric.solve(sights, stations).height == pytest.approx(height, abs=1e-4)


def test_faults_of_staffs_and_level_are_taken_out():
    def read(point, height, distance, zero):
        return Sight(point, (2.6 - height + 5e-5 * distance) / (1 + 1e-4) + zero, distance, 1)

    setup = Setup(read("A", 0.0, 40.0, 3e-4), read("B", 2.0, 10.0, 0.0))
    (section,) = sections_of(Line("1", [setup]), lambda _: True)
    corrections = Equipment(scale=1e-4, zero=3e-4, collimation=5e-5).corrections(section)
    assert section.rise + sum(corrections) == pytest.approx(2.0, abs=1e-6)


def test_refraction_is_kukkamaki_s():
    """Balazs and Young (1982): −1e-5 γ (s/50)² Δt D with γ near 70, for D in half-centimetres."""
    setup = Setup(Sight("A", 2.0, 50.0, 1), Sight("B", 1.0, 50.0, 2))
    assert refraction(setup, -1.0) == pytest.approx(1e-5 * 70 * 200 * 1e-3, rel=0.15)


def test_branches_share_the_variance_of_their_common_set_ups():
    sigma = np.array([2.0, 1.5, 1.0])
    own, *_ = Branches(np.array([0, 0, -1]), np.array([1.0, 0.25, 0.0])).split(sigma)
    assert own[1:] ** 2 == pytest.approx([1.5**2 - 0.25 * 2**2, 1.0])


def test_a_reference_that_sank_is_released_and_its_fall_measured():
    start, end = np.triu_indices(6, 1)
    reference, fall = np.arange(6) < 4, np.array([0, 0, -0.006, 0, -0.01, 0])
    epochs = [
        monitoring.Epoch.adjusted(
            Sections(start, end, h[end] - h[start]), np.full(15, 3e-4), reference
        )
        for h in (np.arange(6.0), np.arange(6.0) + fall)
    ]
    found = monitoring.compare(epochs, reference)
    assert found.change[1] == pytest.approx(fall, abs=1e-9)
    assert found.moved[1].tolist() == (fall != 0).tolist()


def test_peck_s_trough():
    offset = np.linspace(-40, 40, 17)
    settlement = 0.012 * np.exp(-(offset**2) / (2 * 9.0**2))
    trough = monitoring.Trough.fitted(offset, settlement, np.full(17, 2e-4))
    assert (trough.depth, trough.width) == pytest.approx((0.012, 9.0), rel=1e-4)
    assert trough.volume_loss(6.0) == pytest.approx(settlement.sum() * 5 / (np.pi * 9), rel=1e-3)
