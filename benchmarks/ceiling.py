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

TYPICAL_RUN_SECONDS = 0.05


def cpu_seconds(address: str, max_runs: int, tasks_per_trial: int) -> tuple[float, int]:
    # Runs of almost no length, sent one to a batch, as on a cluster with more cores than a block.
    settings = {"solver": "fat-rls", "budget": 10, "max_runs": max_runs, "parallel_trials": 16}
    settings["train"] = {"source": "synthetic", "sizes": [10], "seeds": list(range(30))}
    settings |= {"racing": {"tasks_per_trial": tasks_per_trial}, "ablation": False}
    with tempfile.TemporaryDirectory() as folder, patch.object(pool, "_LARGEST_BATCH", 1):
        Path(folder, "study.toml").write_text(tomli_w.dumps(settings))
        started = time.process_time()
        result = arptune.tune(
            Path(folder, "study.toml"), dir=folder, scheduler=address, progress=False
        )
        return time.process_time() - started, result.runs_used


def main() -> None:
    # The scheduler lives in this process, so its cost is counted as the coordinator's.
    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster:
        address, rows = cluster.scheduler_address, []
        cpu_seconds(address, 200, 12)  # imports
        for tasks in (60, 300):
            (short, few), (long, many) = (
                cpu_seconds(address, runs, tasks) for runs in (1500, 7500)
            )
            rate = (many - few) / (long - short)
            rows.append(
                [tasks, f"{rate:,.0f}", *(f"{rate * s:,.0f}" for s in (TYPICAL_RUN_SECONDS, 1, 10))]
            )
    header = ["tasks per trial", "tasks/s", "cores at 50 ms a run", "at 1 s", "at 10 s"]
    show("The coordinator's ceiling", header, rows)


if __name__ == "__main__":
    main()
