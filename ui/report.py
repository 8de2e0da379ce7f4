"""Self-contained HTML reports, in one design. All text is escaped."""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import astuple
from html import escape
from typing import Any

from .. import __version__
from ..geodesy.messages import tr
from ..geodesy.validation import Statistics
from .plots import render_png

KERNEL_NAMES = {
    "wong_gore": "Wong-Gore",
    "meissl": "Meissl",
    "heck_gruninger": "Heck-Grüninger",
    "vanicek_kleusberg": "Vaníček-Kleusberg",
    "featherstone": "Featherstone",
}
_CSS = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2329; max-width: 60em; margin: 2em auto;
       padding: 0 1em; }
h1 { border-bottom: 3px solid #0072b2; padding-bottom: .2em; }
h2 { color: #0072b2; margin-top: 1.6em; font-size: 1.2em; }
table { border-collapse: collapse; margin: .6em 0; }
th, td { padding: .2em .8em; border-bottom: 1px solid #d8dee3; text-align: left;
         overflow-wrap: anywhere; }
th { background: #f0f4f7; overflow-wrap: normal; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.good, .bad { padding: .5em .8em; border-left: 4px solid; }
.good { background: #e6f4ef; border-color: #009e73; }
.bad { background: #fdf1e0; border-color: #d55e00; }
img { max-width: 100%; }
figure { margin: 1em 0; }
figcaption, footer { color: #5b6770; font-size: .9em; }
footer { margin-top: 2em; }
.about { color: #5b6770; margin-top: -.4em; }
.wide { font-size: .88em; }
.wide th, .wide td { padding: .2em .45em; }
th.number { white-space: normal; }
td { white-space: nowrap; }
td.long { white-space: normal; }
@page { size: A4; margin: 18mm 15mm; }
@media print {
  body { font-size: 10pt; margin: 0; padding: 0; max-width: none; }
  tr, figure, .short, .good, .bad { page-break-inside: avoid; }
  h2 { page-break-after: avoid; }
  footer { page-break-before: avoid; margin-top: 1em; }
  img { max-height: 95mm; }
  th, .good, .bad { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
}
"""


class Report:
    def __init__(self, title: str) -> None:
        self.title = title
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def verdict(self, text: str, good: bool) -> None:
        """A finding that must not be missed."""
        self._parts.append(_boxed(text, good))

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        decimals: int | Sequence[int] = 3,
        limit: int = 200,
    ) -> None:
        """Floats get `decimals` places, for all columns or for each. `header` may be empty."""
        rows = list(rows)
        numeric = [not isinstance(cell, str) for cell in rows[0]] if rows else [False] * len(header)
        lines = ["".join(_tag("th", text, right) for text, right in zip(header, numeric))]
        for row in rows[:limit]:
            places = [decimals] * len(row) if isinstance(decimals, int) else decimals
            lines.append("".join(_cell(value, count) for value, count in zip(row, places)))
        head = f"<thead><tr>{lines[0]}</tr></thead>" if lines[0] else ""
        body = "".join(f"<tr>{line}</tr>" for line in lines[1:])
        kinds = ["wide"] * (len(header) > 6) + ["short"] * (len(rows) < 16)
        kind = f' class="{" ".join(kinds)}"' if kinds else ""
        self._parts.append(f"<table{kind}>{head}{body}</table>")
        if len(rows) > limit:
            self.paragraph(tr("{count} more rows are not shown.").format(count=len(rows) - limit))

    def statistics(self, rows: Iterable[tuple[str, Statistics]], decimals: int) -> None:
        """A table with a row of figures for each label."""
        header = [tr("Count"), tr("Mean"), tr("Standard deviation"), tr("RMS"), tr("Minimum")]
        cells = [(label, *astuple(figures)) for label, figures in rows]
        self.table(["", *header, tr("Maximum")], cells, decimals)

    def plot(
        self, draw: Callable[[Any], object], caption: str, size: tuple[float, float] = (8.0, 3.6)
    ) -> None:
        """Call `draw` with matplotlib axes of `size` inches, and embed the picture."""
        picture = render_png(draw, size)
        if picture is None:
            self.paragraph(tr("A plot is left out because matplotlib is not installed."))
            return
        data = base64.b64encode(picture).decode()
        self._parts.append(
            f'<figure><img src="data:image/png;base64,{data}" alt="{escape(caption)}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def render(
        self,
        warnings: Sequence[str],
        records: Mapping[str, str],
        settings: Sequence[tuple[str, str]],
        inputs: Sequence[tuple[str, str]] = (),
        about: Sequence[tuple[str, str]] = (),
    ) -> str:
        """The page: who and when, the warnings, the content, and how the result was made."""
        labels, end = record_labels(), Report("")
        conventions = [(labels[key], in_words(v)) for key, v in records.items() if key in labels]
        for heading, rows in (
            (tr("Inputs"), inputs),
            (tr("Conventions"), conventions),
            (tr("Settings"), settings),
        ):
            if rows:
                end.heading(heading)
                end.table([], rows)
        byline = " · ".join(tr("{label}: {text}").format(label=k, text=v) for k, v in about if v)
        boxes = [_boxed(text, False) for text in warnings]
        body = "\n".join([*(b for b in boxes if b not in self._parts), *self._parts, *end._parts])
        return (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
            f"<title>{escape(self.title)}</title>"
            f"<style>{_CSS}</style></head>\n<body><h1>{escape(self.title)}</h1>\n"
            f'<p class="about">{escape(byline)}</p>\n{body}\n'
            f"<footer>Plumbline {__version__}</footer></body></html>\n"
        )


def record_labels() -> dict[str, str]:
    """What the conventions recorded with a result are called."""
    return {
        "ellipsoid": tr("Ellipsoid"),
        "w0": tr("W0 (m²/s²)"),
        "tide_system": tr("Tide system"),
        "model": tr("Global model"),
        "method": tr("Method"),
        "model_degree": tr("Model: maximum degree"),
        "model_tide": tr("Model: tide system of the file"),
        "zero_degree": tr("Zero-degree term"),
        "density": tr("Density"),
        "terrain_radius": tr("Radius of the terrain"),
        "mean_gravity": tr("Mean gravity of the topography"),
        "kernel": tr("Kernel"),
        "cap": tr("Cap"),
        "continuation_order": tr("Order of the continuation"),
        "covariance": tr("Covariance"),
        "atmosphere": tr("Atmosphere"),
        "values": tr("The cells hold"),
        "water_level": tr("Water level"),
        "model_epoch": tr("Model: epoch (decimal year)"),
        "geoid": tr("Geoid"),
        "surface": tr("Surface"),
        "heights": tr("Heights"),
        "quantity": tr("Quantity"),
        "separation": tr("Separation"),
        "deflections": tr("Deflections"),
        "dem": tr("Elevation model"),
        "source": tr("Source"),
        "credit": tr("Credit"),
    }


def in_words(value: str) -> str:
    """A stored value as a reader would say it."""
    words = {
        "True": tr("Yes"),
        "False": tr("No"),
        "zero_tide": tr("Zero-tide"),
        "tide_free": tr("Tide-free"),
        "mean_tide": tr("Mean-tide"),
        "unknown": tr("Not stated"),
        "included": tr("Included"),
        "omitted": tr("Left out"),
        "left out": tr("Left out"),
        "points": tr("Point values"),
        "none": tr("None"),
        "means": tr("Cell means"),
        "remove_compute_restore": tr("Remove-compute-restore"),
        "kth": "KTH",
        "stokes_helmert": "Stokes-Helmert",
        "poisson": "Poisson",
        "poisson_jacobi": "Poisson, Jacobi",
        "poisson_tikhonov": "Poisson, Tikhonov",
    }
    if kernel := re.fullmatch(r"(stokes|hotine), (.+), ([-\d]+)", value):
        name = KERNEL_NAMES.get(kernel[2], kernel[2].replace("_", " "))
        text = tr("{kind}, {name}, degree {degree}")
        return text.format(kind=kernel[1].title(), name=name, degree=kernel[3])
    return words.get(value, value.replace("kg/m3", "kg/m³"))


def in_figures(value: float, decimals: int) -> str:
    """A dash for NaN, and no minus on what rounds to zero."""
    return "–" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"


def _boxed(text: str, good: bool) -> str:
    return f'<p class="{"good" if good else "bad"}">{escape(text)}</p>'


def _tag(name: str, text: str, number: bool) -> str:
    attribute = ' class="number"' if number else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _cell(value: Any, decimals: int) -> str:
    value = value.item() if hasattr(value, "item") else value
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return _tag("td", "–", True)
    if isinstance(value, float):
        return _tag("td", in_figures(value, decimals), True)
    if isinstance(value, str) and len(value) > 16:  # a name or a date is not to be broken
        return f'<td class="long">{escape(value)}</td>'
    return _tag("td", str(value), isinstance(value, int))
