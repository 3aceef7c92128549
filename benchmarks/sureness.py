"""Whether a study is as sure as it says: its interval, its verdict, and its values' ranges.

Name `intervals`, `verdicts` or `ranges` to run only those.
"""

import sys
from collections import Counter, defaultdict

import numpy as np

from arptune.reports.tuned_values import tuned_values
from arptune.runs.config import Config
from arptune.runs.pool import Pool, open_pool
from arptune.solver_parts.values import completed
from arptune.tuning.precision import margin_to_precision
from arptune.user_code.finding import find_solver
from benchmarks.common import show
from benchmarks.studies import differences_from_defaults, study_in_memory

PEAKED, IDLE = "benchmarks.known_solvers:peaked", "benchmarks.known_solvers:idle"
REAL_DIFFERENCES, RESAMPLED_TESTS = 4_000, 2_000
# FAT-RLS at budget 100 against its defaults: the start, the sizes, and the other values.
RIVALS: dict[str, tuple[str, list[int], dict[str, float]]] = {
    "informed, n = 10 to 30": (
        "greedy",
        [10, 15, 20, 25, 30],
        {"d_ini_ratio": 0.3, "d_ini_exponent": -0.8},
    ),
    "informed, n = 10": ("greedy", [10], {"d_ini": 9}),
    "black-box, n = 15": ("random", [15], {"d_ini": 10}),
    "informed, nearly the defaults": ("greedy", [15], {"beta": 1.21}),
}


def resampled_test(
    differences: np.ndarray, precision: float, most: int, rng: np.random.Generator
) -> tuple[bool, bool]:
    """Whether the interval held the mean of `differences`, and whether it reached the precision."""
    drawn, counts = rng.choice(differences, most), []

    def first(count: int) -> np.ndarray:
        counts.append(count)
        return drawn[:count]

    margin = margin_to_precision(first, precision, most, kinds=1)
    return abs(drawn[: counts[-1]].mean() - differences.mean()) <= margin, margin <= precision


def intervals(pool: Pool) -> None:
    rows, rng = [], np.random.default_rng(0)
    for label, (init, sizes, values) in RIVALS.items():
        config = Config("fat-rls", completed(find_solver("fat-rls"), values), init, 100)
        names = [f"{sizes[i % len(sizes)]}_{1_000_000 + i}" for i in range(REAL_DIFFERENCES)]
        differences = differences_from_defaults(config, names, pool)
        rows.append([label, f"{np.mean(differences == 0):.0%}"])
        for precision, most in ((0.2, 20_000), (0.05, 300)):
            tests = [
                resampled_test(differences, precision, most, rng) for _ in range(RESAMPLED_TESTS)
            ]
            covered, reached = np.mean(tests, axis=0)
            rows[-1].append(f"{covered:.1%} ({reached:.0%})")
    header = ["differences", "zeros", "precision 0.2", "a limit of 600 runs"]
    show("Tests whose interval holds the truth (and that reach their precision)", header, rows)


def verdicts(pool: Pool, studies: int = 200) -> None:
    settings = {
        "solver": IDLE,
        "budget": 8,
        "max_runs": 300,
        "train": {"sizes": [6]},
        "ablation": False,
    }
    outcomes = [study_in_memory(settings | {"seed": seed}, pool).outcome for seed in range(studies)]
    counts = Counter(outcome.test.conclusion for outcome in outcomes if outcome)
    show(
        f"{studies} studies of parameters that do nothing",
        ["conclusion", "studies"],
        counts.items(),
    )


def ranges(pool: Pool, studies: int = 100) -> None:
    rng, found = np.random.default_rng(0), defaultdict(list)
    settings = {"solver": PEAKED, "budget": 40, "max_runs": 1_000, "train": {"sizes": [7]}}
    settings |= {"test": {"max_runs": 6}, "ablation": False}
    for seed in range(studies):
        best = {"strong": rng.random(), "weak": rng.random()}
        space = {f"best_{name}": value for name, value in best.items()}
        for each in tuned_values(study_in_memory(settings | {"seed": seed, "space": space}, pool)):
            if each.range:
                low, high = each.range
                holds = low <= best[each.name] <= high if each.name in best else np.nan
                found[each.name].append((high - low, holds, high - low < 0.5, not each.matters))
    rows = []
    for name, results in found.items():
        width, *shares = np.mean(results, axis=0)
        rows.append([name, f"{width:.2f}", *(f"{s:.0%}".replace("nan%", "–") for s in shares)])
    header = ["effect", "mean width", "holds the optimum", "under half", "does not matter"]
    show(f"Ranges in {studies} studies, of a searched range of 1", header, rows)


if __name__ == "__main__":
    with open_pool({name: find_solver(name) for name in ("fat-rls", PEAKED, IDLE)}) as workers:
        for part in (intervals, verdicts, ranges):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(workers)
