"""What bodies do to the gravity field."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..constants import Array, G
from ..limits import require_memory
from ..messages import InputError, tr
from ..runner import run_chunks, slices
from ._pieces import cut, piece_sizes
from ._pieces import misshapen_tunnels as misshapen_tunnels
from ._space import east_north_up, geocentric
from ._sums import rotated
from ._tree import Tree
from .bodies import Bodies

TOLERANCE = 1e-5
FINEST_TOLERANCE = 1e-9

_CHUNK = 16_384
_BYTES_A_VERTEX = 2500


@dataclass(frozen=True, eq=False)
class Effect:
    """The change of the potential V (m²/s², positive near added mass) and of its derivatives.

    The first axis of `gradient` is east, north, up; that of `tensor` is ee, nn, uu, en, eu, nu.
    """

    potential: Array
    gradient: Array
    tensor: Array

    @property
    def gravity(self) -> Array:
        """In m/s², positive above added mass."""
        return -self.gradient[2]

    def level_shift(self, gravity: ArrayLike) -> Array:
        """How far the level surface rises, in metres, by Bruns's formula."""
        return self.potential / np.asarray(gravity)

    def deflection(self, gravity: ArrayLike) -> tuple[Array, Array]:
        """ξ and η, in radians: the zenith moves away from added mass."""
        return -self.gradient[1] / np.asarray(gravity), -self.gradient[0] / np.asarray(gravity)


class MassField:
    """The field of bodies on the curved Earth, outside and inside them.

    Far masses are simplified. That changes each quantity by less than `tolerance` times the sum
    of the sizes of all the masses' contributions; 0 asks for exact formulas throughout. Bodies are
    cut into flat pieces by their own thickness, or by that of the bodies in `cut_like`.
    """

    def __init__(
        self, bodies: Bodies, tolerance: float = TOLERANCE, cut_like: Bodies | None = None
    ) -> None:
        if not 0 <= tolerance <= 0.1:
            raise InputError(tr("The tolerance must lie between 0 and 0.1."))
        require_memory(
            tr("A mass model of {count:,} bodies").format(count=len(bodies)),
            _BYTES_A_VERTEX * float(bodies.footprints.sizes.sum() + 20 * bodies.tunnel.sum()),
            tr("Use larger cells, or simpler outlines."),
        )
        tolerance = tolerance if tolerance >= FINEST_TOLERANCE else 0.0
        pieces = cut(bodies, piece_sizes(cut_like or bodies), tolerance) if len(bodies) else []
        self._tree = Tree(pieces, tolerance) if pieces else None

    def at(self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike) -> Effect:
        """At points with heights in the bodies' own system. A point with a NaN gives NaN."""
        given = np.array(np.broadcast_arrays(latitude, longitude, height), dtype=float)
        places = given.reshape(3, -1)
        known = np.flatnonzero(np.isfinite(places).all(axis=0))
        parts = np.full((10, places.shape[1]), np.nan)
        parts[:, known] = 0.0
        tree = self._tree
        if tree is not None and len(known):
            # Chunks that each lie together open fewer clusters, and each with more points.
            along = max(places[:2, known], key=np.ptp)
            known = known[np.argsort(along, kind="stable")]

            def evaluate(chunk: slice) -> None:
                rows = known[chunk]
                field = tree.field(geocentric(*places[:, rows]))
                axes = east_north_up(*places[:2, rows]).transpose(1, 2, 0)
                parts[:, rows] = rotated(G * field.T, *axes)

            size = min(max(len(known) // 8, 2048), _CHUNK)
            run_chunks(evaluate, slices(len(known), size))
        parts = parts.reshape(10, *given.shape[1:])
        return Effect(parts[0], parts[1:4], parts[4:])
