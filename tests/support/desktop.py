"""Run a scenario in the real QGIS desktop, under Xvfb, with the plugin's zip in an empty profile.

A scenario is a file with a generator `steps(folder)`. It yields a condition to wait for, or a
number of seconds, and QGIS's event loop runs meanwhile. Inside QGIS this file is the driver.
"""

import importlib
import os
import shutil
import signal
import subprocess
import sys
import time
import traceback
import zipfile
from pathlib import Path

SETTINGS = r"""
[PythonPlugins]
plumbline={enabled}
processing=true
[core]
httpsfeedqgisorg\disabled=true
NewsFeed\httpsfeedqgisorg\disabled=true
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
[locale]
overrideFlag=true
userLocale={locale}
"""


def install(folder, enabled=True, locale="en_US"):
    """Build the zip, and unpack it in a new profile that asks nothing of the network."""
    command = [sys.executable, _root() / "scripts/package.py", "zip", folder]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    (archive,) = folder.glob("plumbline-*.zip")
    zipfile.ZipFile(archive).extractall(_profile(folder, enabled, locale))


def link(folder):
    """As `install`, but run from the checkout, so that its compiled code serves."""
    plugin = _profile(folder, True, "en_US") / "plumbline"
    plugin.mkdir()
    shutil.copy(_root() / "metadata.txt", plugin)
    source = (_root() / "__init__.py").read_text(encoding="utf-8")
    (plugin / "__init__.py").write_text(f"__path__ = [{str(_root())!r}]\n{source}", "utf-8")


def _root():
    return Path(__file__).resolve().parents[2]


def _profile(folder, enabled, locale):
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True, exist_ok=True)
    settings = SETTINGS.format(enabled=str(enabled).lower(), locale=locale)
    for series in ("QGIS3", "QGIS4"):
        (profile / "QGIS" / f"{series}.ini").write_text(settings)
    (profile / "python" / "plugins").mkdir(parents=True, exist_ok=True)
    return profile / "python" / "plugins"


def run_scenario(scenario, folder, timeout=240, **variables):
    """What went wrong, with QGIS's output; empty if all went well. Call `install` first."""
    dropped = ("QGIS_CUSTOM_CONFIG_PATH", "VIRTUAL_ENV", "PYTHONPATH", "PYTHONDONTWRITEBYTECODE")
    environment = {name: value for name, value in os.environ.items() if name not in dropped}
    environment.update(
        QT_QPA_PLATFORM="xcb",
        SCENARIO=str(scenario),
        SCENARIO_FOLDER=str(folder),
        TMPDIR=str(folder),
        **variables,
    )
    # The QGIS that belongs to this Python. It takes the first Python on the path for its own.
    environment["PATH"] = os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.defpath])
    command = ["xvfb-run", "-a", "-s", "-screen 0 1440x960x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", folder, "--code", __file__]
    verdict = folder / "verdict.txt"
    verdict.write_text("QGIS stopped before the end of the scenario.")
    with (folder / "qgis.log").open("w") as log:
        process = subprocess.Popen(
            command, env=environment, cwd=folder, stdout=log, stderr=log, start_new_session=True
        )
        try:
            process.wait(timeout)
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)
    fault = verdict.read_text()
    return fault and f"{fault}\n{(folder / 'qgis.log').read_text()}"


class Driver:
    PATIENCE = 120

    def __init__(self):
        from qgis.core import QgsApplication, QgsNetworkAccessManager, QgsNetworkRequestParameters
        from qgis.PyQt.QtCore import QTimer

        self.folder = Path(os.environ["SCENARIO_FOLDER"])
        self.steps, self.condition, self.since = None, 0.5, time.monotonic()
        sys.excepthook = lambda *error: self.end("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(self.listen)
        network = QgsNetworkAccessManager.instance()
        network.requestAboutToBeCreated[QgsNetworkRequestParameters].connect(self.watch)
        self.timer = QTimer()
        self.timer.timeout.connect(self.advance)
        self.timer.start(30)

    def listen(self, message, *_):
        if "Traceback" in message:
            self.end(message)

    def watch(self, asked):
        address = asked.request().url()
        if address.host() not in ("", "127.0.0.1", "localhost"):
            self.end(f"QGIS asked for {address.toString()}")

    def advance(self):
        if self.steps is None:
            scenario = Path(os.environ["SCENARIO"])
            sys.path.append(str(scenario.parent))
            self.steps = importlib.import_module(scenario.stem).steps(self.folder)
        waited = time.monotonic() - self.since
        if self.condition() if callable(self.condition) else waited > self.condition:
            self.condition = next(self.steps, None)
            self.since = time.monotonic()
            if self.condition is None:
                self.end("")
        elif waited > self.PATIENCE:
            self.end(f"Waited in vain for {self.condition.__code__}")

    def end(self, fault):
        (self.folder / "verdict.txt").write_text(fault)
        sys.stdout.flush()
        os._exit(0)


if "SCENARIO" in os.environ and "qgis.utils" in sys.modules:
    driver = Driver()
