"""One run of an algorithm: its inputs, and outputs that appear only if all of it succeeds."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProviderRegistry

from ...geodesy.grid import Grid
from ...geodesy.messages import tr
from ...geodesy.runner import checkpoint
from ...layers import provenance
from ...layers.fields import Column
from ...layers.geometry import Shapes
from ...layers.geotiff import Band, write_geotiff
from ...layers.raster import Raster
from ...layers.sink import FileSink
from ...layers.table import Table
from ...ui.report import Report
from ...ui.styles import Style
from ...ui.styling import style_on_loading
from .destinations import Destination
from .landing import Landing
from .log import Log
from .report_frame import rendered, report_title
from .table_output import TableOutput
from .values import Inputs
from .worker import on_main_thread


class Run(Inputs):
    """Call `record` before writing, so that the facts reach every output's metadata."""

    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        super().__init__(algorithm, parameters, context)
        self.log = Log(feedback)
        self.results: dict[str, Any] = {}
        self.landing = Landing(self)
        self.staging = self.landing.staging
        self._tables: dict[str, TableOutput] = {}
        self._rasters: list[Path] = []
        self._looks: dict[str, tuple[str, Style | None, dict[str, str]]] = {}
        self._report: Report | None = None

    def wants(self, name: str) -> bool:
        """Whether an output was asked for."""
        return bool(Destination(self.parameters.get(name), self.context).text)

    def write_table(
        self,
        name: str,
        columns: Sequence[Column],
        source: Table | None = None,
        shapes: Shapes | None = None,
        style: Style | None = None,
        title: str = "",
    ) -> None:
        """Write the rows of `source` with `columns` added, and `shapes` in place of its geometry.

        NaN and None become NULL. Calling it again for the same output appends rows.
        """
        if not self.wants(name):
            return
        if name not in self._tables:
            self._tables[name] = TableOutput(self, name, self.staging, columns, source, shapes)
            self._tables[name].open()
            schema = self._tables[name].sink.schema
            self._looks[name] = (title, style and style.renamed(schema.renamed), schema.aliases)
            for wanted, given in schema.renamed.items() if name in ("OUTPUT", "LATEST") else ():
                if self.algorithm.outputDefinition(f"NAME_OF_{wanted.upper()}"):
                    self.results[f"NAME_OF_{wanted.upper()}"] = given
        self._tables[name].sink.add(columns, source, shapes)

    def write_grid(
        self,
        name: str,
        grid: Grid | Sequence[Band],
        unit: str = "m",
        style: Style | None = None,
        title: str = "",
        like: Raster | None = None,
    ) -> None:
        """Write a grid, or several bands, given in SI units, as a GeoTIFF in `unit`.

        With `like`, the result lies on that raster's own cells and CRS.
        """
        if self.wants(name):
            bands = (
                [Band(grid, unit, title or self.label(name))] if isinstance(grid, Grid) else grid
            )
            write_geotiff(self.raster_path(name, style, title), bands, self.provenance(), like)

    def raster_path(self, name: str, style: Style | None = None, title: str = "") -> Path:
        """Where to write a raster output by other means than `write_grid`."""
        destination = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        self.results[name] = destination
        self._looks[name] = (title, style, {})
        self._rasters.append(self.staging.path_for(Path(destination)))
        return self._rasters[-1]

    def file_path(self, name: str) -> Path:
        """Where to write a file output."""
        destination = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        self.results[name] = destination
        return self.staging.path_for(Path(destination))

    def report(self) -> Report | None:
        """The report to fill in, if one was asked for. Warnings and settings are added for you."""
        if self._report is None and self.wants("REPORT"):
            self._report = Report(report_title(self.algorithm))
        return self._report

    def provenance(self) -> dict[str, str]:
        return provenance.describe(self.algorithm.id(), self.records, self.settings())

    def finish(self) -> dict[str, Any]:
        """Put every output in its place, and return the results."""
        self.point_out_fields()
        facts = self.provenance()
        for table in self._tables.values():
            table.flush(facts)
        if self._report is not None:
            page = rendered(self._report, self, self.log.warnings)
            self.file_path("REPORT").write_text(page, encoding="utf-8")
        for path in () if on_main_thread() else self._rasters:
            # A user's model opens it next in the pool's thread, where no CRS may be made first.
            QgsProviderRegistry.instance().createProvider("gdal", str(path))
        checkpoint()
        sinks = [table.sink for table in self._tables.values()]
        self.landing.land([sink for sink in sinks if isinstance(sink, FileSink)])
        for name, table in self._tables.items():
            self.results[name] = table.deliver()
        for name in sorted(self._looks, key=lambda name: name != "OUTPUT"):  # which comes on top
            title, style, aliases = self._looks[name]
            style_on_loading(self.context, self.results[name], title, style, aliases)
        self.log.progress(1.0)
        self.log.note(tr("Done."))
        return {name: _python(value) for name, value in self.results.items()}

    def close(self) -> None:
        """Let go of every file, so that it can be moved or removed."""
        for table in self._tables.values():
            table.sink.close()
        self._tables.clear()


def _python(value: Any) -> Any:
    """QGIS cannot pass on numpy scalars, and a model cannot compare NaN."""
    value = value.item() if hasattr(value, "item") else value
    return None if value != value else value
