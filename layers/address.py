"""Where a layer is stored: its file, and its table in that file."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ..formats.gdal_calls import checked, open_raster
from ..geodesy.messages import InputError, tr
from .fields import plain

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_CONTAINERS = (".gpkg", ".sqlite", ".gdb", ".xlsx", ".ods")


@dataclass(frozen=True)
class Address:
    """`table` is empty for a file that is one layer. `provider` is QGIS's name of its reader."""

    path: Path
    table: str = ""
    provider: str = ""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def files(self) -> list[Path]:
        """The file, with those that it needs: side files, and the sources of a virtual raster."""
        if self.provider == "gdal":
            with suppress(InputError):
                return [self.path, *map(Path, open_raster(str(self.path)).GetFileList() or ())]
        if self.path.suffix.lower() == ".shp":
            return [self.path, *(self.path.with_suffix(part) for part in SHAPEFILE_PARTS)]
        return [self.path]


def address_of(layer: Any) -> Address | None:
    """None for a layer in memory, in a database server or on the web."""
    if layer is None:
        return None
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    path = plain(parts.get("path"))
    if not path or not os.path.exists(path):
        return None
    table = plain(parts.get("layerName")) or ""
    if provider == "ogr" and not table and Path(path).suffix.lower() in _CONTAINERS:
        with suppress(InputError, IndexError):
            table = table_names(Path(path))[plain(parts.get("layerId")) or 0]
    return Address(Path(path).absolute(), str(table), provider)


def table_names(path: Path) -> list[str]:
    """The vector layers and tables of a file."""
    with checked(path):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]


def described(layer: Any) -> str:
    """What names a layer outside this project. It holds no password."""
    if layer.providerType() == "memory":
        return tr("{name} (a temporary layer)").format(name=layer.name())
    address = address_of(layer)
    if address is None:
        return str(layer.publicSource())
    subset = layer.subsetString() if hasattr(layer, "subsetString") else ""
    return f"{address}|subset={subset}" if subset else str(address)


def same_file(first: Path, second: Path) -> bool:
    """Also through a link, or in another letter case where the disk ignores that."""
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def quoted(name: str) -> str:
    """A table's name in SQL."""
    return '"' + name.replace('"', '""') + '"'
