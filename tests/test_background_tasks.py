"""Dialogs run tools in QGIS's pool of threads, which `processing.run` never touches."""

import json
import os
import random

import pytest

from support import ROOT
from support.desktop import link, run_scenario
from support.recipes import MODEL_RECIPES, RECIPES, recipe


@pytest.mark.with_numba
def test_every_algorithm_and_model_runs_as_a_background_task(worked_sample, tmp_path):
    jobs = [(name, recipe(name, worked_sample)) for name in (*RECIPES, *MODEL_RECIPES)]
    seed = int(os.environ.get("SEED") or random.randrange(10**6))
    random.Random(seed).shuffle(jobs)
    (tmp_path / "jobs.json").write_text(json.dumps(jobs))
    link(tmp_path)
    scenario = ROOT / "tests/ui/tasks_scenario.py"
    fault = run_scenario(scenario, tmp_path, 900, OPENBLAS_NUM_THREADS="2")
    assert fault == "", f"SEED={seed}\n{fault}"
