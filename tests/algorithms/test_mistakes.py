"""Every quantity passes the gate: ordinary mistakes, tried on each input of every tool."""

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer

from plumbline.algorithms.framework.quantities import declared_quantity
from plumbline.geodesy.gate import quantities as q
from support.application import Log, start
from support.layers import make_raster, read_raster
from support.other_inputs import OTHER_INPUTS, add_other_inputs
from support.recipes import DOWNLOADS, MODEL_RECIPES, RECIPES, recipe


def marked(marker):
    def spoil(values):
        values = values.copy()
        known = np.flatnonzero(np.isfinite(values))
        values[(slice(1, None, 5),) * 2 if values.ndim > 1 else known[len(known) // 2]] = marker
        return values

    return spoil


def leaves_its_range(quantity, values):
    """Within a quantity's range, a wrong unit cannot be told from the values alone."""
    return np.nanmax(np.abs(1000 * values)) > 2 * max(-quantity.low, quantity.high)


def of(*quantities):
    return lambda quantity, _: quantity in quantities


# Each mistake: whether it fits a quantity with these values, and what it does to them.
MISTAKES = {
    "−9999 for a gap": (lambda quantity, _: -9999 in quantity.markers, marked(-9999.0)),
    "0 for a gap": (of(q.FULL_GRAVITY, q.GEOID), marked(0.0)),
    "a thousand times": (leaves_its_range, lambda values: 1000 * values),
    "µGal for mGal": (of(q.FULL_GRAVITY), lambda values: 1000 * values),
    "m/s² for mGal": (of(q.FULL_GRAVITY, q.ANOMALY), lambda values: values / 1e5),
    "an anomaly as gravity": (of(q.FULL_GRAVITY), lambda values: values - 980_000),
    "gravity as an anomaly": (of(q.ANOMALY), lambda values: values + 980_000),
    "g/cm³": (of(q.DENSITY), lambda values: values / 1000),
    "a contrast as a density": (of(q.DENSITY), lambda values: values - 2670),
    "kilometres": (of(q.GEOCENTRIC), lambda values: values / 1000),
    "metres as degrees": (of(q.LATITUDE, q.LONGITUDE), lambda values: 1e5 * values),
}
TOOLS = sorted({*RECIPES, *DOWNLOADS} - {*MODEL_RECIPES, "stationstogeoid"})


def tool(name):
    return start()[1].provider.algorithm(name).create()


def quantities_of(algorithm):
    """Of each field and raster whose numbers count. KeyError if one declares nothing."""
    names = [d.name() for d in algorithm.parameterDefinitions() if d.type() in ("field", "raster")]
    found = {name: declared_quantity(algorithm, name) for name in names}
    return {name: kind for name, kind in found.items() if kind not in (None, q.AS_STORED)}


def sound_runs(name, folder):
    """Parameters, and the inputs that they are the first to use."""
    first, tried = recipe(name, folder), set()
    for more in ({}, *OTHER_INPUTS.get(name, ())):
        parameters = {**first, **recipe(more, folder)}
        given = {key for key, value in parameters.items() if value is not None} - tried
        tried |= given
        yield parameters, given


def stored(algorithm, parameters, key, folder):
    """An input's values, and a function from other values to the parameters that hold those."""
    definition = algorithm.parameterDefinition(key)
    if definition.type() == "raster":
        raster = read_raster(parameters[key])
        west, step, _, north, _, down = raster.geotransform

        def as_raster(values):
            path = folder / f"{len(list(folder.iterdir()))}.tif"
            return {key: make_raster(path, values, west, north, (step, -down))}

        return raster.values, as_raster
    parent = definition.parentLayerParameterName()
    layer = QgsVectorLayer(parameters[parent]).materialize(QgsFeatureRequest())
    index, features = layer.fields().indexOf(parameters[key]), list(layer.getFeatures())

    def as_layer(values):
        cells = {f.id(): {index: v} for f, v in zip(features, values.tolist()) if v == v}
        assert layer.dataProvider().changeAttributeValues(cells)
        return {parent: layer}

    return np.array([float(f[index]) if f[index] else np.nan for f in features]), as_layer


class Watching(Log):
    """Cancels the run at the first warning that the sound run did not give."""

    def __init__(self, before):
        super().__init__()
        self.before = before

    def pushWarning(self, text):
        if text not in self.before:
            self.cancel()


def is_noticed(run, name, parameters, before):
    log = Watching(before)
    try:
        run(name, log, **parameters)
    except QgsProcessingException as error:
        return "Traceback" not in str(error)
    return log.isCanceled()


@pytest.fixture(scope="module")
def folder(worked_sample):
    add_other_inputs(worked_sample)
    return worked_sample


def test_every_field_and_raster_has_a_quantity_and_a_sound_run(run, tmp_path):
    untried = {
        name: sorted(
            set(quantities_of(tool(name))).difference(*(g for _, g in sound_runs(name, tmp_path)))
        )
        for name in TOOLS
    }
    assert {name: keys for name, keys in untried.items() if keys} == {}


@pytest.mark.with_numba
@pytest.mark.parametrize("name", sorted(set(RECIPES) - {"sampledata"}))
def test_each_mistake_is_noticed_in_each_input(run, folder, tmp_path, name):
    algorithm, missed = tool(name), []
    for parameters, given in sound_runs(name, folder):
        wanted = {key: kind for key, kind in quantities_of(algorithm).items() if key in given}
        before = run(name, **parameters).log.warnings if wanted else []
        for key, quantity in wanted.items():
            values, holding = stored(algorithm, parameters, key, tmp_path)
            for mistake, (fits, spoil) in MISTAKES.items():
                spoilt = fits(quantity, values) and {**parameters, **holding(spoil(values))}
                if spoilt and not is_noticed(run, name, spoilt, before):
                    missed.append((key, mistake))
    assert not missed, str(missed)


@pytest.mark.parametrize("name", sorted(set(RECIPES) - {"sampledata"}))
def test_a_gap_marker_typed_as_a_number_is_refused(run, folder, name):
    algorithm, parameters = tool(name), recipe(name, folder)
    for key, value in parameters.items():
        if algorithm.parameterDefinition(key).type() == "number" and value is not None:
            with pytest.raises(QgsProcessingException, match="^(?!.*Traceback)"):
                run(name, **{**parameters, key: -99999})
