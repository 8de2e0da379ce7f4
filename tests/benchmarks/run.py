"""`make bench`: every case beside its peers. ARGS picks topics, or topic:words-of-a-job."""

import argparse
import importlib
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
PEER_PYTHON = HERE.parents[1] / ".venv-peers" / "bin" / "python"
PAGE = HERE.parents[1] / "docs" / "performance.md"
RELEASE = "d9d9f50"
MARKS = ("<!-- measured -->\n", "<!-- end of measured -->\n")
HEADER = (
    "| job | with numba | without | peer | peer's time ÷ ours | target |\n"
    "| --- | --- | --- | --- | --- | --- |"
)


def install_peers():
    wanted, installed = HERE / "peers.txt", PEER_PYTHON.parents[1] / "peers.txt"
    if not installed.exists() or installed.read_text() != wanted.read_text():
        subprocess.run(["/usr/bin/python3", "-m", "venv", installed.parent.resolve()], check=True)
        subprocess.run([PEER_PYTHON, "-m", "pip", "install", "-q", "-r", wanted], check=True)
        installed.write_text(wanted.read_text())


def run_side(module, index, side, folder, python=sys.executable):
    environment = {**os.environ, "PLUMBLINE_NUMBA": "0" if side == "array" else "1"}
    if side == "released":
        source = folder / "released"
        source.mkdir()
        tree = subprocess.check_output(["git", "archive", RELEASE], cwd=HERE.parents[1])
        subprocess.run(["tar", "-x", "-C", source], input=tree, check=True)
        environment["PLUMBLINE_SOURCE"] = str(source)
    command = [python, HERE / "harness.py", module, str(index), side, folder]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{module}, case {index}, side {side} failed:\n{done.stdout}{done.stderr}")
    return None if side == "setup" else json.loads((folder / f"{side}.json").read_text())


def difference(folder, side, relative=False):
    ours, theirs = np.load(folder / "compiled.npy"), np.load(folder / f"{side}.npy")
    ours = np.atleast_1d(ours)[: len(np.atleast_1d(theirs))]
    gap = np.where(np.isnan(ours) & np.isnan(theirs), 0, np.abs(ours - theirs)).max()
    return gap / np.nanmax(np.abs(ours)) if relative else gap


def cost(measured, scale=1.0, unit="s"):
    seconds = measured["seconds"] * scale
    if unit != "s":
        return f"{seconds:.2g}{unit}"
    shown = f"{seconds * 1e3:.3g} ms" if seconds < 0.1 else f"{float(f'{seconds:.3g}'):g} s"
    return f"{shown}, {measured['megabytes']:.0f} MB"


def run_case(module, index, case, folder, faults):
    if case.setup:
        run_side(module, index, "setup", folder)
    ours, array = run_side(module, index, "compiled", folder), "–"
    if case.without_numba:
        slower = run_side(module, index, "array", folder)
        array = f"{cost(slower)} ({slower['seconds'] / ours['seconds']:.1f}×)"
        if (folder / "array.npy").exists() and not difference(
            folder, "array", True
        ) <= case.tolerance:
            faults.append(f"{case.job}: the two paths differ by {difference(folder, 'array'):.2g}")
    peers, ratios = [], []
    for number, peer in enumerate(case.peers):
        if not peer.local:
            install_peers()
        python = sys.executable if peer.local else PEER_PYTHON
        theirs = run_side(module, index, str(number), folder, python)
        gap = difference(folder, str(number))
        if not gap <= peer.tolerance:
            faults.append(f"{case.job}: {peer.name} differs by {gap:.2g}, over {peer.tolerance:g}")
        scaled = f" (1/{peer.scale:.4g} of the job, scaled)" if peer.scale != 1 else ""
        peers.append(f"{peer.name}: {cost(theirs, peer.scale)}{scaled}; differs by {gap:.1g}")
        ratios.append(f"{float(format(theirs['seconds'] * peer.scale / ours['seconds'], '.3g')):g}")
    if case.baseline:
        before = run_side(module, index, "released", folder)
        peers.append(f"first release: {cost(before, unit=case.unit)}")
        ratios.append(f"{before['seconds'] / ours['seconds']:.2g}")
    cells = [
        case.job,
        cost(ours, unit=case.unit),
        array,
        "<br>".join(peers),
        "<br>".join(ratios),
        case.target,
    ]
    return f"| {' | '.join(cells)} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*")
    parser.add_argument("--write", action="store_true", help="update docs/performance.md")
    arguments = parser.parse_args()
    known = sorted(path.stem[len("bench_") :] for path in HERE.glob("bench_*.py"))
    sys.path.insert(0, str(HERE.parent))
    importlib.import_module("support")
    rows, faults = {}, []
    print(HEADER, flush=True)
    for topic, _, words in (text.partition(":") for text in arguments.topics or known):
        for index, case in enumerate(importlib.import_module(f"bench_{topic}").CASES):
            if words.lower() in case.job.lower():
                with tempfile.TemporaryDirectory() as folder:
                    rows[case.job] = run_case(f"bench_{topic}", index, case, Path(folder), faults)
                print(rows[case.job], flush=True)
    if faults:
        sys.exit("\n".join(faults))
    if arguments.write:
        write_page(known, rows)


def write_page(topics, rows):
    """Replace the rows just measured, and keep the others."""
    before, rest = PAGE.read_text(encoding="utf-8").split(MARKS[0])
    table, after = rest.split(MARKS[1])
    rows = {**{line.split(" | ")[0][2:]: line for line in table.splitlines()}, **rows}
    jobs = [
        case.job for topic in topics for case in importlib.import_module(f"bench_{topic}").CASES
    ]
    table = "\n".join([HEADER, *(rows[job] for job in jobs if job in rows)])
    PAGE.write_text(f"{before}{MARKS[0]}{table}\n{MARKS[1]}{after}", encoding="utf-8")


if __name__ == "__main__":
    main()
