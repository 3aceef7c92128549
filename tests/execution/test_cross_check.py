"""Tests of the check that workers run a solver just as the user's own program does."""

import importlib
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import optuna
import psutil
import pytest

import arptune
from arptune import InputError, Integer, Solver
from arptune.execution import cross_check, forked_program
from arptune.execution.config import Config
from arptune.execution.cross_check import CrossCheck, open_cross_check
from arptune.execution.pool import open_pool
from arptune.execution.task import Failure, Run, Task, run_task
from arptune.problem.instance_names import load_instance_data

INSTANCE = load_instance_data("synthetic:7_1")
SCRIPT = """
import arptune
MOVES = 3
def search(budget, rng):
    for _ in range(globals().get("MOVES", 2)):
        budget.evaluate(rng.permutation(budget.n))
contenders = [{"solver": arptune.Solver(search)}]
try:
    arptune.compare(dict(instances=["synthetic:7_1"], contenders=contenders), workers=1)
except arptune.InputError as error:
    print(error)
"""
MODULE = """
import arptune
EXTRA = 0
def search(budget, rng, moves):
    for _ in range(moves + (moves > 1) * EXTRA):
        budget.start(rng)
solver = arptune.Solver(search, [arptune.Integer("moves", 1, 1, 3)])
"""


def tasks_for(name, count=1, **params):
    return [Task(Config(name, params, "random", 9), INSTANCE, seed) for seed in range(count)]


def checked(search, in_worker):
    """Check two runs of a worker, for which the function `in_worker` stands."""

    def again(tasks):
        return [run_task(task, Solver(in_worker)) for task in tasks]

    with open_cross_check({"mine": Solver(search)}) as check:
        check.check(tasks := tasks_for("mine", 2), again(tasks), again)


def once(budget, rng):
    budget.start(rng)


@pytest.mark.slow
def test_a_variable_that_cloudpickle_leaves_behind_stops_the_work():
    Path("script.py").write_text(SCRIPT)
    said = subprocess.check_output([sys.executable, "script.py"], text=True)
    assert "runs differently in a worker than in this program" in said
    assert ("of 3 here" in said, "of 2. The solver depends" in said, "globals()" in said) == (
        True,
    ) * 3


def test_a_patched_module_is_noticed_in_the_config_that_it_affects(monkeypatch):
    Path("patched_solver.py").write_text(MODULE)
    monkeypatch.syspath_prepend(".")
    module = importlib.import_module("patched_solver")
    module.EXTRA = 1
    with arptune.Objective(module.solver, ["synthetic:7_1"], workers=2) as objective:
        objective(optuna.trial.FixedTrial({"moves": 1}))
        with pytest.raises(InputError, match="patched after its import"):
            objective(optuna.trial.FixedTrial({"moves": 2}))


def test_workers_get_numpys_error_state_and_the_check_leaves_no_trace(caplog):
    filled, before = [], psutil.Process().children()

    def search(budget, rng, moves):
        filled.append(moves)
        budget.evaluate_many([range(7)] * (2 if np.geterr()["over"] == "raise" else 1))

    solvers = {"__main__:mine": Solver(search, [Integer("moves", 1, 1, 3)])}
    with np.errstate(over="raise"), open_pool(solvers, workers=1) as pool:
        assert [
            run.evaluations for run in pool.results_in_order(tasks_for("__main__:mine", 3))
        ] == [2] * 3
    assert (filled, caplog.text, psutil.Process().children()) == ([], "", before)


def test_a_failure_that_only_the_workers_have_is_explained():
    failure = Failure("NameError: name 'MOVES' is not defined")
    with (
        open_cross_check({"mine": Solver(once)}) as check,
        pytest.raises(InputError, match="in a worker it failed with NameError"),
    ):
        check.check(tasks_for("mine"), [failure], lambda tasks: [failure] * len(tasks))


def unseeded(budget, rng):
    budget.evaluate_many(np.random.default_rng().permutation(7) for _ in range(5))


@pytest.mark.parametrize(
    ("search", "cause"),
    [
        (unseeded, "the same seed gives different runs"),
        (lambda budget, rng: os._exit(1), "crashed or got stuck"),
        (lambda budget, rng: time.sleep(600), "crashed or got stuck"),
        (
            lambda budget, rng: Path("on the cluster").read_text(),
            "it failed in a fork of this program: FileNotFound",
        ),
    ],
)
def test_what_cannot_be_checked_gets_one_warning(search, cause, caplog, monkeypatch):
    monkeypatch.setattr(forked_program, "_STALLED_SECONDS", 1)
    checked(search, unseeded)
    (warning,) = caplog.messages
    assert cause in warning


@pytest.mark.parametrize(
    ("seconds", "repeated"), [(0.001, 9), (5, 1), (cross_check.MOST_CHECK_SECONDS + 1, 0)]
)
def test_slow_solvers_are_repeated_less(seconds, repeated):
    run = Run(1.0, [0], 1, [(1, 1.0)], "", 0, seconds, 1.0, 1.0, 1.0)
    asked = []

    class Agreeing:
        run = staticmethod(lambda task, _: asked.append(task) or run)

    tasks = [task for x in range(9) for task in tasks_for("mine", 3, x=x)]
    CrossCheck(Agreeing, {"mine"}).check(tasks, [run] * len(tasks), again=None)
    assert len(asked) == repeated
