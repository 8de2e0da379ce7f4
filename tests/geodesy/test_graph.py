"""The sparse engine, against dense linear algebra."""

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.sparse import random as sparse_random

from plumbline.geodesy.graph import adjustment as a
from plumbline.geodesy.graph.loops import find_loops, merge_runs
from plumbline.geodesy.messages import InputError
from support.networks import lattice


def network(seed, count=300, extra=250):
    """A random tree with chords, among them repeated runs and runs from a node to itself."""
    random = np.random.default_rng(seed)
    end = np.append(np.arange(1, count), random.integers(count, size=extra))
    start = np.maximum(end - random.integers(np.arange(len(end)) < count, 25), 0)
    sigma, truth = random.uniform(0.2, 5, len(end)), random.normal(0, 500, count)
    design = np.zeros((len(end), count))
    np.add.at(design, (np.arange(len(end)), end), 1)
    np.add.at(design, (np.arange(len(end)), start), -1)
    known = np.full(count, np.nan)
    known[[3, count // 2, count - 2]] = truth[[3, count // 2, count - 2]]
    return start, end, design @ truth + random.normal(0, sigma), sigma, known, design


@pytest.mark.parametrize("seed", range(3))
def test_a_fixed_datum_equals_the_dense_solution(seed):
    start, end, observed, sigma, known, design = network(seed)
    found = a.adjust_differences(start, end, observed, sigma, a.Datum(known))
    free = np.isnan(known)
    scaled = design[:, free] / sigma[:, None]
    inverse = np.linalg.inv(scaled.T @ scaled)
    values = inverse @ scaled.T @ ((observed - design[:, ~free] @ known[~free]) / sigma)
    assert found.values[free] == pytest.approx(values, abs=1e-7)
    assert found.prior_sigmas[free] ** 2 == pytest.approx(inverse.diagonal())
    assert not found.prior_sigmas[~free].any()
    assert found.redundancy == pytest.approx(1 - np.diag(scaled @ inverse @ scaled.T), abs=1e-6)
    assert found.redundancy.sum() == pytest.approx(found.freedom)


def test_a_free_datum_equals_the_bordered_solution():
    start, end, observed, sigma, known, design = network(4)
    found = a.adjust_differences(start, end, observed, sigma, a.Datum(known, a.FREE))
    scaled, border = design / sigma[:, None], 1.0 * np.isfinite(known)[None]
    inverse = np.linalg.inv(np.block([[scaled.T @ scaled, border.T], [border, np.zeros((1, 1))]]))
    values = inverse @ np.append(scaled.T @ (observed / sigma), np.nansum(known))
    assert found.values == pytest.approx(values[:-1], abs=1e-7)
    assert found.prior_sigmas**2 == pytest.approx(inverse.diagonal()[:-1])


def test_a_correlated_weighted_datum_equals_the_dense_solution():
    start, end, observed, sigma, known, design = network(5)
    at = np.flatnonzero(np.isfinite(known))
    datum = a.Datum(known, a.WEIGHTED, 2.0, {(at[2], at[0]): -0.6})
    found = a.adjust_differences(start, end, observed, sigma, datum)
    weight = np.linalg.inv(4 * np.array([[1, 0, -0.6], [0, 1, 0], [-0.6, 0, 1]]))
    normal, right = design.T @ (design / sigma[:, None] ** 2), design.T @ (observed / sigma**2)
    normal[np.ix_(at, at)] += weight
    right[at] += weight @ known[at]
    assert found.values == pytest.approx(np.linalg.solve(normal, right), abs=1e-7)
    assert found.prior_sigmas**2 == pytest.approx(np.linalg.inv(normal).diagonal())


def test_correlated_errors_propagate_as_in_dense_algebra():
    start, end, observed, sigma, known, design = network(6)
    sources = sparse_random(len(start), 200, 0.01, random_state=1, format="csr")
    found = a.adjust_differences(start, end, observed, sigma, a.Datum(known))
    free = np.isnan(known)
    gain = np.linalg.pinv(design[:, free] / sigma[:, None]) @ (sources.toarray() / sigma[:, None])
    assert found.propagated(sources)[0][free] == pytest.approx(np.linalg.norm(gain, axis=1), 1e-3)


def test_a_long_line_keeps_its_digits():
    count = 20_000
    known = np.append(8000.0, np.full(count, np.nan))
    rise = np.random.default_rng(0).normal(0, 5, count)
    nodes = np.arange(count)
    found = a.adjust_differences(nodes, nodes + 1, rise, np.ones(count), a.Datum(known))
    assert found.values[1:] == pytest.approx(8000 + np.cumsum(rise), abs=1e-8)
    assert found.prior_sigmas[1:] ** 2 == pytest.approx(nodes + 1)
    assert not found.redundancy.any()


def snoop(seed, blunders, noise=1.0):
    start, end = lattice(12)
    observed = np.random.default_rng(seed).normal(0, noise, len(start))
    observed[list(blunders)] += list(blunders.values())
    known = np.append(0.0, np.full(143, np.nan))
    found = a.adjust_differences(start, end, observed, np.ones(len(start)), a.Datum(known))
    return found.suspects(noticeable=2.0)


def test_a_large_blunder_hides_no_small_one_and_smears_onto_no_neighbour():
    first, second = snoop(1, {60: 1000.0, 61: -12.0})
    assert (first.rows.tolist(), second.rows.tolist()) == ([60], [61])
    assert (first.size, second.size) == pytest.approx((1000, -12), abs=4)


def test_loose_sigmas_hide_no_blunder():
    assert [suspect.rows.tolist() for suspect in snoop(2, {60: 3.0}, 0.1)] == [[60]]


def test_observations_in_series_are_suspected_together():
    assert [sorted(suspect.rows) for suspect in snoop(3, {0: 20.0})] == [[0, 132]]


@pytest.mark.parametrize("noise", [1.0, 5.0])
def test_sound_networks_seldom_raise_an_alarm(noise):
    assert sum(bool(snoop(seed, {}, noise)) for seed in range(60)) <= 9


def test_a_singular_design_is_refused():
    with pytest.raises(InputError, match="singular"):
        a.Adjustment(csr_matrix([[1.0, -1], [2, -2]]), np.ones(2), np.ones(2), np.full(2, np.nan))


def test_loops_are_independent_and_complete():
    start, end, observed, sigma, known, _ = network(7, 80, 60)
    sides = merge_runs(start, end, observed, sigma, sigma**2)
    loops = find_loops(sides, known)
    number = {pair: n for n, pair in enumerate(zip(sides.start, sides.end))}
    steps = np.zeros((len(loops), len(number)))
    for row, loop in zip(steps, loops):
        for pair in zip(loop.nodes, loop.nodes[1:]):
            row[number.get(pair, number.get(pair[::-1]))] += 1 if pair in number else -1
        expected = np.nan_to_num(known[loop.nodes[-1]] - known[loop.nodes[0]])
        assert loop.misclosure == pytest.approx(row @ sides.difference - expected)
        assert loop.length == pytest.approx(np.abs(row) @ sides.length)
    assert np.linalg.matrix_rank(steps) == len(loops) == len(number) - 77


def test_the_loops_of_a_lattice_are_its_cells():
    start, end = lattice(9)
    ones = np.ones(len(start))
    loops = find_loops(merge_runs(start, end, ones, ones, ones), np.full(81, np.nan))
    assert [loop.length for loop in loops] == [4] * 64


def test_a_known_value_is_tied_to_the_nearest_that_is_tied_already():
    """A line 0-1-2-3-4 whose every side rises by 1, and a run from its end back to itself."""
    start, end, rise = np.array([0, 2, 2, 3, 4]), np.array([1, 1, 3, 4, 4]), [1, -1, 1, 1, 0.5]
    sides = merge_runs(start, end, np.array(rise), np.ones(5), np.ones(5))
    loops = find_loops(sides, np.array([0, np.nan, 2.25, np.nan, 4]))
    assert [(loop.nodes, loop.misclosure, loop.length) for loop in loops] == [
        ([4, 4], 0.5, 1),
        ([0, 1, 2], -0.25, 2),
        ([2, 3, 4], 0.25, 2),
    ]
