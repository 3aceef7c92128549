"""Tests that no program that a solver or a command starts outlives its parent."""

import re
import signal
import subprocess
from pathlib import Path

import psutil
import pytest

from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import load_instance_data
from tests.support import (
    ARPTUNE,
    TINY,
    alive,
    arptune_json,
    listening,
    pool_for,
    started,
    wait_until,
    write_study,
)

SPAWNING = "tests.own_solvers:spawning"


@pytest.fixture
def programs():
    """Those that the spawning solver started, and that still run."""
    seen = {}

    def running():
        for pid in map(int, Path("programs").read_text().split()):
            if pid not in seen and psutil.pid_exists(pid):
                seen[pid] = psutil.Process(pid)
        return list(filter(alive, seen.values()))

    Path("programs").touch()
    yield running
    for program in running():
        program.kill()


@pytest.mark.slow
@pytest.mark.parametrize("then", ["hang", "crash", "none"])
def test_a_solvers_programs_end_with_its_worker(then, programs):
    task = Task(
        Config(SPAWNING, {"then": then}, "random", 5), load_instance_data("synthetic:3_1"), 1
    )
    with pool_for([SPAWNING], workers=1, time_limit=2) as pool:
        list(pool.results_in_order([task]))
        # A run that ends is repeated once, in a fork of this program, and each starts two.
        assert len(programs()) == (4 if then == "none" else 0)
    assert Path("programs").read_text()
    assert programs() == []


@pytest.mark.slow
def test_nothing_outlives_a_killed_coordinator(programs):
    write_study(".", TINY, solver=SPAWNING, sampler="grid", space={"then": ["freeze"]})
    with started([*ARPTUNE, "tune", "study.toml", "--workers", 1]) as study:
        busy = wait_until(
            lambda: Path("optuna.db").exists() and frozen_worker(psutil.Process(study.pid))
        )
        family = psutil.Process(study.pid).children(recursive=True)
    try:
        wait_until(lambda: not any(map(alive, family)), 20)
    finally:
        if alive(busy):
            busy.kill()
    assert programs() == []


def frozen_worker(coordinator):
    """The worker, once it has burnt a second since it last started a program."""
    for program in coordinator.children(recursive=True)[-1:]:
        if program.name() == "sleep":
            count = len(program.parent().children())
            is_busy = program.parent().cpu_percent(1) > 10
            return is_busy and count == len(program.parent().children()) and program.parent()
    return None


def test_solve_ends_a_solvers_programs_and_keeps_its_output_clean(programs):
    assert arptune_json("solve", "synthetic:3_1", "--solver", SPAWNING)["evaluations"] == 1
    assert (len(Path("programs").read_text().split()), programs()) == (2, [])


@pytest.mark.slow
@pytest.mark.parametrize("how", [signal.SIGHUP, signal.SIGKILL])
def test_the_server_ends_with_ui(finished, how):
    if signal.getsignal(signal.SIGHUP) == signal.SIG_IGN:  # under nohup; `ui` would inherit that
        signal.signal(signal.SIGHUP, lambda *_: None)
    command = [*ARPTUNE, "ui", "--dir", finished[0], "--port", 0]
    with started(command, stdout=subprocess.PIPE, text=True) as ui:
        port = next(int(found[1]) for line in ui.stdout if (found := re.search(r":(\d+)/#", line)))
        family = psutil.Process(ui.pid).children(recursive=True)
        ui.send_signal(how)
        try:
            wait_until(lambda: not any(map(alive, family)), 20)
            assert not listening(port)
        finally:
            for process in filter(alive, family):
                process.kill()
