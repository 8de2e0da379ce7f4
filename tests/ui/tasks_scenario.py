"""Each job of jobs.json as a background task, in a pool whose threads are small and short-lived.

The pool is made harsher than QGIS's own: macOS's stack, and threads that end between two tasks.
"""

import ctypes
import json
import os
import sys
from pathlib import Path

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QThreadPool

MAP = "EPSG:3857"


def pools():
    own = getattr(QgsApplication.taskManager(), "threadPool", QThreadPool.globalInstance)
    return QThreadPool.globalInstance(), own()


def blas_threads():
    np.linalg.inv(np.eye(2))
    (path,) = {
        line.split()[-1]
        for line in Path("/proc/self/maps").read_text().splitlines()
        if "/libopenblas" in line
    }
    return ctypes.CDLL(path).openblas_get_num_threads()


def in_task(algorithm, parameters):
    context, feedback, ended = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda *outcome: ended.extend(outcome))
    QgsApplication.taskManager().addTask(task)
    yield lambda: ended and not any(pool.activeThreadCount() for pool in pools())
    assert ended[0], f"{algorithm.name()}: {feedback.textLog()}"
    yield 0.02  # the pool's threads end
    return ended[1], context


def require_on_the_map(layer):
    """A CRS whose thread has ended calls itself valid, and leaves coordinates as they are."""
    centre, references = layer.extent().center(), []
    for definition in (layer.crs().toWkt(), MAP):
        references.append(osr.SpatialReference())
        references[-1].SetFromUserInput(definition)
        references[-1].SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    expected = osr.CoordinateTransformation(*references).TransformPoint(centre.x(), centre.y())
    crs = QgsCoordinateReferenceSystem(layer.crs().authid() or layer.crs().toWkt())
    for source in (layer.crs(), crs):
        to_map = QgsCoordinateTransform(
            source, QgsCoordinateReferenceSystem(MAP), QgsProject.instance()
        )
        found = to_map.transform(centre)
        assert found.distance(*expected[:2]) < 5, (layer.source(), found, expected)


def steps(folder):
    for pool in pools():
        pool.waitForDone()
        pool.setExpiryTimeout(1)
        pool.setStackSize(512 << 10)
    assert blas_threads() > 1 and "matplotlib" not in sys.modules
    for number, (name, given) in enumerate(json.loads((folder / "jobs.json").read_text())):
        print(name, flush=True)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"plumbline:{name}")
        wanted = {
            each.name(): each
            for each in algorithm.destinationParameterDefinitions()
            if each.createByDefault() and given.get(each.name(), True)
        }
        parameters = {**dict.fromkeys(wanted, "TEMPORARY_OUTPUT"), **given}
        for key, each in wanted.items():
            if each.type() == "sink" and number % 2:
                parameters[key] = str(folder / f"{number} {key.replace(':', ' ')}.gpkg")
        results, context = yield from in_task(algorithm, parameters)
        for key, each in wanted.items():
            if each.type() in ("sink", "rasterDestination") and key in results:
                layer = QgsProcessingUtils.mapLayerFromString(results[key], context)
                assert layer.isValid(), (name, key)
                if layer.isSpatial() and not layer.extent().isNull() and "GEOC" not in _kind(layer):
                    require_on_the_map(layer)
            elif key in results:
                assert Path(results[key]).exists(), (name, key)
        assert set(wanted) & set(results), name
    from plumbline.geodesy.compiler import numba_active

    assert numba_active() == (os.environ["PLUMBLINE_NUMBA"] == "1")


def _kind(layer):
    return layer.crs().toWkt().partition("[")[0]
