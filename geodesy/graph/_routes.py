"""Many shortest routes, by Dijkstra's method, through a graph that gains its sides one by one."""

from __future__ import annotations

import heapq
import math
from typing import Any, NamedTuple

import numpy as np

from ..compiler import formula, kernel
from ..constants import Array
from ..runner import checkpoint, slices
from ._normals import Rows

_SEARCHES_AT_ONCE = 64


class Searches(NamedTuple):
    """Search i leaves `source`[i], along the first `known`[i] sides.

    It ends at `target`[i], or at any node n with `goal_from`[n] ≤ i.
    """

    source: Rows
    target: Rows
    known: Rows
    goal_from: Rows


class Routes(NamedTuple):
    """The `sides` of all routes in turn, the node that each leads to, and each route's count."""

    sides: Rows
    nodes: Rows
    counts: Rows


def shortest_routes(start: Rows, end: Rows, length: Array, searches: Searches) -> Routes:
    """Each search must have a route. Lengths must be positive."""
    count, total = len(searches.goal_from), len(searches.source)
    tips = np.column_stack([start, end]).ravel().astype(np.int64)
    order = np.argsort(tips, kind="stable")
    first = np.append(0, np.cumsum(np.bincount(tips, minlength=count)))
    links = tuple(each.astype(np.int64) for each in (first, tips[order ^ 1], order // 2))
    wanted = tuple(each.astype(np.int64) for each in searches)
    scratch = np.full(count, -1, np.int64), np.zeros(count, np.int64), np.zeros(count, np.int64)
    length, best = np.array(length, float), np.zeros(count)
    found: tuple[list[int], ...] = [], [], []
    for part in slices(total, _SEARCHES_AT_ONCE):
        checkpoint(part.start / total)
        more = _search(links, length, wanted, scratch, best, part.start, part.stop)
        for whole, each in zip(found, more):
            whole += each
    return Routes(*(np.array(each, np.intp) for each in found))


@formula
def _searched(
    links: Any, length: Any, wanted: Any, scratch: Any, best: Any, begin: int, stop: int
) -> tuple[list[int], list[int], list[int]]:
    """`best`, `before` and `along` hold for a node only in the search that has `seen` it."""
    first, neighbours, sides = links
    sources, targets, known, goal_from = wanted
    seen, before, along = scratch
    steps, nodes, counts = [], [], []
    for search in range(begin, stop):
        source, target, usable = sources[search], targets[search], known[search]
        seen[source], best[source], queue = search, 0.0, [(0.0, source)]
        while True:
            distance, node = heapq.heappop(queue)
            if node == target or goal_from[node] <= search:
                break
            if distance > best[node]:
                continue
            for link in range(first[node], first[node + 1]):
                side = sides[link]
                if side >= usable:
                    break
                other, farther = neighbours[link], distance + length[side]
                if farther < (best[other] if seen[other] == search else math.inf):
                    seen[other], best[other] = search, farther
                    before[other], along[other] = node, side
                    heapq.heappush(queue, (farther, other))
        back = []
        while node != source:
            back.append(node)
            node = before[node]
        for node in back[::-1]:
            nodes.append(node)
            steps.append(along[node])
        counts.append(len(back))
    return steps, nodes, counts


def _search_in_python(*arguments: Any) -> Any:
    """A memoryview gives plain numbers, several times faster than an array gives its own."""

    def viewed(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(viewed, value))
        return value.data if isinstance(value, np.ndarray) else value

    return _searched(*viewed(arguments))


@kernel(_search_in_python)
def _search(
    links: Any, length: Any, wanted: Any, scratch: Any, best: Any, begin: int, stop: int
) -> Any:
    return _searched(links, length, wanted, scratch, best, begin, stop)
