"""The inner loops: point masses, rectangular prisms and polyhedra's edges, added at points.

A field is V, Vx, Vy, Vz, Vxx, Vyy, Vzz, Vxy, Vxz, Vyz, divided by G. Each loop adds to the
`rows` of `total` what its sources do at the same rows of `points`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..compiler import formula, kernel
from ..constants import Array
from ..newton.prism import edge_integrals, prism_field
from ..runner import checkpoint, slices
from ._space import Indices

_BLOCK = 32768  # pairs at a time on the array path: its temporaries stay in the cache
_PRODUCT = 16384
_FIRST, _SECOND = [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]


@formula
def _combined(a: Any, b: Any, c: Any, x: Any, y: Any, z: Any) -> tuple[Any, Any, Any]:
    """x a + y b + z c, for three vectors."""
    return (
        x * a[0] + y * b[0] + z * c[0],
        x * a[1] + y * b[1] + z * c[1],
        x * a[2] + y * b[2] + z * c[2],
    )


@formula
def _dot(a: Any, b: Any) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@formula
def rotated(f: Any, a: Any, b: Any, c: Any) -> tuple[Any, ...]:
    """A field's components along the unit vectors a, b and c."""
    gradient = (f[1], f[2], f[3])
    x, y, z = (f[4], f[7], f[8]), (f[7], f[5], f[9]), (f[8], f[9], f[6])
    along_a = _combined(x, y, z, a[0], a[1], a[2])
    along_b = _combined(x, y, z, b[0], b[1], b[2])
    along_c = _combined(x, y, z, c[0], c[1], c[2])
    return (
        f[0],
        _dot(gradient, a),
        _dot(gradient, b),
        _dot(gradient, c),
        _dot(along_a, a),
        _dot(along_b, b),
        _dot(along_c, c),
        _dot(along_a, b),
        _dot(along_a, c),
        _dot(along_b, c),
    )


@formula
def _box_field(box: Any, x: Any, y: Any, z: Any) -> tuple[Any, ...]:
    """`box` is the centre, the rows of its three axes, the half sides, and the density."""
    a, b, c = (box[3], box[6], box[9]), (box[4], box[7], box[10]), (box[5], box[8], box[11])
    u, v, w = _combined(a, b, c, box[0] - x, box[1] - y, box[2] - z)
    own = prism_field(u - box[12], u + box[12], v - box[13], v + box[13], w - box[14], w + box[14])
    return rotated(own, a, b, c)


@formula
def _edge_field(edge: Any, x: Any, y: Any, z: Any) -> tuple[Any, ...]:
    """`edge` is an origin, five directions each with an offset, the length, and the density.

    The directions are the edge's own, then for each face its normal and the edge's normal in it.
    """
    to_origin = (edge[0] - x, edge[1] - y, edge[2] - z)
    n1, m1 = (edge[7], edge[8], edge[9]), (edge[11], edge[12], edge[13])
    n2, m2 = (edge[15], edge[16], edge[17]), (edge[19], edge[20], edge[21])
    start = _dot((edge[3], edge[4], edge[5]), to_origin) + edge[6]
    w1, d1 = _dot(n1, to_origin) + edge[10], _dot(m1, to_origin) + edge[14]
    w2, d2 = _dot(n2, to_origin) + edge[18], _dot(m2, to_origin) + edge[22]
    line, angle1, angle2 = edge_integrals(start, edge[23], w1, d1, w2, d2)
    face1, face2 = d1 * line - w1 * angle1, d2 * line - w2 * angle2
    x1, y1, z1 = (
        m1[0] * line - n1[0] * angle1,
        m1[1] * line - n1[1] * angle1,
        m1[2] * line - n1[2] * angle1,
    )
    x2, y2, z2 = (
        m2[0] * line - n2[0] * angle2,
        m2[1] * line - n2[1] * angle2,
        m2[2] * line - n2[2] * angle2,
    )
    return (
        0.5 * (w1 * face1 + w2 * face2),
        -n1[0] * face1 - n2[0] * face2,
        -n1[1] * face1 - n2[1] * face2,
        -n1[2] * face1 - n2[2] * face2,
        n1[0] * x1 + n2[0] * x2,
        n1[1] * y1 + n2[1] * y2,
        n1[2] * z1 + n2[2] * z2,
        n1[0] * y1 + n2[0] * y2,
        n1[0] * z1 + n2[0] * z2,
        n1[1] * z1 + n2[1] * z2,
    )


def _on_arrays(field: Callable[..., Any]) -> Callable[..., None]:
    def add(sources: Array, points: Array, rows: Indices, total: Array) -> None:
        for some in slices(len(sources), _BLOCK):
            columns = np.ascontiguousarray(sources[some].T)[:, :, None]
            for block in slices(len(rows), _BLOCK // columns.shape[1]):
                checkpoint()
                parts = field(columns, *points[rows[block]].T)
                total[rows[block]] += np.column_stack([sources[some, -1] @ part for part in parts])

    return add


@kernel(_on_arrays(_box_field))
def add_boxes(boxes: Array, points: Array, rows: Indices, total: Array) -> None:
    for row in rows:
        for box in boxes:
            field = _box_field(box, points[row, 0], points[row, 1], points[row, 2])
            for part in range(10):
                total[row, part] += box[15] * field[part]


@kernel(_on_arrays(_edge_field))
def add_edges(edges: Array, points: Array, rows: Indices, total: Array) -> None:
    for row in rows:
        for edge in edges:
            field = _edge_field(edge, points[row, 0], points[row, 1], points[row, 2])
            for part in range(10):
                total[row, part] += edge[24] * field[part]


def _add_masses_on_arrays(masses: Array, points: Array, rows: Indices, total: Array) -> None:
    """The points are far from the masses, so differences may be expanded into matrix products."""
    centre = masses[:3].mean(axis=1)
    q = masses[:3].T - centre
    moments = masses[3, :, None] * np.column_stack(
        [np.ones(len(q)), q, q[:, _FIRST] * q[:, _SECOND]]
    )
    squares = np.vstack([-2 * q.T, np.ones(len(q)), (q * q).sum(axis=1)])
    p = (points[rows] - centre).T
    lifted = np.column_stack([*p, (p * p).sum(axis=0), np.ones(len(rows))])
    # Many small products in one call: a large one would wake BLAS's threads, which fight ours.
    height = min(max(_PRODUCT // len(q), 1), len(rows))
    lifted = lifted[np.arange(-(-len(rows) // height) * height) % len(rows)].reshape(-1, height, 5)
    sums = [np.empty((len(lifted), height, count)) for count in (2, 4, 10)]
    for block in slices(len(lifted), 4 * _BLOCK // _PRODUCT):
        inverse_square = lifted[block] @ squares
        np.reciprocal(inverse_square, out=inverse_square)
        power = np.sqrt(inverse_square)
        for each in sums:
            np.matmul(power, moments[:, : each.shape[2]], out=each[block])
            if each is not sums[-1]:
                power *= inverse_square
    (first, _), third, fifth = (each.reshape(-1, each.shape[2])[: len(rows)].T for each in sums)
    pull = fifth[1:4] - p * fifth[0]
    tensor = 3 * (fifth[4:] - p[_FIRST] * pull[_SECOND] - p[_SECOND] * fifth[1:4][_FIRST])
    tensor[:3] -= third[0]
    total[rows] += np.vstack([first, third[1:] - p * third[0], tensor]).T


@kernel(_add_masses_on_arrays, relaxed=True)
def add_masses(masses: Array, points: Array, rows: Indices, total: Array) -> None:
    """`masses` has four rows: x, y, z and the mass."""
    for row in rows:
        px, py, pz = points[row, 0], points[row, 1], points[row, 2]
        v = vx = vy = vz = xx = yy = xy = xz = yz = 0.0
        for index in range(masses.shape[1]):
            x, y, z = masses[0, index] - px, masses[1, index] - py, masses[2, index] - pz
            inverse = 1.0 / np.sqrt(x * x + y * y + z * z)
            first = masses[3, index] * inverse
            third = first * inverse * inverse
            fifth = 3.0 * third * inverse * inverse
            v += first
            vx += third * x
            vy += third * y
            vz += third * z
            xx += fifth * x * x - third
            yy += fifth * y * y - third
            xy += fifth * x * y
            xz += fifth * x * z
            yz += fifth * y * z
        field = (v, vx, vy, vz, xx, yy, -xx - yy, xy, xz, yz)
        for part in range(10):
            total[row, part] += field[part]
