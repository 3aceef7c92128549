"""One trial of an Objective on 30 tasks (n = 20, budget 400), its runs alone and interleaved."""

import time
from dataclasses import replace
from statistics import median

import optuna

import arptune
from arptune.user_code.solver_lookup import find_solver
from benchmarks.common import show

INSTANCES, ROUNDS = [f"20_{seed}" for seed in range(101, 131)], 7
SOLVERS = {"FAT-RLS": "fat-rls", "the annealer": "benchmarks.annealer:SOLVER"}


def timed(objective: arptune.Objective, solver: arptune.Solver) -> tuple[float, float]:
    """The seconds and the value of a trial of the defaults."""
    study = optuna.create_study()
    study.enqueue_trial({each.name: each.default for each in solver.parameters if each.tuned})
    started = time.perf_counter()
    study.optimize(objective, n_trials=1)
    return time.perf_counter() - started, study.best_value


def row_of(name: str) -> list[str]:
    solver = find_solver(SOLVERS[name])
    ways = [
        arptune.Objective(replace(solver, interleave=False), INSTANCES),
        arptune.Objective(SOLVERS[name], INSTANCES),
        arptune.Objective(SOLVERS[name], INSTANCES, workers=2),
    ]
    # The first round starts the workers.
    rounds = [[timed(objective, solver) for objective in ways] for _ in range(ROUNDS + 1)][1:]
    ratios = (median(own[0][0] / own[way][0] for own in rounds) for way in (1, 2))
    is_equal = len({value for own in rounds for _, value in own}) == 1
    alone = median(own[0][0] for own in rounds)
    return [name, f"{alone:.2f}", *(f"{ratio:.1f}×" for ratio in ratios), str(is_equal)]


if __name__ == "__main__":
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    header = ["", "alone (s)", "interleaved", "with two workers", "equal values"]
    show("How many times as fast", header, map(row_of, SOLVERS))
