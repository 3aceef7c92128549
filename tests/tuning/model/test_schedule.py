"""Tests of how many rounds and trials the search by a model makes."""

import pytest

from arptune.tuning.listener import Listener
from arptune.tuning.model.schedule import Schedule
from tests.support import TINY, read_plan, run_untracked, write_study
from tests.support.searches import rounds_of


@pytest.mark.parametrize(("max_runs", "most"), [(3000, 300), (30_000, 900), (10**7, 17_000)])
def test_trials_grow_only_as_the_root_of_the_runs(max_runs, most):
    schedule = Schedule(read_plan(write_study(".", TINY, max_runs=max_runs)))
    while (size := schedule.next_round_size())[1] >= 2:
        schedule.add(*size)
    assert 0.8 * most < schedule.trials < most
    assert 0.99 * max_runs < schedule.runs + 2 * schedule.tasks_per_finalist() <= max_runs


@pytest.mark.slow
def test_wide_rounds_overlap_so_that_a_cluster_stays_busy(monkeypatch):
    from arptune.execution.pool import Pool

    submitted, ahead, submit = [], [], Pool.submit
    monkeypatch.setattr(Pool, "submit", lambda *a: (submitted.append(len(a[1])), submit(*a))[1])

    class Watcher(Listener):
        def trial_finished(self, trial):
            ahead.append(len(submitted) - 1 - trial.round)

    study = run_untracked(TINY, parallel_trials=40, max_runs=800, listeners=[Watcher()])
    assert [len(own) for own in rounds_of(study)[:3]] == [40] * 3
    assert submitted[0] == 120
    assert ahead[:120] == [0] * 40 + [1] * 80
