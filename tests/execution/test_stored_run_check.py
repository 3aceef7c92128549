"""Tests that repeating a stored run reveals a change of a solver that no checksum sees."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import arptune
from arptune.execution import stored_run_check
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import load_instance_data
from tests.support import SWEEP, TINY, pool_for, restored, run_untracked, stored_study

READER = """
import os, random
from pathlib import Path
import arptune

def search(budget, rng, x):
    tries = int(Path("tries").read_text()) + int(os.environ.get("MORE_TRIES", 0))
    if Path("careless").exists():
        rng = np.random.default_rng(random.getrandbits(32))
    budget.evaluate_many(rng.permutation(budget.n) for _ in range(tries))

import numpy as np
random.seed(0)
solver = arptune.Solver(search, [arptune.Real("x", 0.5, 0, 1)])
"""
SOLVER = "reader.py:solver"
STUDY = TINY | {"solver": SOLVER, "max_runs": 30}
QUIET = {"workers": 1, "progress": False}


@pytest.fixture(autouse=True)
def reader():
    Path("reader.py").write_text(READER)
    Path("tries").write_text("2")


@pytest.mark.slow
@pytest.mark.parametrize("changed", ["a data file", "the environment"])
def test_a_study_notices_what_no_checksum_sees(changed, monkeypatch):
    before = run_untracked(STUDY)
    assert run_untracked(STUDY) == before
    if changed == "a data file":
        Path("tries").write_text("3")
    else:
        monkeypatch.setenv("MORE_TRIES", "1")
    for max_runs in (30, 60):
        with pytest.raises(arptune.InputError, match=r"(?s)no longer repeats.*--keep-trials"):
            arptune.tune(STUDY | {"max_runs": max_runs}, **QUIET)
    assert stored_study(".", "tiny") == before
    kept = arptune.tune(STUDY | {"max_runs": 60}, keep_trials=True, **QUIET)
    assert set(kept.runs[kept.runs.stage == "verdict"].evaluations) == {3}
    assert arptune.tune(STUDY | {"max_runs": 60}, **QUIET).code_changes == kept.code_changes != []


@pytest.mark.slow
def test_a_sweep_notices_before_a_new_cell_runs():
    settings = SWEEP | {"solver": SOLVER, "max_runs": 20}
    arptune.tune(settings | {"sweep": {"size": [6]}}, **QUIET)
    Path("tries").write_text("3")
    with pytest.raises(arptune.InputError, match="no longer repeats"):
        arptune.tune(settings | {"sweep": {"size": [5, 6]}}, **QUIET)
    assert len(arptune.load_study("swept").table) == 1


def evaluations_on(*seeds):
    instances = [f"synthetic:7_{seed}" for seed in seeds]
    contest = {
        "name": "c",
        "instances": instances,
        "repeats": 1,
        "contenders": [{"solver": SOLVER}],
    }
    return list(arptune.compare(contest, **QUIET).runs.evaluations)


@pytest.mark.slow
def test_a_comparison_makes_all_of_that_solvers_runs_again(caplog):
    assert evaluations_on(1, 2, 3) == [2, 2, 2]
    Path("tries").write_text("3")
    assert (evaluations_on(1, 3), "no longer repeats" in caplog.text) == ([3, 3], True)
    assert evaluations_on(1, 2, 3) == [3, 3, 3]  # though the two that are checked repeat


def test_a_solver_that_never_repeats_is_not_taken_for_edited(caplog):
    Path("careless").touch()
    before = run_untracked(STUDY, workers=2)
    assert run_untracked(STUDY, workers=2, max_runs=60).trials[:3] == before.trials[:3]
    assert "gives a different result each time" in caplog.text


def test_slow_runs_and_those_of_another_release(caplog):
    config, instance = Config(SOLVER, {"x": 0.5}, "random", 9), load_instance_data("synthetic:7_1")
    asked = []

    def task_of(config, run):
        asked.append(run.seed)
        return Task(config, instance, run.seed)

    with pool_for([SOLVER], workers=1) as pool:
        runs = list(pool.results_in_order([Task(config, instance, seed) for seed in range(7)]))

        def changed(wrong, **fields):
            asked.clear()
            stored = [replace(run, evaluations=2 + (run.seed in wrong), **fields) for run in runs]
            found = stored_run_check.first_changed_run(
                [(config, run) for run in stored], task_of, pool
            )
            return found and found.seed, list(asked)

        assert changed({6}) == (6, [0, 6])
        assert changed({6}, release="0.1.0") == (None, [0, 2, 4, 6])
        assert changed({4, 6}, release="0.1.0") == (4, [0, 2, 4, 6])
        assert changed({0}, seconds=100) == (0, [0])
        assert (changed({0}, seconds=1000), "no stored run is repeated" in caplog.text) == (
            (None, []),
            True,
        )


@pytest.mark.slow
def test_a_scripts_study_that_an_earlier_release_left_half_done(tmp_path):
    folder = restored("bf92e87-held-solver", tmp_path)
    before, source = stored_study(folder, "held"), (folder / "script.txt").read_text()

    def run(text):
        return subprocess.run(
            [sys.executable, "-c", text], cwd=folder, capture_output=True, text=True
        )

    assert "no longer repeats" in run(source.replace("range(tries)", "range(tries + 1)")).stderr
    assert run(source).returncode == 0
    study = stored_study(folder, "held")
    assert (study.trials[: len(before.trials)], study.code_changes) == (before.trials, [])
    assert [study.trials[i].runs[0].release for i in (0, -1)] == ["0.1.0", arptune.__version__]
