import os
import subprocess
import sys
import threading

import numpy as np
import pytest

from plumbline.geodesy.grid import Bounds, Grid
from plumbline.geodesy.interpolation import BICUBIC
from plumbline.geodesy.messages import Cancelled
from plumbline.geodesy.runner import Monitor, monitored, run_chunks, stage
from support import ROOT


class Watcher(Monitor):
    threads = 3

    def __init__(self, stop_at=2.0):
        self.steps, self.stop_at = [0.0], stop_at

    def progress(self, fraction):
        self.steps.append(fraction)

    def cancelled(self):
        return self.steps[-1] >= self.stop_at


def test_chunks_run_side_by_side_and_return_in_order_within_their_stage():
    watcher, barrier = Watcher(), threading.Barrier(3, timeout=30)

    def square(number):
        barrier.wait()
        return number * number

    with monitored(watcher), stage(0.5, 1.0), stage(0.0, 0.6):
        assert run_chunks(square, range(6)) == [0, 1, 4, 9, 16, 25]
    assert watcher.steps[3:9] == pytest.approx(np.linspace(0.55, 0.8, 6))


def test_a_cancel_or_a_failure_ends_the_run_and_its_threads():
    watcher, done = Watcher(0.1), []
    watcher.threads = 1
    with pytest.raises(Cancelled), monitored(watcher):
        run_chunks(done.append, range(100))
    assert len(done) == 10
    with pytest.raises(ZeroDivisionError), monitored(Watcher()):
        run_chunks(lambda number: 1 / number, [1, 0, 2, 3])
    assert not [t for t in threading.enumerate() if t.name.startswith("plumbline")]


@pytest.mark.with_numba
def test_after_a_crash_while_compiling_numba_stays_off_and_says_so(tmp_path):
    (tmp_path / "compiling-1").touch()
    script = "import support, plumbline.geodesy.compiler as c; print(c.numba_active())"
    environment = {**os.environ, "PLUMBLINE_CACHE": str(tmp_path), "PLUMBLINE_NUMBA": "1"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT / "tests",
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.stdout.strip() == "False" and "died while compiling" in done.stderr


@pytest.mark.with_numba
def test_the_first_call_does_not_wait_for_the_compiler(tmp_path):
    script = """
import sys, time, numpy as np, support
from plumbline.geodesy import compiler
from plumbline.geodesy.collocation.covariance import _look_up
given = np.linspace(1, 0, 2000)[:, None].copy(), 9.0, np.ones((300, 4)), np.zeros((4, 3))
first = _look_up(*given)
print("numba" in sys.modules, compiler._is_kept(_look_up.__wrapped__))
while compiler._queue._thread:
    time.sleep(0.05)
print(compiler._is_kept(_look_up.__wrapped__), np.allclose(first, _look_up(*given)))
"""
    environment = {**os.environ, "PLUMBLINE_CACHE": str(tmp_path), "PLUMBLINE_NUMBA": ""}
    command = [sys.executable, "-c", script]
    done = subprocess.run(
        command, cwd=ROOT / "tests", env=environment, capture_output=True, text=True
    )
    assert done.stdout.split() == ["False", "False", "True", "True"], done.stderr
    assert len(list(tmp_path.glob("*/*/*.nbc"))) == 1


def test_a_box_round_points_takes_the_short_way_across_the_date_line():
    box = Bounds.around(np.radians([1, 2, 3]), np.radians([179, -178, 181]))
    assert np.degrees([box.west, box.east]) == pytest.approx([179, 182])


def test_bicubic_sampling_is_exact_for_a_quadric_up_to_the_edges():
    grid = Grid(np.zeros((5, 6)), 0.1, 3.1, 0.01, 0.02)

    def quadric(y, x):
        return 3 * x * x - x * y + 7 * y * y

    grid = grid.with_values(quadric(*grid.nodes()))
    y, x = np.random.default_rng(0).uniform([0.1, 3.1], [0.14, 3.2], (200, 2)).T
    assert grid.sample(y, x - 2 * np.pi, BICUBIC) == pytest.approx(quadric(y, x), rel=1e-12)
