"""Checks that need no adjustment: repeated runs, and the misclosures of short loops."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import Array
from ._normals import Rows
from ._routes import Routes, Searches, shortest_routes
from .adjustment import connected_parts


@dataclass(frozen=True, eq=False)
class Sides:
    """The runs between each pair of nodes, merged. `of_run` gives the side of each run.

    `difference` is their weighted mean from `start` to `end`. `discrepancy` is the mean forward
    run plus the mean back run, or the range of runs that go one way if that is larger, or NaN for
    a single run.
    """

    start: Rows
    end: Rows
    difference: Array
    length: Array
    discrepancy: Array
    of_run: Rows


@dataclass(frozen=True, eq=False)
class Loop:
    """A route through `nodes` that ends where it began, or runs between two known values."""

    nodes: list[int]
    misclosure: float
    length: float


@dataclass(frozen=True, eq=False)
class Loops:
    """The nodes and the misclosure of each `Loop`. Side `members`[i] lies on loop `owners`[i]."""

    routes: list[list[int]]
    misclosure: Array
    members: Rows
    owners: Rows

    def sums(self, of_sides: Array) -> Array:
        """Along each loop."""
        return 1.0 * np.bincount(self.owners, of_sides[self.members], len(self.routes))


def merge_runs(start: Rows, end: Rows, observed: Array, sigma: Array, length: Array) -> Sides:
    """Merge the runs of each side. One from a node to itself stays a side of its own."""
    low, high = np.minimum(start, end).astype(np.int64), np.maximum(start, end)
    key = np.where(low == high, -1 - np.arange(len(low)), low * (high.max() + 1) + high)
    _, first, side = np.unique(key, return_index=True, return_inverse=True)
    forward = start == start[first][side]
    aligned = np.where(forward, observed, -observed)

    def mean(values: Array, weights: Array) -> Array:
        with np.errstate(invalid="ignore"):
            return np.bincount(side, values * weights) / np.bincount(side, weights)

    highest, lowest = np.full((2, 2 * len(first)), [[-np.inf], [np.inf]])
    np.maximum.at(highest, 2 * side + forward, aligned)
    np.minimum.at(lowest, 2 * side + forward, aligned)
    spread = np.where(np.bincount(side) > 1, (highest - lowest).reshape(-1, 2).max(axis=1), np.nan)
    both_ways = mean(aligned, 1.0 * forward) - mean(aligned, 1.0 * ~forward)
    return Sides(
        start[first],
        end[first],
        mean(aligned, sigma**-2.0),
        mean(length, np.ones(len(length))),
        np.where(np.abs(both_ways) >= spread, both_ways, spread),
        side,
    )


def find_loops(sides: Sides, known: Array) -> list[Loop]:
    """`all_loops`, one by one."""
    found = all_loops(sides, known)
    return list(
        map(Loop, found.routes, found.misclosure.tolist(), found.sums(sides.length).tolist())
    )


def all_loops(sides: Sides, known: Array) -> Loops:
    """A full set of independent loops, then the routes that join the `known` values (else NaN).

    A front spreads from one node of each part. Where it meets itself, that side closes the
    shortest loop through the ground already covered. Lengths must be positive.
    """
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import dijkstra

    count, given = len(known), np.isfinite(known)
    part = connected_parts(sides.start, sides.end, count)
    by_preference = np.argsort(~given, kind="stable")
    roots = by_preference[np.unique(part[by_preference], return_index=True)[1]]
    graph = coo_matrix((sides.length, (sides.start, sides.end)), (count, count)).tocsr()
    distance, previous, _ = dijkstra(graph, False, roots, True, min_only=True)
    in_tree = (previous[sides.start] == sides.end) | (previous[sides.end] == sides.start)
    out = distance[sides.start], distance[sides.end]
    meeting = np.where(in_tree, 0, (out[0] + out[1] + sides.length) / 2)
    reached = np.lexsort((~in_tree, np.maximum(np.maximum(*out), meeting)))

    start, end, closes = sides.start[reached], sides.end[reached], ~in_tree[reached]
    ties = np.flatnonzero(given)[np.argsort(distance[given], kind="stable")]
    ties, closed = ties[~np.isin(ties, roots)], int(closes.sum())
    goal_from = np.full(count, closed + len(ties))
    goal_from[roots], goal_from[ties] = closed, closed + 1 + np.arange(len(ties))
    searches = Searches(
        np.append(end[closes], ties),
        np.append(start[closes], np.full(len(ties), -1)),
        np.append(np.flatnonzero(closes), np.full(len(ties), len(reached))),
        goal_from,
    )
    routes = shortest_routes(start, end, sides.length[reached], searches)
    routes = routes._replace(sides=reached[routes.sides])
    return _loops(sides, known, reached[closes], searches.source, routes)


def _loops(sides: Sides, known: Array, closing: Rows, sources: Rows, found: Routes) -> Loops:
    """The first routes each lack their `closing` side; the rest join two known values."""
    count, closed = len(sources), len(closing)
    members = np.append(found.sides, closing)
    owners = np.append(np.repeat(np.arange(count), found.counts), np.arange(closed))
    sign = np.append(np.where(sides.end[found.sides] == found.nodes, 1, -1), np.ones(closed))
    rise = 1.0 * np.bincount(owners, sign * sides.difference[members], count)
    nodes, stops = found.nodes.tolist(), found.counts.cumsum().tolist()
    routes = [[node, *nodes[a:b]] for node, a, b in zip(sources.tolist(), [0, *stops], stops)]
    for route in routes[:closed]:
        route.insert(0, route[-1])
    for row, route in enumerate(routes[closed:], closed):
        rise[row] = known[route[-1]] - known[route[0]] - rise[row]
        route.reverse()
    return Loops(routes, rise, members, owners)
