"""The little that reading and writing grids needs of GDAL, through its own Python bindings."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal, osr

from ...geodesy.constants import Array
from ..gdal_calls import checked, open_raster, parts_of, read_window
from ._opened import Opened
from .stored import StoredGrid


def driver_of(path: Path) -> str:
    driver = gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER)
    return str(driver.ShortName) if driver else ""


def opened(address: str, number: int = 1) -> Opened:
    dataset = open_raster(address)
    driver = dataset.GetDriver().ShortName
    if driver == "AAIGrid":  # it would round to single precision
        dataset = gdal.OpenEx(address, open_options=["DATATYPE=Float64"])
    reference, count = dataset.GetSpatialRef(), dataset.RasterCount
    found = Opened(
        driver,
        count,
        parts_of(dataset),
        (dataset.RasterYSize, dataset.RasterXSize),
        dataset.GetGeoTransform(can_return_null=True),
        reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else "",
        dataset.GetMetadata(),
    )
    if 0 < number <= count:
        band = dataset.GetRasterBand(number)
        found.unit, found.title = band.GetUnitType(), band.GetDescription()
        found.scale, found.offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
        found.item_size = gdal.GetDataTypeSize(band.DataType) // 8

        def rows(part: slice) -> Array:
            with checked(address):
                window = (0, part.start, found.shape[1], part.stop - part.start)
                return read_window(dataset.GetRasterBand(number), window)

        found.rows = rows
    return found


def _reference(crs: str) -> Any:
    reference = osr.SpatialReference()
    with checked(crs[:40]):
        reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def is_projected(crs: str) -> bool:
    return bool(_reference(crs).IsProjected())


def transformed(source: str, target: str, x: Array, y: Array) -> Any:
    transformation = osr.CoordinateTransformation(_reference(source), _reference(target))
    return list(zip(*transformation.TransformPoints(list(zip(x.tolist(), y.tolist())))))[:2]


def write_geotiff(
    path: Path, grid: StoredGrid, title: str, nodata: float, items: Mapping[str, str]
) -> None:
    """`grid.values` are of the type to store, and hold `nodata`."""
    rows, columns = grid.values.shape
    kind = gdal.GDT_Float32 if grid.values.itemsize == 4 else gdal.GDT_Float64
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"]
    with checked(path.name):
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind, options)
        dataset.SetGeoTransform(grid.geotransform)
        dataset.SetSpatialRef(_reference(grid.crs))
        dataset.SetMetadata(dict(items))
        band = dataset.GetRasterBand(1)
        band.SetDescription(title)
        band.SetUnitType(grid.unit)
        band.SetNoDataValue(nodata)
        band.WriteRaster(0, 0, columns, rows, grid.values.tobytes())
        dataset.FlushCache()
        del band, dataset
