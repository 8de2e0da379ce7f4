"""Whether a grid's file holds as many values, and bands, as are asked of it."""

from __future__ import annotations

from pathlib import Path

from ...geodesy.messages import InputError, tr
from ...geodesy.runner import warn

FORMATS_READ = (
    "GeoTIFF, GTX, netCDF, GRAVSOFT, ISG, ICGEM, xyz, NGS .bin/.asc, BYN, Surfer, IGN .tac/.mnt, "
    "GSI gsigeo, AUSGeoid .dat, OSGM15 .csv, Carlson .gsf, GeographicLib .pgm, NGA .DAC"
)


def check_count(path: Path, promised: float, found: int) -> None:
    if promised != found:
        raise InputError(
            tr(
                "{file} has {found:,} values, but its header promises {promised:,.0f}. Is it cut "
                "off, or is the header wrong?"
            ).format(file=path.name, found=found, promised=promised)
        )


def picked(path: Path, band: int | None, count: int) -> int:
    """The index of the band, counted from 1, that the user asked for; the first if none."""
    if band is not None and not 1 <= band <= count:
        raise InputError(
            tr("{file} has no band {band}: it has {count}.").format(
                file=path.name, band=band, count=count
            )
        )
    if band is None and count > 1:
        warn(
            tr(
                "{file} holds {count} grids or columns of values, and the first is read. The "
                "parameter Band chooses another."
            ).format(file=path.name, count=count)
        )
    return (band or 1) - 1


def unreadable(path: object, reason: object) -> InputError:
    text = tr("GDAL cannot read or write {path}: {reason}")
    return InputError(text.format(path=path, reason=reason))


def unknown_format(path: Path) -> InputError:
    if not path.stat().st_size:
        return InputError(tr("{file} holds no values.").format(file=path.name))
    return InputError(
        tr("{file} is not a grid in any format that Plumbline or GDAL reads: {formats}.").format(
            file=path.name, formats=FORMATS_READ
        )
    )
