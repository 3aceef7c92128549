"""Tests of the pool of workers: failing tasks, dead workers, time limits and batches."""

import subprocess
import sys
from pathlib import Path

import psutil
import pytest

import arptune
from arptune.execution.config import Config
from arptune.execution.task import Run, Task
from arptune.problem.instance_names import load_instance_data
from tests.support import ARPTUNE, TINY, pool_for, started, wait_until, write_study

FAULTY = "tests.own_solvers:faulty"
INSTANCE = load_instance_data("synthetic:4_1")


def run_faults(faults, time_limit=None):
    tasks = [Task(Config(FAULTY, {"fault": fault}, "random", 5), INSTANCE, 1) for fault in faults]
    with pool_for([FAULTY], workers=1, time_limit=time_limit) as pool:
        list(pool.results_in_order(tasks[:1]))  # so that the rest go as one batch
        return list(pool.results_in_order(tasks))


def test_each_fault_fails_its_own_task_with_the_reason():
    reasons = {
        "raise": "ZeroDivisionError: on purpose, at own_solvers.py",
        "exit": "SystemExit: 3",
        "idle": "evaluated no route",
        "nonsense": "must be a permutation",
        "crash": "died 3 times, with exit status 7",
    }
    first, *failures, last = run_faults(["none", *reasons, "none"])
    assert first.route == last.route
    for failure, reason in zip(failures, reasons.values(), strict=True):
        assert reason in failure.reason
        assert "synthetic:4_1, seed 1" in failure.reason


def test_a_dead_workers_tasks_run_again():
    assert [type(each) for each in run_faults(["none", "crash once", "none"])] == [Run] * 3
    assert Path("crashed").exists()


def test_a_run_past_its_time_limit_is_ended():
    _, late, after = run_faults(["none", "hang", "none"], time_limit=1)
    assert "time_limit of 1 s" in late.reason
    assert isinstance(after, Run)
    assert not psutil.pid_exists(int(Path("hanging").read_text()))


def test_a_stuck_worker_does_not_outlive_a_killed_coordinator():
    write_study(".", TINY, solver=FAULTY, sampler="grid", space={"fault": ["hang"]})
    with started([*ARPTUNE, "tune", "study.toml", "--workers", 1]):
        worker = psutil.Process(
            int(wait_until(lambda: Path("hanging").exists() and Path("hanging").read_text()))
        )
    wait_until(lambda: not worker.is_running() or worker.status() == psutil.STATUS_ZOMBIE, 10)


@pytest.mark.slow
def test_a_script_needs_no_main_guard():
    write_study(".", TINY)
    Path("script.py").write_text("import arptune\nprint(arptune.tune('study.toml').runs_used)")
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, check=True)
    assert 100 <= int(done.stdout) <= 120


@pytest.mark.parametrize("workers", [0, -1, 10**6])
def test_bad_worker_counts(workers):
    with pytest.raises(arptune.InputError, match="number of workers"):
        arptune.tune(write_study(".", TINY), workers=workers)


def test_short_batches_are_joined_only_while_the_workers_have_enough(monkeypatch):
    config, sizes = Config("greedy", {}, "random", 5), []
    groups = [[Task(config, INSTANCE, 2 * i + j) for j in range(2)] for i in range(6)]
    with pool_for(["greedy"], workers=1) as pool:
        pool.collect(pool.submit(groups[0]))
        pool._run_seconds, send = 0.001, pool._send
        monkeypatch.setattr(pool, "_send", lambda: (sizes.append(len(pool._open.tasks)), send()))
        pending = [pool.submit(group) for group in groups]
        seeds = [[run.seed for run in pool.collect(each)] for each in reversed(pending)]
    assert sizes == [2, 2, 8]
    assert seeds[::-1] == [[task.seed for task in group] for group in groups]
