"""Solvers that fail, hang or stop at a breakpoint, and what their authors are told."""

import os
import pickle
import random
import signal
import subprocess
import sys
import time
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import pytest

import arptune
from arptune import Real, Solver
from arptune.execution import pool as pools
from arptune.execution import supervisor
from arptune.execution.config import Config
from arptune.execution.task import Run, Task
from arptune.execution.worker_session import new_session
from arptune.problem.instance_names import named_instance
from tests.support import TINY, started, wait_until
from tests.support.servers import dask_cluster

INSTANCE, NAME = named_instance("synthetic:4_1"), "__main__:mine"


def results_of(search, seeds=(1,), **options):
    with pools.open_pool({NAME: Solver(search)}, **({"workers": 1} | options)) as pool:
        return pool.in_one_worker([Task(Config(NAME, {}, "random", 5), INSTANCE, s) for s in seeds])


def test_failing_half_of_the_test_runs_is_no_verdict_and_loses_nothing():
    def search(budget, rng, x):
        if (
            budget.n == 8
            and not Path("mended").exists()
            and random.Random(rng.random()).random() < 0.5
        ):
            raise RuntimeError("bad luck")
        budget.start(rng)

    test = {"source": "synthetic", "sizes": [8], "max_runs": 40}
    settings = TINY | {
        "solver": Solver(search, [Real("x", 0.5, 0, 1)]),
        "max_runs": 30,
        "test": test,
    }
    with pytest.raises(arptune.ArptuneError, match=r"no verdict.*failed \d+ of its 20.*bad luck"):
        arptune.tune(settings, workers=1, progress=False)
    before = arptune.load_study("tiny")
    Path("mended").touch()
    study = arptune.tune(settings, workers=1, progress=False)
    assert (before.verdict, len(before.trials)) == (None, len(study.trials))
    assert study.test.default is not None


def test_a_failure_is_placed_in_the_users_own_file_and_not_in_a_library():
    def search(budget, rng):
        random.choice([])

    (failure,) = results_of(search)
    assert f"at test_single_run.py, line {search.__code__.co_firstlineno + 1}" in failure.reason


@pytest.mark.parametrize("call", ["breakpoint()", "import pdb; pdb.set_trace()"])
def test_a_breakpoint_says_how_to_debug(call):
    (failure,) = results_of(lambda budget, rng: (exec(call), budget.start(rng)))
    assert "Debug one run with arptune.solve" in failure.reason


@pytest.mark.parametrize("where", ["here", "on Dask"])
def test_a_long_run_is_named(where, monkeypatch, caplog, tmp_path):
    def search(budget, rng):
        time.sleep(3 * (rng.bit_generator.seed_seq.entropy == 2))
        budget.start(rng)

    monkeypatch.setattr(pools, "_PATIENCE_SECONDS", 1.5)
    with dask_cluster(tmp_path / "cluster") if where == "on Dask" else nullcontext([None]) as found:
        results_of(search, seeds=(1, 2, 3), scheduler=found[0])
    (warning,) = [each for each in caplog.messages if "has taken" in each]
    assert "mine() on synthetic:4_1 with seed 2 has taken" in warning
    assert "time_limit" in warning


def test_the_time_limit_is_each_runs_and_not_the_batchs():
    results = results_of(
        lambda budget, rng: (time.sleep(0.5), budget.start(rng)), range(6), time_limit=2
    )
    assert [type(each) for each in results] == [Run] * 6


def test_ctrl_c_in_a_script_says_that_the_study_resumes():
    settings = TINY | {"solver": "tests.own_solvers:faulty", "space": {"fault": ["none", "hang"]}}
    command = [sys.executable, "-c", f"import arptune; arptune.tune({settings}, progress=False)"]
    with started(command, stderr=subprocess.PIPE, text=True) as script:
        wait_until(Path("hanging").exists)
        os.kill(script.pid, signal.SIGINT)
        said = script.communicate(timeout=60)[1].replace("a solver may print\n", "").splitlines()
    assert (said[-1], len(said) < 10) == (
        "KeyboardInterrupt: Stopped. The same call resumes.",
        True,
    )


def test_a_worker_of_another_release_is_refused():
    session = replace(new_session(None, {}), version="0.1.0")
    with pytest.raises(arptune.ArptuneError, match=r"has arptune 0.2.0 and the coordinator 0.1.0"):
        supervisor.run_batch(pickle.dumps(session), pickle.dumps([]))
