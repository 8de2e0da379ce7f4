"""Between QGIS's lines and polygons and arrays of vertices."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsUnitTypes, QgsWkbTypes

from ...geodesy.constants import Array
from ...geodesy.masses.bodies import Footprints
from ...geodesy.messages import InputError, name_some, tr
from ...geodesy.runner import checkpoint
from ...layers.crs import Frame
from ...layers.geometry import Shapes
from ...layers.table import Table

_LONGEST_EDGE = 1000.0  # m; this long, a straight line of any CRS is within centimetres of a chord
_ARC_STEP = math.radians(0.5)
_PLAIN_QUADRILATERAL = struct.pack("<BIII", 1, 3, 1, 5)


def metre(frame: Frame) -> float:
    """About one metre, in the units of a CRS."""
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return float(QgsUnitTypes.fromUnitToUnitFactor(metres, frame.crs.mapUnits()))


def straightened(geometry: Any, frame: Frame, longest: float | None = None) -> Any:
    """Arcs as chords, longitudes without a jump at ±180°, and no edge over a kilometre."""
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        by_angle = QgsAbstractGeometry.SegmentationToleranceType.MaximumAngle
        geometry = QgsGeometry(geometry.constGet().segmentize(_ARC_STEP, by_angle))
    longest = longest or _LONGEST_EDGE * metre(frame)
    if geometry.isEmpty() or geometry.constGet().length() + geometry.length() <= longest:
        return geometry
    if frame.is_geographic and 180 < geometry.boundingBox().width() <= 360:
        geometry = QgsGeometry(geometry)
        for number, vertex in enumerate(list(geometry.vertices())):
            if vertex.x() < 0:
                vertex.setX(vertex.x() + 360)
                geometry.moveVertex(vertex, number)
    return geometry.densifyByDistance(longest)


def line_parts(geometry: Any) -> Iterator[Array]:
    """x, y and z of the vertices of each part; z is NaN if there is none."""
    if not geometry.isEmpty():
        for part in geometry.constParts():
            yield np.array([(point.x(), point.y(), point.z()) for point in part.vertices()])


def read_footprints(table: Table) -> Footprints:
    """The polygons of features that all have a geometry. An invalid one is an error."""
    longest = _LONGEST_EDGE * metre(table.frame)
    geometries, invalid = [], []
    for row, feature in enumerate(table.features):
        if row % 2000 == 0:
            checkpoint()
        geometries.append(straightened(feature.geometry(), table.frame, longest))
        if not geometries[-1].isGeosValid():
            invalid.append(feature.id())
    if invalid:
        raise InputError(
            tr("Layer {name}, ids {ids}: the polygon is invalid. Run Fix Geometries first.").format(
                name=table.name, ids=name_some(invalid)
            )
        )
    return footprints_of(geometries, table.frame)


def footprints_of(polygons: Sequence[Any], frame: Frame) -> Footprints:
    rings: list[bytes] = []
    owners, holes = [], []
    for owner, polygon in enumerate(polygons):
        for number, ring in _rings(polygon):
            rings.append(ring)
            owners.append(owner)
            holes.append(number > 0)
    x, y = np.frombuffer(b"".join(rings), float).reshape(-1, 2).T
    latitude, longitude = frame.to_geographic(x, y)
    if np.isnan(latitude).any():
        raise InputError(
            tr("{name} lies outside the area of its CRS. Check the CRS.").format(name=frame.name)
        )
    sizes = np.array([len(ring) // 16 for ring in rings])
    return Footprints(latitude, longitude, sizes, np.array(owners), np.array(holes))


def _rings(polygon: Any) -> Iterator[tuple[int, bytes]]:
    """Each ring's number within its part, and its packed x and y without the closing vertex."""
    packed = bytes(polygon.asWkb())
    if packed.startswith(_PLAIN_QUADRILATERAL):
        yield 0, packed[len(_PLAIN_QUADRILATERAL) : -16]
        return
    for part in polygon.asGeometryCollection():
        if QgsWkbTypes.geometryType(part.wkbType()) == QgsWkbTypes.GeometryType.PolygonGeometry:
            for number, ring in enumerate(part.asPolygon()):
                yield number, np.array([(point.x(), point.y()) for point in ring[:-1]]).tobytes()


def polygon_shapes(footprints: Footprints, frame: Frame, lacking: int = 0) -> Shapes:
    """A polygon for each footprint, all of one part, and then `lacking` empty geometries."""
    x, y = frame.from_geographic(footprints.latitude, footprints.longitude)
    if frame.is_geographic:
        x = x - 360 * np.rint((x - x[0]) / 360)
    vertices = np.column_stack([x, y]).astype("<f8").tobytes()
    bodies: list[list[bytes]] = [[] for _ in range(footprints.owners[-1] + 1)]
    for owner, start, size in zip(
        footprints.owners.tolist(), footprints.starts.tolist(), footprints.sizes.tolist()
    ):
        ring = vertices[16 * start : 16 * (start + size)]
        bodies[owner].append(struct.pack("<I", size + 1) + ring + ring[:16])
    geometries = [QgsGeometry() for _ in range(len(bodies) + lacking)]
    for geometry, rings in zip(geometries, bodies):
        geometry.fromWkb(struct.pack("<BII", 1, 3, len(rings)) + b"".join(rings))
    return Shapes(geometries, QgsWkbTypes.Type.Polygon, frame.crs)
