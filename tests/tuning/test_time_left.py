"""Tests of the estimate of the time that a running study still needs."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from arptune.execution.pool import Pool
from arptune.tuning import search, stage_runner, status_tracker, time_left
from arptune.tuning.listener import Listener
from tests.support import FRESH, run_untracked

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "max_runs": 200}


class Recorder(Listener):
    def __init__(self):
        self.statuses = []

    def status_changed(self, status):
        self.statuses.append(status)


@pytest.mark.slow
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
