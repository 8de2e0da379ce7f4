"""Whole geoids from files to files, Stokes's integral beside a direct sum, and continuation."""

import os
import subprocess
import sys
import tempfile
from functools import partial

import numpy as np
from harness import Case, Peer

from support import DATA, ROOT

CAP, RADIUS = np.radians(1.5), 6371e3


def auvergne(method, folder):
    from support.geoid_controls import auvergne
    from support.layers import read_raster

    return lambda: read_raster(auvergne(DATA, "EGM2008_360", METHOD=method)["OUTPUT"]).values


def anomalies():
    from plumbline.geodesy.grid import Grid
    from support.layers import read_raster

    raster = read_raster(DATA / "auvergne" / "anomaly.tif")
    return Grid(1e-5 * raster.values[::-1], *np.radians([raster.y[-1], raster.x[0], 0.02, 0.02]))


def stokes(folder):
    from plumbline.geodesy.convolution.integrals import stokes_integral
    from plumbline.geodesy.convolution.kernels import Kernel

    grid, window = anomalies(), (slice(50, 150), slice(75, 225))
    return lambda: stokes_integral(grid, Kernel(cap=CAP), window).values


def direct_sum(folder):
    """Compiled, on a sphere and on one core, with the innermost cell as a disc; one row."""
    import numba

    @numba.njit(fastmath=True)
    def row(values, latitudes, step):
        result = np.zeros((1, 150))
        for column in range(75, 225):
            for i in range(126):
                north = np.sin((latitudes[i] - latitudes[50]) / 2) ** 2
                cosines, area = (
                    np.cos(latitudes[i]) * np.cos(latitudes[50]),
                    np.cos(latitudes[i]) * step**2,
                )
                for j in range(max(column - 110, 0), min(column + 111, 300)):
                    s = np.sqrt(north + cosines * np.sin((j - column) * step / 2) ** 2)
                    if s == 0:
                        result[0, column - 75] += 4 * np.sqrt(np.pi * area) * values[i, j]
                    elif s < np.sin(CAP / 2):
                        kernel = 1 / s - 6 * s + 1 - (1 - 2 * s * s) * (5 + 3 * np.log(s + s * s))
                        result[0, column - 75] += kernel * area * values[i, j]
        return result * RADIUS / (4 * np.pi * 9.806)

    grid = anomalies()
    return partial(row, np.ascontiguousarray(grid.values), grid.latitudes, grid.latitude_step)


def write_country(rows, columns, folder):
    """Mountains to 4 km at 30″, their gravity at 1′, and a model of degree 2190."""
    from bench_harmonics import model
    from scipy.ndimage import gaussian_filter

    from plumbline.formats.gfc import write_gfc
    from plumbline.geodesy.ellipsoid import GRS80
    from support.application import run
    from support.layers import make_raster, read_raster

    made = model()
    made.cosine[2, 0] = 0.0
    made.cosine[:21, 0] += [GRS80.zonal_coefficient(degree) for degree in range(21)]
    write_gfc(folder / "model.gfc", made)
    noise = np.random.default_rng(0).normal(size=(2 * rows, 2 * columns))
    relief = sum(15 * cells**1.7 * gaussian_filter(noise, cells) for cells in (2, 8, 32))
    heights = np.clip(10 * relief / 3 + 400, 0, 4000)
    make_raster(folder / "dem.tif", heights, 0, 55, 1 / 120)
    cells = {"EXTENT": f"0,{columns / 60},{55 - rows / 60},55", "CELL_SIZE": 1 / 60}
    gravity = run("modelgrid", MODEL=folder / "model.gfc", QUANTITY=3, **cells)["OUTPUT"]
    rough = (heights - gaussian_filter(heights, 6)).reshape(rows, 2, columns, 2).mean(axis=(1, 3))
    make_raster(folder / "gravity.tif", read_raster(gravity).values + 0.1 * rough, 0, 55, 1 / 60)


def country(folder):
    from support.application import run

    files = {"GRAVITY": "gravity.tif", "DEM": "dem.tif", "MODEL": "model.gfc"}
    inputs = {name: folder / file for name, file in files.items()}
    return lambda: run("geoid", QUASIGEOID="TEMPORARY_OUTPUT", **inputs) and None


def continuation(side, folder):
    from support.application import run
    from support.layers import make_raster, read_raster

    north, east = np.mgrid[:side, :side]
    heights = 1600 + 1600 * np.sin(north / 9) * np.cos(east / 7)
    gravity = 40 * np.sin(north / 3) * np.sin(east / 4) * np.exp(-heights / 4000)
    inputs = {
        name: make_raster(folder / f"{name}.tif", values, -120, 52, 1 / 60)
        for name, values in (("GRAVITY", gravity), ("DEM", heights))
    }
    return lambda: read_raster(run("continuation", **inputs)["OUTPUT"]).values


def added_by_numba(first_ever, folder):
    """The first geoid of a process less its second, beyond the same without numba."""
    script = """
import time, support
from support.geoid_controls import auvergne
from support.application import start
start()
times = [time.perf_counter()]
for _ in range(2):
    auvergne(support.DATA, "EGM2008_360", EXTENT="3,3.2,46,46.2")
    times.append(time.perf_counter())
print(times[1] - times[0] - (times[2] - times[1]) * LATER)
support.leave(0)
"""

    def extra(numba, cache):
        return printed(f"LATER = {not first_ever}{script}", numba, cache)

    def job():
        cache = tempfile.mkdtemp(dir=folder) if first_ever else folder
        return (
            extra("", cache) / extra("0", cache)
            if first_ever
            else extra("", cache) - extra("0", cache)
        )

    if not first_ever:
        extra("1", folder)
    return job


def cancelling(folder):
    """With nothing compiled yet: the longest time between two looks at the Cancel button."""
    script = """
import time, numpy, support
from support.geoid_controls import auvergne
from support.application import start
start()
from plumbline.algorithms.framework.log import Log
looks = [time.perf_counter()]
Log.cancelled = lambda self: looks.append(time.perf_counter())
auvergne(support.DATA, "EGM2008_360")
print(numpy.diff(sorted([*looks, time.perf_counter()])).max())
support.leave(0)
"""
    return lambda: printed(script, "", tempfile.mkdtemp(dir=folder))


def printed(script, numba, cache):
    environment = {**os.environ, "PLUMBLINE_NUMBA": numba, "PLUMBLINE_CACHE": str(cache)}
    command = [sys.executable, "-c", script]
    return float(subprocess.check_output(command, cwd=ROOT / "tests", env=environment))


once = partial(Case, without_numba=False, self_timed=True)
CASES = [
    *(
        Case(
            f"Auvergne, files to files, {name}",
            partial(auvergne, method),
            target,
            tolerance=1e-5,
            baseline=True,
        )
        for method, (name, target) in enumerate(
            [("remove-compute-restore", "0.35 s"), ("KTH", "0.35 s"), ("Stokes-Helmert", "0.9 s")]
        )
    ),
    Case(
        "Auvergne, Stokes's integral alone",
        stokes,
        peers=[Peer("direct sum", direct_sum, 0.03, 100, local=True)],
    ),
    *(
        Case(
            f"Geoid at 1′ and degree 2190, {rows * columns:,} cells",
            country,
            target,
            setup=partial(write_country, rows, columns),
            without_numba=rows < 1000,
        )
        for rows, columns, target in (
            (380, 570, ""),
            (1200, 1800, "5 min, 4 GB"),
            (2000, 3000, "in tiles, 4 GB"),
            (3650, 5480, "linear, 4 GB"),
        )
    ),
    Case("Downward continuation, 14,400 points", partial(continuation, 120), "2 s"),
    Case("Downward continuation, 144,400 points", partial(continuation, 380), "n log n"),
    once(
        "The first geoid ever, over the run without numba",
        partial(added_by_numba, True),
        "1.5×",
        unit="×",
        baseline=True,
    ),
    once("Cancel in the first geoid ever, the longest wait", cancelling, "1 s"),
    once("Loading numba, in a later process", partial(added_by_numba, False), "1 s"),
]
