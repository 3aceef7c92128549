"""What a study says that it may cost, and its one figure of progress."""

import math
import re
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from arptune.execution.pool import Pool
from arptune.reports.cost_text import study_cost_text
from arptune.reports.unfinished_summary import time_left_text
from arptune.tuning import search, stage_runner, status_tracker, time_left
from arptune.tuning.listener import Listener
from arptune.tuning.stage_costs import cost_of
from tests.support import FRESH, SWEEP, TINY, arptune_cli, read_plan, run_untracked, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "max_runs": 200}
UNREACHABLE = {"max_runs": 100, "precision": 1e-4}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"test": TINY["test"]},
        {"max_runs": None, "trials": 30},
        {"max_runs": None, "trials": 12, "space": {"x": [0.2, 0.45, 0.7], "y": 0.3}},
        {"sampler": "tpe", "pruner": "none"},
        {"sampler": "random", "pruner": "none", "max_runs": None, "trials": 6},
    ],
    ids=["model", "named test", "trials", "a small space", "racing", "racing for trials"],
)
def test_each_stage_stays_within_its_figure_and_comes_near_it(study_of, tasks_run, changes):
    settings = {k: v for k, v in (GRADED | {"test": UNREACHABLE} | changes).items() if v}
    study, cost = study_of(settings), cost_of(read_plan(Path("study.toml")))
    outcome = study.outcome
    tested = 2 * outcome.test.tasks
    made = {
        "search": outcome.runs_used - outcome.race.runs_used,
        "final_race": outcome.race.runs_used,
        "test": tested,
        "ablation": outcome.extra_runs - tested,
    }
    assert sum(made.values()) == len(tasks_run)
    for stage, runs in made.items():
        assert 0.4 * vars(cost)[stage] <= runs <= vars(cost)[stage], stage


def test_a_timeout_alone_is_said_not_to_limit_the_test():
    def said(**changes):
        return study_cost_text(read_plan(write_study(".", GRADED, **changes)))

    alone = said(max_runs=None, timeout=20, test={})
    assert "stop after 20 s. That timeout does not limit the test and the ablation." in alone
    assert "add `timeout` to [test]" in alone
    assert "as many runs as those two, or 600" in alone
    both = said(timeout=20, test={"timeout": 30})
    assert "The test and the ablation stop after 30 s." in both
    assert "timeout" not in said()


@pytest.mark.parametrize(("settings", "job"), [(GRADED, "study"), (SWEEP, "sweep")])
def test_the_cost_comes_first_and_then_one_figure_rises_to_the_end(settings, job):
    path = write_study(".", settings)
    first, *lines = arptune_cli("tune", path).stderr.splitlines()
    total, *stages = (int(each.replace(",", "")) for each in re.findall(r"\d[\d,]*", first)[-5:])
    assert re.search(r"at most .* the search, .* final race.* test( and .* ablation)?\.", first)
    if job == "study":
        assert total == sum(stages)
    else:
        cell = cost_of(read_plan(path).any_cell)
        assert f"{4 * cell.search:,} in the search" in first
    shares = [int(each) for each in re.findall(rf"(?m)^\[\d+ s\] {job}: (\d+)%", "\n".join(lines))]
    assert shares == sorted(shares)
    assert (shares[0], shares.count(100), shares[-1]) == (0, 1, 100)
    assert len(shares) == sum(line.startswith("[") for line in lines)
    assert "at most" not in arptune_cli("tune", path).stderr  # nothing is left to run
    again = arptune_cli("tune", write_study(".", settings, test={"max_runs": 20})).stderr
    runs = 20 if job == "study" else 80
    assert f"makes at most {runs} solver runs: {runs} in the test." in again


class Recorder(Listener):
    def __init__(self):
        self.statuses = []

    def status_changed(self, status):
        self.statuses.append(status)


@pytest.mark.parametrize(
    "changes",
    [
        {"max_runs": 400, "test": {"precision": 2.0}},
        {"max_runs": None, "timeout": 300, "test": {"timeout": 200, "precision": 0.01}},
        {"max_runs": 400, "sampler": "tpe", "test": {"max_runs": 300, "precision": 0.01}},
    ],
    ids=["a test of unknown length", "timeouts", "racing"],
)
def test_the_time_left_on_a_clock_that_moves_a_second_with_each_run(monkeypatch, changes):
    clock, arrivals = SimpleNamespace(now=0.0, time=stage_runner.time.time), Pool.arrivals
    clock.monotonic = lambda: clock.now
    for module in (time_left, stage_runner, search, status_tracker):
        monkeypatch.setattr(module, "time", clock)

    def ticking(pool, pending):
        for result in arrivals(pool, pending):
            clock.now += 1
            yield replace(result, seconds=1)

    monkeypatch.setattr(Pool, "arrivals", ticking)
    study = run_untracked(GRADED, listeners=[recorder := Recorder()], **changes)
    end = clock.now
    judged = [each for each in recorder.statuses if 0.25 * end < each.seconds < 0.9 * end]
    assert {"final race", "verdict"} <= {each.stage for each in judged}
    for status in judged:
        low, high = status.seconds_left
        assert low / 2 <= end - status.seconds <= 2 * high, status
        assert low <= high <= 4 * low
        assert 0.5 < status.overall / (status.seconds / end) < 2
    assert recorder.statuses[-1].leader.trial == study.winner.number


@pytest.mark.parametrize(
    ("left", "text"),
    [
        ((2, 6), "a few seconds left"),
        ((19, 28), "about 19 to 28 s left"),
        ((100, 110), "about 105 s left"),
        ((100, 290), "about 100 s to 5 min left"),
        ((7200, math.pi * 3600), "about 2.0 to 3.1 h left"),
    ],
)
def test_the_time_left_in_words(left, text):
    assert time_left_text(left) == text
