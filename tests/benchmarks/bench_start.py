"""What the plugin adds to the start of the real desktop, and the wait for its sample."""

import sys
import time
from pathlib import Path

from harness import Case


def steps(folder):
    """Inside QGIS. Processing has loaded numpy and GDAL, as it does at every start."""
    from qgis import utils

    assert "plumbline" not in sys.modules
    start = time.perf_counter()
    assert utils.loadPlugin("plumbline") and utils.startPlugin("plumbline")
    (folder / "seconds.txt").write_text(str(time.perf_counter() - start))
    yield 0


def loading(folder):
    from support.desktop import install, run_scenario

    install(folder, enabled=False)

    def once():
        assert not (fault := run_scenario(Path(__file__), folder)), fault
        return float((folder / "seconds.txt").read_text())

    once()  # Python compiles the source at the first start only
    return once


def sample(folder):
    from support.application import run

    return lambda: run("sampledata", OUTPUT=folder / "sample") and None


CASES = [
    Case("Making the sample", sample, "10 s either way", baseline=True),
    Case(
        "Loading the plugin in the QGIS desktop",
        loading,
        "under 100 ms",
        without_numba=False,
        self_timed=True,
    ),
]
