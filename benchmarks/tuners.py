"""arptune against Optuna's TPE, random search and irace, at equal solver runs.

Each tuner's choice is scored against the defaults on unseen instances, one task each. With
--settings, arptune's racing settings are varied instead, on other tuner seeds and other instances,
so that the choice of settings never sees the figures that are published. Finished jobs are kept in
benchmarks/results/, so the command resumes; remove that folder after changing the code.
"""

import argparse
import hashlib
import json
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import numpy as np
import optuna

import arptune
from arptune._files import write_atomically
from arptune.runs.task import Config, Task, perform
from arptune.solvers.registry import find_solver
from arptune.tuning import paired
from arptune.tuning.documents import validated
from arptune.tuning.plan import make_plan
from arptune.tuning.study_file import StudyFile
from benchmarks.common import RESULTS, show
from benchmarks.peers import TUNERS

SCENARIOS = {"black-box FAT-RLS": ("fat-rls", "random"), "informed UMM": ("umm", "greedy")}
SIZES = [10, 15, 20]
PUBLISHED_SEEDS, PUBLISHED_INSTANCES = range(1, 6), range(10_000, 11_200)
SETTINGS_SEEDS, SETTINGS_INSTANCES = range(101, 106), range(20_000, 21_002)
CENTRE = {"block_size": 6, "threshold": 0.1, "final_share": 0.35}
CHANGES = {"block_size": (3, 12), "threshold": (0.02, 0.3), "final_share": (0.2, 0.5)}


@dataclass(frozen=True)
class Job:
    scenario: str
    tuner: str
    runs: int
    seed: int
    unseen: range
    racing: dict[str, float] = field(default_factory=dict)


def _kept(key: object, compute: Callable[[], Any]) -> Any:
    path = RESULTS / "tuners" / f"{hashlib.sha256(repr(key).encode()).hexdigest()[:20]}.json"
    if not path.exists():
        write_atomically(path, json.dumps(compute()))
    return json.loads(path.read_text())


def _unseen_score(config: Config, seeds: range) -> float:
    def compute() -> float:
        instances = (arptune.load_instance(f"{SIZES[seed % len(SIZES)]}_{seed}") for seed in seeds)
        tasks = (
            Task(config, instance, seed) for instance, seed in zip(instances, seeds, strict=True)
        )
        return float(np.mean([perform(task, find_solver(config.solver)).score for task in tasks]))

    return _kept((config, seeds), compute)


def run(job: Job) -> dict[str, Any]:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    solver, init = SCENARIOS[job.scenario]
    settings = {
        "solver": solver,
        "init": init,
        "budget": 100,
        "max_runs": job.runs,
        "seed": job.seed,
    }
    settings |= {
        "train": {"sizes": SIZES, "seeds": list(range(1, 11))},
        "racing": job.racing,
        "ablation": False,
    }
    if job.racing:  # the verdict is not looked at, so it is kept cheap
        settings["test"] = {"instances": ["10_999"], "repeats": 1}
    plan = make_plan(validated(StudyFile, settings), "", Path("benchmark.toml"))
    choice = _kept(job, lambda: TUNERS[job.tuner](plan))
    chosen = _unseen_score(plan.config(solver, choice["params"]), job.unseen)
    return choice | {"difference": chosen - _unseen_score(plan.defaults, job.unseen)}


def _row(results: list[dict[str, Any]]) -> list[str]:
    differences = np.array([result["difference"] for result in results])
    low, high = paired.interval(differences) or (np.nan, np.nan)
    better = sum(result.get("verdict") == "better" for result in results)
    return [
        f"{differences.mean():+.2f}",
        f"{low:+.2f} to {high:+.2f}",
        f"{differences.max():+.2f}",
        f"{np.mean([result['runs'] for result in results]):,.0f}",
        f"{better} of {len(results)}" if "verdict" in results[0] else "",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--settings", action="store_true", help="vary arptune's racing settings")
    parser.add_argument("--tuner", action="append", choices=list(TUNERS), help="only these")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    if options.settings:
        changes = [{}, *({key: value} for key, values in CHANGES.items() for value in values)]
        cells = {
            (scenario, " ".join(f"{k} = {v}" for k, v in change.items()) or "centre"): [
                Job(scenario, "arptune", 1000, seed, SETTINGS_INSTANCES, CENTRE | change)
                for seed in SETTINGS_SEEDS
            ]
            for scenario in SCENARIOS
            for change in changes
        }
    else:
        cells = {
            (f"{scenario}, {runs:,} runs", tuner): [
                Job(scenario, tuner, runs, seed, PUBLISHED_INSTANCES) for seed in PUBLISHED_SEEDS
            ]
            for scenario in SCENARIOS
            for runs in (1000, 3000)
            for tuner in options.tuner or TUNERS
        }
    with ProcessPoolExecutor(options.workers, get_context("spawn")) as pool:
        futures = {cell: [pool.submit(run, job) for job in jobs] for cell, jobs in cells.items()}
        rows = [[*cell, *_row([each.result() for each in own])] for cell, own in futures.items()]
    header = ["scenario", "tuner", "mean", "95% interval", "worst", "runs used", "verdict better"]
    columns = len(header) - options.settings
    title = "Points against the defaults on unseen tasks, over five tuner seeds"
    show(title, header[:columns], [row[:columns] for row in rows], text_columns=2)


if __name__ == "__main__":
    main()
