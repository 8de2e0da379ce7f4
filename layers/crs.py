"""Between a layer's coordinates and latitude and longitude, for whole arrays."""

from __future__ import annotations

import struct
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
)

from ..formats.gdal_calls import checked
from ..geodesy.constants import Array
from ..geodesy.grid import Bounds, wrap_longitude
from ..geodesy.messages import InputError, tr
from ..geodesy.runner import warn
from .address import Address

_LINE_HEADER = struct.Struct("<BII")
_SAME_DATUM = 3e-5  # degrees, about 3 m: the spread of the realisations of WGS 84


def geographic() -> Any:
    """The CRS of the latitudes and longitudes that `geodesy` works in."""
    return QgsCoordinateReferenceSystem("EPSG:4326")


def vertical_factor(compound: Any) -> float:
    """Metres of height in one unit of a compound CRS's third axis, which may point down."""
    is_depth = compound.GetAxisOrientation("VERT_CS", 0) == osr.OAO_Down
    return float(compound.GetTargetLinearUnits("VERT_CS")) * (-1 if is_depth else 1)


class Frame:
    """A CRS with its conversions. `name` is the layer's, for messages.

    `address` is the layer's file, if it has one.
    """

    def __init__(
        self, crs: Any, transform_context: Any, name: str, address: Address | None = None
    ) -> None:
        self.crs = crs
        self.name = name
        self.transform_context = transform_context
        self.address = address

    def require_crs(self) -> None:
        if not self.crs.isValid():
            raise InputError(
                tr(
                    "The layer {name} has no CRS. Assign one in its properties, or with Assign "
                    "Projection."
                ).format(name=self.name)
            )

    @property
    def wkt(self) -> str:
        return str(self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))

    @cached_property
    def reference(self) -> Any:
        """The CRS as GDAL has it; empty if there is none."""
        reference = osr.SpatialReference()
        if self.crs.isValid():
            with checked(self.name):
                reference.SetFromUserInput(self.wkt)
        return reference

    @property
    def is_geographic(self) -> bool:
        """QGIS 3.22's own answer is no for every CRS that has no code."""
        return bool(self.reference.IsGeographic())

    @property
    def is_on_earth(self) -> bool:
        """Whether it is a CRS of maps, and not a local plan's or a geocentric one."""
        return bool(self.is_geographic or self.reference.IsProjected())

    @property
    def is_geocentric(self) -> bool:
        return bool(self.reference.IsGeocentric())

    @cached_property
    def vertical_unit(self) -> float | None:
        """Metres in the unit of the CRS's vertical part, if it has one; negative for depths.

        Older QGIS drops that part, so the CRS's code and the layer's file are asked too.
        """
        references = [self.reference, osr.SpatialReference()]
        with suppress(InputError), checked(self.name):
            if self.crs.authid().startswith("EPSG:"):
                references[1].SetFromUserInput(self.crs.authid())
            if self.address and self.address.provider == "ogr":
                dataset = gdal.OpenEx(str(self.address.path), gdal.OF_VECTOR)
                layer = dataset.GetLayer(self.address.table or 0)
                references.append(layer and layer.GetSpatialRef())
        for reference in references:
            if reference and reference.IsCompound():
                return vertical_factor(reference)
        return None

    def height_unit(self) -> float:
        """Metres in the unit of heights that declare none: that of the vertical CRS, or 1."""
        if self.vertical_unit:
            return self.vertical_unit
        if self.reference.IsProjected() and abs(self.reference.GetLinearUnits() - 1) > 1e-3:
            warn(
                tr(
                    "The CRS of {name} is in {unit}, but its heights declare no unit. They are "
                    "taken as metres. If they are not, convert them, or assign a compound CRS."
                ).format(name=self.name, unit=self.reference.GetLinearUnitsName())
            )
        return 1.0

    def to_geographic(self, x: ArrayLike, y: ArrayLike, target: Any = None) -> tuple[Array, Array]:
        """Latitude and longitude in radians; NaN where there is none.

        They are in WGS 84, or in the geographic CRS `target`.
        """
        self.require_crs()
        if self.is_geocentric:
            raise InputError(
                tr(
                    "The layer {name} has geocentric coordinates. Convert it with XYZ to geodetic "
                    "first."
                ).format(name=self.name)
            )
        y = np.asarray(y, dtype=float)
        if self.is_geographic and np.any(np.abs(y) > 100):
            raise InputError(
                tr(
                    "The layer {name} has a latitude of {value:g}. Its CRS is wrong, or its "
                    "longitude and latitude are swapped."
                ).format(name=self.name, value=y.flat[np.nanargmax(np.abs(y))])
            )
        longitude, latitude = self._transform(
            self.crs, geographic() if target is None else target, x, y
        )
        off_earth = np.abs(latitude) > 90 + 1e-9
        return np.radians(np.where(off_earth, np.nan, latitude)), np.radians(longitude)

    def from_geographic(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """The layer's x and y; NaN where there are none."""
        self.require_crs()
        return self._transform(
            geographic(), self.crs, np.degrees(wrap_longitude(longitude)), np.degrees(latitude)
        )

    def is_latitude_longitude(self, x: float, y: float) -> bool:
        """Whether, around x and y, the coordinates are degrees of WGS 84 or a datum as good."""
        self.require_crs()
        if not self.is_geographic:
            return False
        latitude, longitude = self.to_geographic([x], [y])
        east = np.degrees(wrap_longitude(longitude - np.radians(x)))
        return bool(np.hypot(np.degrees(latitude) - y, east * np.cos(latitude))[0] < _SAME_DATUM)

    def bounds(self, left: float, right: float, bottom: float, top: float) -> Bounds:
        """The box around a rectangle of this CRS."""
        if self.is_latitude_longitude((left + right) / 2, (bottom + top) / 2):
            return Bounds(*np.radians([max(bottom, -90), min(top, 90), left, right]).tolist())
        x, y = np.meshgrid(np.linspace(left, right, 41), np.linspace(bottom, top, 41))
        latitude, longitude = self.to_geographic(x, y)
        if not np.isfinite(latitude).any():
            raise InputError(
                tr("{name} lies outside the area of its CRS. Check the CRS.").format(name=self.name)
            )
        return Bounds.around(latitude, longitude)

    def _transform(
        self, source: Any, target: Any, x: ArrayLike, y: ArrayLike
    ) -> tuple[Array, Array]:
        points = np.stack(np.broadcast_arrays(x, y), axis=-1).astype(float)
        if source != target:
            transform = QgsCoordinateTransform(source, target, self.transform_context)
            if not transform.isValid():
                raise InputError(
                    tr("The CRS of {name} cannot be related to latitude and longitude.").format(
                        name=self.name
                    )
                )
            finite = np.isfinite(points).all(axis=-1)
            points[finite] = _transformed(transform, points[finite])
            points[~np.isfinite(points).all(axis=-1)] = np.nan
            if finite.any() and np.isnan(points).all() and _fetches_grids():
                warn(
                    tr(
                        "No position of {name} could be converted. If its CRS is right, PROJ may "
                        "have failed to fetch a datum grid: go online, install the grid, or start "
                        "QGIS with PROJ_NETWORK=OFF."
                    ).format(name=self.name)
                )
        return points[..., 0], points[..., 1]


def _fetches_grids() -> bool:
    """conda's PROJ does by default, and then fails without a network."""
    return hasattr(osr, "GetPROJEnableNetwork") and bool(osr.GetPROJEnableNetwork())


def _transformed(transform: Any, points: Array) -> Array:
    """A line string carries all the points through QGIS in one call."""
    if not len(points):
        return points
    geometry = QgsGeometry()
    geometry.fromWkb(_LINE_HEADER.pack(1, 2, len(points)) + points.astype("<f8").tobytes())
    line = geometry.get()
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.vstack([_transformed(transform, half) for half in np.array_split(points, 2)])
    return np.frombuffer(bytes(line.asWkb()), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)
