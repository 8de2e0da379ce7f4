"""Shared by tests and benchmarks. Importing it makes the checkout importable as `plumbline`."""

import atexit
import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("PLUMBLINE_DATA") or ROOT.parent / "shared" / "data")

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("GDAL_PAM_ENABLED", "NO")
os.environ.setdefault("PLUMBLINE_NUMBA", "1")
os.environ.setdefault("PLUMBLINE_CACHE", str(ROOT / ".cache"))

if "plumbline" not in sys.modules:
    _source = Path(os.environ.get("PLUMBLINE_SOURCE") or ROOT)
    _spec = importlib.util.spec_from_file_location("plumbline", _source / "__init__.py")
    sys.modules["plumbline"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["plumbline"])


def leave(status):
    """Exit without the interpreter's teardown, in which Qt objects die in an order that crashes."""
    atexit._run_exitfuncs()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
