"""The most tasks a second that one coordinator can hand out, store and track through Dask.

Its Python code runs on one core at a time, so its ceiling is tasks ÷ its own CPU seconds. The
scheduler and workers here share the machine, which is why CPU time is used and not the clock. Two
studies of different lengths give the cost of one more task, without the fixed costs.
"""

import tempfile
import time
from pathlib import Path
from unittest.mock import patch

import tomli_w
from distributed import LocalCluster

import arptune
from arptune.runs import pool
from benchmarks.common import show

TASKS_PER_TRIAL = 200


def cpu_seconds(address: str, max_runs: int, batch: int) -> tuple[float, int]:
    """A study whose runs take almost no time, in batches of the size that real runs would get."""
    settings = {"solver": "fat-rls", "budget": 10, "max_runs": max_runs, "parallel_trials": 8}
    settings["train"] = {"source": "synthetic", "sizes": [10], "seeds": list(range(30))}
    settings["racing"] = {"tasks_per_trial": TASKS_PER_TRIAL, "block_size": 20}
    with tempfile.TemporaryDirectory() as folder, patch.object(pool, "_LARGEST_BATCH", batch):
        path = Path(folder, "study.toml")
        path.write_text(tomli_w.dumps(settings | {"ablation": False}))
        started = time.process_time()
        result = arptune.tune(path, dir=folder, scheduler=address, progress=False)
        return time.process_time() - started, result.runs_used


def main() -> None:
    # The scheduler lives in this process, so its cost is counted as the coordinator's.
    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster:
        address, rows = cluster.scheduler_address, []
        cpu_seconds(address, 800, 10)  # imports
        for run_seconds, more_runs in ((0.05, 12_000), (1.0, 4_000)):
            batch = max(int(pool.DASK_BATCH_SECONDS / run_seconds), 1)
            (short, few), (long, many) = (cpu_seconds(address, n, batch) for n in (1000, more_runs))
            rate = (many - few) / (long - short)
            rows.append([f"{run_seconds:g} s", batch, f"{rate:,.0f}", f"{rate * run_seconds:,.0f}"])
    show(
        "The coordinator's ceiling",
        ["a run takes", "batch", "tasks/s", "cores at saturation"],
        rows,
    )


if __name__ == "__main__":
    main()
