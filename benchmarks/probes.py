"""One measurement of whichever release Python finds, printed as JSON; see first_release.py.

It uses only what both releases have, or asks which one it is.
"""

import json
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import Any
from unittest.mock import patch

import numpy as np
import tomli_w

import arptune
from arptune.problem.names import named_instance
from arptune.runs import pool
from arptune.runs.task import Config, Task
from arptune.user_code.finding import find_solver

IS_FIRST = not hasattr(arptune, "load_study")


def seconds(work: Callable[[], object], repeats: int) -> float:
    taken = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        taken.append(time.perf_counter() - started)
    return median(taken)


def instance(n: int, seed: int) -> Any:
    return named_instance(f"{n}_{seed}", 1e-4, "native", Path())


@contextmanager
def fat_rls_runs(workers: int) -> Iterator[Callable[[list[Any]], list[Any]]]:
    """A function that runs it once on each of some instances."""
    solvers: Any = ["fat-rls"] if IS_FIRST else {"fat-rls": find_solver("fat-rls")}
    config = Config("fat-rls", {}, "random", 400)
    with pool.open_pool(solvers, workers) as running:
        yield lambda some: list(
            running.stream([Task(config, each, i) for i, each in enumerate(some)])
        )


def kernel() -> list[float]:
    rng, count, belt = np.random.default_rng(0), 20_000, instance(200, 1)
    engine = getattr(belt, "_engine" if IS_FIRST else "mechanics")
    origins = rng.integers(200, size=count)
    targets = (origins + rng.integers(1, 200, size=count)) % 200
    mjds = belt.start_mjd + rng.uniform(0, 9_000, count)
    leg = seconds(lambda: engine.solve_legs(origins, targets, mjds), 5) / count
    twenty = arptune.load_instance("20_1")
    lone = seconds(lambda: arptune.solve(twenty, "random", 400), 5) / (400 * 20)
    instances = [instance(20, seed) for seed in range(1, 17)]
    with fat_rls_runs(workers=1) as run:
        run(instances)
        batch = seconds(lambda: run(instances * 4), 1) / 64
    arptune.solve(twenty, "beam", 100)
    beam = seconds(lambda: arptune.solve(twenty, "beam", 50_000), 1)
    return [1e6 * leg, 1e6 * lone, 1e3 * batch, beam]


def routes() -> list[list[int]]:
    instances = [instance(n, seed) for n in (10, 15, 20, 25, 30) for seed in range(1, 21)]
    with fat_rls_runs(workers=2) as run:
        return [each.route for each in run(instances * 10)]


def _run_seconds(solver: str) -> float:
    arptune.solve("5_1", solver, 20)
    return median(arptune.solve(f"30_{seed}", solver).seconds for seed in range(1, 8))


def fat_rls_run() -> float:
    return _run_seconds("fat-rls")


def edge_gp_run() -> float:
    return _run_seconds("edge-gp-black-box")


def _cpu_seconds(address: str, max_runs: int, batch: int) -> tuple[float, int]:
    """A race whose runs take almost no time, in batches of the size that real runs would get."""
    settings = {"solver": "fat-rls", "budget": 10, "max_runs": max_runs, "parallel_trials": 16}
    settings["train"] = {"source": "synthetic", "sizes": [10], "seeds": list(range(30))}
    settings["racing"] = {"tasks_per_trial": 200, "block_size": 20}
    limit = "pool._LARGEST_BATCH" if IS_FIRST else "batches.LARGEST_BATCH"
    with tempfile.TemporaryDirectory() as folder, patch(f"arptune.runs.{limit}", batch):
        path = Path(folder, "study.toml")
        path.write_text(tomli_w.dumps(settings | {"ablation": False}))
        started = time.process_time()
        result: Any = arptune.tune(path, dir=folder, scheduler=address, progress=False)
        return time.process_time() - started, result.runs_used


def ceiling() -> list[float]:
    """The CPU time of the coordinator and Dask's scheduler, which lives here, for one more task."""
    from distributed import LocalCluster

    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster:
        address, costs = cluster.scheduler_address, []
        _cpu_seconds(address, 800, 20)  # imports
        for run_seconds, more_runs in ((0.05, 20_000), (1.0, 3_000)):
            batch_seconds = 0.5 if IS_FIRST else pool.DASK.seconds
            batch = max(int(batch_seconds / run_seconds), 1)
            (short, few), (long, many) = (_cpu_seconds(address, n, batch) for n in (800, more_runs))
            costs.append(1e6 * (long - short) / (many - few))
    return costs


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]]()))
