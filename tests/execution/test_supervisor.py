"""Tests of the warning about a long run, and of the time limit of each run."""

import time
from contextlib import nullcontext

import pytest

from arptune.execution import pool as pools
from arptune.execution.task import Run
from tests.support.servers import dask_cluster
from tests.support.tasks import results_of


@pytest.mark.slow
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
