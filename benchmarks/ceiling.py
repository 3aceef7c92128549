"""How many tasks one coordinator can hand out, store and track, with Dask's scheduler beside it."""

import tempfile
import time
from unittest.mock import patch

from distributed import LocalCluster

import arptune
from arptune.execution.batches import DASK
from benchmarks.common import show

RACE = {"solver": "fat-rls", "budget": 10, "parallel_trials": 16, "ablation": False}
RACE["train"] = {"source": "synthetic", "sizes": [10], "seeds": list(range(30))}
RACE |= {"racing": {"tasks_per_trial": 200, "block_size": 20}, "test": {"max_runs": 20}}
FEW_RUNS = 800


def cpu_seconds(address: str, max_runs: int, batch: int) -> tuple[float, int]:
    """Of a race whose runs take almost no time, in batches of the size that real runs would get."""
    with (
        tempfile.TemporaryDirectory() as folder,
        patch("arptune.execution.batches.LARGEST_BATCH", batch),
    ):
        started = time.process_time()
        study = arptune.tune(
            RACE | {"max_runs": max_runs}, dir=folder, scheduler=address, progress=False
        )
        assert isinstance(study, arptune.StudyResult)
        return time.process_time() - started, study.runs_used


def row_of(address: str, run_seconds: float, many_runs: int) -> list[str]:
    batch = max(int(DASK.seconds / run_seconds), 1)
    (short, few), (long, many) = (cpu_seconds(address, n, batch) for n in (FEW_RUNS, many_runs))
    tasks_a_second = (many - few) / (long - short)
    return [f"{run_seconds:g}", f"{tasks_a_second:,.0f}", f"{tasks_a_second * run_seconds:,.0f}"]


if __name__ == "__main__":
    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster:
        cpu_seconds(cluster.scheduler_address, FEW_RUNS, 20)  # imports
        rows = [row_of(cluster.scheduler_address, *each) for each in ((0.05, 20_000), (1.0, 6_000))]
    show("One coordinator", ["a run's seconds", "tasks a second", "cores kept busy"], rows)
