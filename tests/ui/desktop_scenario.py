"""A new user's first minutes, inside the real desktop. It leaves pictures in the folder."""

import math
import sys

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMenu, QTextEdit


def named(name):
    return QgsProject.instance().mapLayersByName(name)


def trigger(name):
    """From the event loop, since a dialog keeps its caller waiting."""
    QTimer.singleShot(0, utils.iface.mainWindow().findChild(QAction, f"plumbline_{name}").trigger)


def open_dialog():
    shown = [w for w in QApplication.allWidgets() if hasattr(w, "runAlgorithm") and w.isVisible()]
    return next(iter(shown), None)


def drawn():
    return not utils.iface.mapCanvas().isDrawing()


def run_tool(name, result, picture=None):
    """From the menu, without touching a box."""
    trigger(name)
    yield open_dialog
    dialog = open_dialog()
    if picture:
        dialog.resize(1000, 820)
        yield 0.3
        dialog.grab().save(str(picture))
    QTimer.singleShot(0, dialog.runButton().click)
    yield lambda: named(result) and dialog.runButton().isEnabled()
    log = dialog.findChild(QTextEdit, "txtLog").toHtml()
    assert "color:#b85a20" not in log and "color:#ff0000" not in log, log  # a warning or an error
    dialog.close()
    yield 0.3
    yield drawn


def other_jobs(folder):
    """The three jobs beside the geoid, each against the sample's truth."""
    project = QgsProject.instance()
    before = set(project.mapLayers())

    def rows(title, key="name"):
        return {feature[key]: feature for feature in named(title)[0].getFeatures()}

    yield from run_tool("xyztogeodetic", "Geodetic coordinates")
    marks = rows("GNSS/levelling marks")
    for name, found in rows("Geodetic coordinates").items():
        assert abs(found["h_ell"] - marks[name]["h_ell"]) < 1e-3

    yield from run_tool("orthometriccorrection", "Orthometric correction (m)")
    marks = rows("Benchmarks")
    for found in rows("Orthometric correction (m)", "fid").values():
        true = marks[found["to"]]["height"] - marks[found["from"]]["height"]
        assert abs(found["dh"] + found["corr_ortho"] - true) < 1.5e-3

    yield from run_tool("tunneltolevelling", "Effect on levelling")
    # An endless tunnel lowers the level surface 15 m to its side by G λ ln(1 + x²/z²) / g less.
    expected = 6.6743e-11 * 2000 * math.pi * 9 * math.log(1 + (15 / 22) ** 2) / 9.8 * 1e6
    across = [
        f["dh_um"] for f in rows("Effect on levelling", "fid").values() if "middle" in f["line"]
    ]
    assert abs(across[1] / expected - 1) < 0.1, (across, expected)
    canvas, effect = utils.iface.mapCanvas(), named("Effect on levelling")[0]
    home = canvas.extent()
    canvas.setExtent(effect.extent())
    canvas.zoomByFactor(1.1)
    yield 0.3
    yield drawn
    utils.iface.mainWindow().grab().save(str(folder / "jobs.bmp"))
    canvas.setExtent(home)
    project.removeMapLayers(list(set(project.mapLayers()) - before))


def traces():
    """What the plugin may have added to the desktop."""
    window, canvas = utils.iface.mainWindow(), utils.iface.mapCanvas()
    return {
        "provider": QgsApplication.processingRegistry().providerById("plumbline") is not None,
        "menus": len(window.findChildren(QMenu, "PlumblineMenu")),
        "docks": len(window.findChildren(QDockWidget, "PlumblineReview")),
        "lines": sum(
            isinstance(i, QgsRubberBand) and i.isVisible() for i in canvas.scene().items()
        ),
        "modules": any(name.split(".")[0] == "plumbline" for name in sys.modules),
    }


def steps(folder):
    iface = utils.iface
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    window.resize(1440, 900)
    for name in ("Browser", "ProcessingToolbox"):
        window.findChild(QDockWidget, name).hide()
    trigger("sample")
    yield lambda: named("Elevation model")
    yield 0.3
    yield drawn
    assert all(layer.isValid() for layer in QgsProject.instance().mapLayers().values())
    menu, project = utils.plugins["plumbline"].menu, QgsProject.instance()
    iface.messageBar().clearWidgets()

    yield from other_jobs(folder)
    yield from run_tool("geoid", "Geoid", folder / "dialog.png")
    (geoid,) = named("Geoid")
    assert geoid.renderer().type() == "singlebandpseudocolor"
    (contours,) = (each for each in project.mapLayers().values() if "Geoid: cont" in each.name())
    assert contours.labelsEnabled() and contours.featureCount() > 10
    hidden = [each for each in project.mapLayers().values() if "Quasigeoid: cont" in each.name()]
    yield lambda: not hidden[0].labelsEnabled()

    yield from run_tool("validategeoid", "Geoid residuals")
    (residuals,) = named("Geoid residuals")
    assert max(abs(feature["residual"]) for feature in residuals.getFeatures()) < 0.02
    root = QgsProject.instance().layerTreeRoot()
    assert root.layerOrder()[0] == residuals
    for name in ("Elevation model", "GNSS/levelling marks"):
        root.findLayer(named(name)[0].id()).setItemVisibilityChecked(False)
    for dock in window.findChildren(QDockWidget):
        if hasattr(dock, "treeResults"):
            dock.hide()
    trigger("review")
    yield lambda: menu.dock is not None and menu.dock.isVisible()
    dock = menu.dock
    assert dock.layers.currentLayer() == residuals
    yield lambda: dock.values.worst.topLevelItemCount() == 25
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(geoid, geoid.extent()))
    canvas.refresh()
    yield 0.5
    yield drawn
    window.grab().save(str(folder / "desktop.png"))
    home, worst = canvas.extent(), dock.values.worst
    place = worst.visualItemRect(worst.topLevelItem(0)).center()
    QTest.mouseClick(worst.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert residuals.selectedFeatureCount() == 1 and canvas.center() != home.center()

    yield lambda: not traces()["lines"]  # the feature has stopped flashing
    canvas.setExtent(home)
    dock.layers.setLayer(geoid)
    dock.pages.setCurrentWidget(dock.origin)
    yield lambda: "Remove-compute-restore" in dock.origin.toPlainText()
    dock.pages.setCurrentWidget(dock.profile)
    yield 0.2
    canvas.setMapTool(dock.profile.tool)
    middle = canvas.viewport().rect().center()
    for step, button in ((-200, "Left"), (200, "Left"), (200, "Right")):
        clicked = getattr(Qt.MouseButton, f"{button}Button")
        QTest.mouseClick(canvas.viewport(), clicked, pos=middle + QPoint(step, step // 4))
    yield 0.5
    yield drawn
    window.grab().save(str(folder / "profile.png"))
    present = {"provider": True, "menus": 1, "docks": 1, "lines": 1, "modules": True}
    assert traces() == present, traces()

    key = contours.id()
    contours.dataProvider().truncate()  # as after opening a saved project
    project.layerTreeRoot().findLayer(geoid.id()).setItemVisibilityChecked(False)
    yield lambda: contours.featureCount() and not project.layerTreeRoot().findLayer(key).isVisible()
    project.removeMapLayer(geoid.id())
    yield lambda: project.mapLayer(key) is None

    assert utils.unloadPlugin("plumbline")
    yield 0.3
    assert not any(traces().values()), traces()
    assert utils.loadPlugin("plumbline") and utils.startPlugin("plumbline")
    assert traces() == {**present, "docks": 0, "lines": 0}, traces()
    assert QgsApplication.processingRegistry().createAlgorithmById("plumbline:threegeoids")
