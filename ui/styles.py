"""How a result looks when it arrives on the map."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

DIVERGING, SEQUENTIAL, SURFACE, ARROWS, PLAIN = (
    "diverging",
    "sequential",
    "surface",
    "arrows",
    "plain",
)

TERRAIN = "terrain"
CONTOURS_OF = "plumbline/contours_of"  # a layer property: the id of the raster
SCALED_LEGEND = "plumbline/scaled_legend"  # a layer property: factor and decimals
MAIN_FIELD = "plumbline/field"  # a layer property: the field that the map shows


@dataclass(frozen=True)
class Style:
    """`kind` is one of:

    DIVERGING   colours centred on zero, for corrections, anomalies and residuals
    SEQUENTIAL  colours from low to high
    SURFACE     a raster with contours, for geoids
    TERRAIN     a DEM, in the colours of a relief map
    ARROWS      arrows from two fields, the northward and the eastward component
    PLAIN       one symbol

    `fields` are the fields drawn; a raster has none. Features whose `flag` field is not zero
    stand out. `period` names two fields of ISO times, between which a feature is shown.
    """

    kind: str
    fields: tuple[str, ...] = ()
    flag: str = ""
    period: tuple[str, ...] = ()
    opacity: float = 1.0

    def renamed(self, names: Mapping[str, str]) -> Style:
        """The style after some result fields got a suffix."""
        return replace(
            self,
            fields=tuple(names.get(field, field) for field in self.fields),
            flag=names.get(self.flag, self.flag),
        )
