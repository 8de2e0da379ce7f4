"""How a benchmark is declared, and the process that times one side of it.

A file bench_<topic>.py has a list `CASES`. It is imported in the peers' environment too, which has
no QGIS, so it imports `plumbline`, `support.application` and the peers inside its functions:

    def ours(folder):            # set-up, not timed; `folder` is scratch, shared by all sides
        points = make_input()    # the same seeded input on every side
        return lambda: convert(points)     # timed; returns an array to compare, or None

    CASES = [Case("XYZ to geodetic, 10⁶ points", ours, "4× the faster", [Peer("ERFA", erfa, 1e-6)])]

Each side runs in a process of its own, ours first, and counts the best of a few runs. Memory is
the process's peak, so write large input files in `Case.setup`.
"""

import importlib
import json
import os
import re
import resource
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import numpy as np

REPEAT_FOR = 2.0
LONG_RUN = 15.0


@dataclass(frozen=True)
class Peer:
    """`tolerance` bounds the largest difference from our result, in the result's own unit.

    A slow peer may do the first 1/`scale` of the job: its time is multiplied by `scale`, and its
    result is compared with the first rows of ours. A `local` peer runs in our own environment.
    """

    name: str
    prepare: Callable
    tolerance: float
    scale: float = 1.0
    local: bool = False


@dataclass(frozen=True)
class Case:
    """`tolerance` bounds the difference between our two paths, relative to the largest value.

    With `self_timed`, the timed function returns its own figure, in `unit`. With `baseline`, the
    first release does the same job too.
    """

    job: str
    prepare: Callable
    target: str = ""
    peers: Sequence[Peer] = ()
    setup: Optional[Callable] = None
    without_numba: bool = True
    tolerance: float = 1e-6
    self_timed: bool = False
    unit: str = "s"
    baseline: bool = False


def compiled_loops():
    return set(Path(os.environ["PLUMBLINE_CACHE"]).glob("*/*/*.nbc"))


def measure(case, prepare, folder, side):
    job, times, result = prepare(folder), [], None
    if side == "released" and not case.self_timed:
        job()  # it compiles first
    while len(times) < 2 or (sum(times[1:]) < REPEAT_FOR and len(times) < 8):
        result, before = None, compiled_loops()
        start = time.perf_counter()
        result = job()
        times.append(result if case.self_timed else time.perf_counter() - start)
        if times[-1] > LONG_RUN and compiled_loops() == before:
            break
    if result is not None and not case.self_timed:
        np.save(folder / f"{side}.npy", np.asarray(result, dtype=float))
    # Unlike ru_maxrss, this does not start from the peak of the parent process.
    own = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss if case.self_timed else int(own)
    (folder / f"{side}.json").write_text(
        json.dumps({"seconds": min(times), "megabytes": peak / 1024})
    )


def main(module, index, side, folder):
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    support = importlib.import_module("support")
    case = importlib.import_module(module).CASES[int(index)]
    if side == "setup":
        case.setup(Path(folder))
    else:
        prepare = case.peers[int(side)].prepare if side.isdigit() else case.prepare
        measure(case, prepare, Path(folder), side)
    support.leave(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
