"""What stands around a report's findings: its title, who and when, the inputs and the settings."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import Any

from ...geodesy.messages import tr
from ...layers.fields import plain
from ...ui.report import Report, in_words
from .parameters import ADVANCED, OPTIONAL
from .values import Inputs

_INPUTS = ("source", "vector", "raster", "multilayer", "file")
# Settings that count only with another parameter.
_NEEDS = {
    "adjustlevelling.GRAVITY_KIND": "GRAVITY",
    "orthometriccorrection.GRAVITY_KIND": "GRAVITY",
    "densityeffect.INTERFACE_KIND": "INTERFACE",
    "densityeffect.DENSITY_ABOVE": "INTERFACE",
    "densityeffect.DENSITY_BELOW": "INTERFACE",
}
_OVERRIDDEN = {"importlevelling.SPLIT": "POINTS"}


def report_title(algorithm: Any) -> str:
    titles = {
        "geoid": tr("Gravimetric geoid"),
        "validategeoid": tr("Validation of a geoid"),
        "hybridgeoid": tr("Hybrid geoid"),
        "comparegeoids": tr("Comparison of two geoids"),
        "collocation": tr("Gridded gravity anomalies"),
        "altimetrygravity": tr("Gravity anomalies from altimetry"),
        "adjustlevelling": tr("Adjustment of a levelling network"),
        "importlevelling": tr("Level book"),
        "compareepochs": tr("Settlement monitoring"),
        "orthometriccorrection": tr("Orthometric corrections"),
    }
    return titles.get(algorithm.name()) or str(algorithm.displayName())


def rendered(report: Report, run: Inputs, warnings: list[str]) -> str:
    """Project and author are those of Project > Properties > Metadata."""
    inputs, settings = [], []
    for name, label, value in run.settings():
        definition = run.algorithm.parameterDefinition(name)
        if definition.type() in _INPUTS:
            names = [layer_title(layer) for layer in run.layers(name)]
            is_whole = names and not getattr(run.parameters[name], "selectedFeaturesOnly", False)
            files = (Path(part).name for part in value.split("; "))
            inputs.append((label, "; ".join(names if is_whole else files)))
        elif _counted(run, definition):
            is_number = definition.type() == "number"
            shown = (
                f"{run.algorithm.parameterAsDouble(run.parameters, name, run.context):.12g}"
                if is_number
                else value
            )
            settings.append((label, in_words(shown) if definition.type() == "boolean" else shown))
    project = run.context.project()
    about = [
        (tr("Project"), project and (project.title() or project.baseName())),
        (tr("Author"), project and project.metadata().author()),
        (tr("Date"), datetime.date.today().isoformat()),
    ]
    return report.render(warnings, run.records, settings, inputs, about)


def layer_title(layer: Any) -> str:
    """Its name, and its file's if that says more."""
    path = Path(layer.source().partition("|")[0])
    is_own = layer.providerType() in ("gdal", "ogr") and not path.stem.isupper()
    if is_own and path.stem == layer.name():
        return path.name
    return f"{layer.name()} ({path.name})" if is_own else str(layer.name())


def _counted(run: Inputs, definition: Any) -> bool:
    """An expert's setting that was left as it is shows among the conventions, if it matters."""
    name = definition.name()
    key = f"{run.algorithm.name()}.{name}"
    if definition.type() == "field":
        return run.given(definition.parentLayerParameterName())
    if (key in _NEEDS and not run.given(_NEEDS[key])) or run.given(_OVERRIDDEN.get(key, "")):
        return False
    value = plain(run.parameters.get(name))
    is_default = not run.given(name) or value == plain(definition.defaultValue())
    return not (is_default and definition.flags() & (ADVANCED | OPTIONAL))
