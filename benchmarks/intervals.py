"""Whether 95% intervals hold the truth, and how often equal contenders are told apart.

Tests are simulated by resampling real differences between two configs. It exits with status 1 if a
target is missed.
"""

import itertools
import sys
from functools import partial

import numpy as np
from scipy import stats

from arptune.comparing.overall import compute_overall_scores
from arptune.comparing.significance import rank_sum_p_and_sign
from arptune.execution import intervals
from arptune.execution.config import Config
from arptune.execution.pool import Pool, open_pool
from arptune.solver_interface.values import complete_params
from arptune.tuning.held_out_length import run_to_precision
from arptune.user_code.solver_lookup import find_solver
from benchmarks.common import show
from benchmarks.studies import differences_from_defaults

REAL_DIFFERENCES, TESTS = 4_000, 2_000
INSTANCES, TIES = (5, 10, 20, 100), (0, 0.5, 0.83, 0.95)
LEAST_COVERAGE, MOST_MARKS, MOST_WIDTH, ENOUGH_UNEQUAL = 0.93, 0.06, 1.3, 20
# FAT-RLS against its defaults: the start, the budget, the sizes, and the other values.
RIVALS: dict[str, tuple[str, int, list[int], dict[str, float]]] = {
    "informed, n = 10 to 30": (
        "greedy",
        100,
        [10, 15, 20, 25, 30],
        {"d_ini_ratio": 0.3, "d_ini_exponent": -0.8},
    ),
    "black-box, n = 15": ("random", 100, [15], {"d_ini": 10}),
    "informed, nearly the defaults": ("greedy", 100, [15], {"beta": 1.21}),
    "informed, budget 10": ("greedy", 10, [20], {"d_ini": 1}),
}
FIRST_SEED = 1_000_000


def real_differences(pool: Pool) -> dict[str, np.ndarray]:
    """Each rival's differences, and a very skewed sample: the first rival's gains alone."""
    found = {}
    for label, (init, budget, sizes, values) in RIVALS.items():
        config = Config("fat-rls", complete_params(find_solver("fat-rls"), values), init, budget)
        names = [f"{sizes[i % len(sizes)]}_{FIRST_SEED + i}" for i in range(REAL_DIFFERENCES)]
        found[label] = differences_from_defaults(config, names, pool)
    return found | {"only gains": np.minimum(next(iter(found.values())), 0)}


def resampled(
    unequal: np.ndarray, ties: float, shape: tuple[int, ...], rng: np.random.Generator
) -> np.ndarray:
    return rng.choice(unequal, shape) * (rng.random(shape) >= ties)


def coverage(tests: np.ndarray, truth: float) -> tuple[float, float, float, bool]:
    """The shares of tests that give an interval and that do not miss the truth; the mean width
    against Student's where enough differences are unequal; and whether all of those gave one."""
    found_intervals = [intervals.interval(each) for each in tests]
    is_given = np.array([each is not None for each in found_intervals])
    low, high = np.array([each or (-np.inf, np.inf) for each in found_intervals]).T
    is_owed = np.count_nonzero(tests, axis=1) >= ENOUGH_UNEQUAL
    students = 2 * stats.t.ppf(0.975, tests.shape[1] - 1) * stats.sem(tests, axis=1)
    width = np.mean((high - low)[is_owed] / students[is_owed]) if is_owed.any() else np.nan
    holds = (low <= truth) & (truth <= high)
    return is_given.mean(), holds.mean(), width, bool(is_given[is_owed].all())


def marks(unequal: np.ndarray, ties: float, count: int, rng: np.random.Generator) -> list[float]:
    """The shares of tests that mark equal contenders: two overall, three overall, and two on one
    instance with `count` repeats."""
    found: list[list[bool]] = []
    for _ in range(TESTS):
        # Contenders that make the same run tie, and otherwise each draws its score independently.
        scores = rng.choice(unequal, (count, 3)) * (rng.random((count, 1)) >= ties)
        two, three = (
            compute_overall_scores(scores, scores, list(range(n))).signs.any() for n in (2, 3)
        )
        p_value, _ = rank_sum_p_and_sign(*resampled(unequal, ties, (2, count), rng))
        found.append([bool(two), bool(three), p_value < intervals.LEVEL])
    return np.mean(found, axis=0).tolist()


def tests_of_a_fixed_length(differences: dict[str, np.ndarray]) -> bool:
    """Print the worst figure of each cell over all the samples, and say whether all are met."""
    rows, are_met, rng = [], [], np.random.default_rng(0)
    samples = [intervals.unequal_differences(each) for each in differences.values()]
    for count, ties in itertools.product(INSTANCES, TIES):
        tests = [(resampled(s, ties, (TESTS, count), rng), s.mean() * (1 - ties)) for s in samples]
        given, covered, widths, is_complete = zip(*itertools.starmap(coverage, tests), strict=True)
        of_given = [1 - (1 - c) / g for c, g in zip(covered, given, strict=True) if g >= 0.05]
        width, marked = np.fmax.reduce(widths), marks(samples[0], ties, count, rng)
        are_met += [min(covered) >= LEAST_COVERAGE, max(marked) <= MOST_MARKS, all(is_complete)]
        are_met += [not width > MOST_WIDTH]
        rows.append(
            [count, f"{ties:.0%}", f"{np.mean(given):.0%}", f"{min(covered):.1%}"]
            + [f"{min(of_given):.1%}" if of_given else "–", f"{width:.2f}".replace("nan", "–")]
            + [f"{share:.1%}" for share in marked]
        )
    header = ["instances", "ties", "give an interval", "do not miss", "of those given, hold"]
    header += ["width against Student's", "marks: two", "three", "one instance"]
    show(f"{TESTS:,} tests in each cell, for the worst of {len(samples)} samples", header, rows)
    return all(are_met)


def tests_to_a_precision(differences: dict[str, np.ndarray]) -> bool:
    """The same for a study's test on fresh instances, whose length depends on the differences."""
    rows, shares, rng = [], [], np.random.default_rng(0)
    for label, own in differences.items():
        rows.append([label, f"{np.mean(own == 0):.0%}", f"{stats.skew(own):+.1f}"])
        for precision, most in ((0.2, 20_000), (0.05, 300)):
            holds = []
            for _ in range(TESTS):
                first = partial(_first, rng.choice(own, most))
                interval = intervals.interval(run_to_precision(first, precision, most, kinds=1))
                holds.append(not interval or interval[0] <= own.mean() <= interval[1])
            shares.append(np.mean(holds))
            rows[-1].append(f"{shares[-1]:.1%}")
    header = ["differences", "ties", "skewness", "to a precision of 0.2", "to a limit of 600 runs"]
    show("Tests on fresh instances whose interval holds the truth", header, rows)
    return min(shares) >= LEAST_COVERAGE


def _first(differences: np.ndarray, count: int) -> np.ndarray:
    return differences[:count]


def shared_asteroids(pool: Pool, seeds: int = 1_000) -> None:
    """How much the differences on instances of one seed are alike, from one size to the next."""
    config = Config("fat-rls", complete_params(find_solver("fat-rls"), {"d_ini": 2}), "greedy", 100)
    by_size = {
        n: differences_from_defaults(config, [f"{n}_{FIRST_SEED + i}" for i in range(seeds)], pool)
        for n in (10, 15, 20)
    }
    rows = [
        [f"{n} and {other}", f"{np.corrcoef(by_size[n], by_size[other])[0, 1]:+.2f}"]
        for n, other in itertools.combinations(by_size, 2)
    ]
    show(f"Differences on {seeds:,} shared seeds", ["sizes", "correlation"], rows)


if __name__ == "__main__":
    with open_pool({"fat-rls": find_solver("fat-rls")}) as workers:
        real = real_differences(workers)
        shared_asteroids(workers)
    sys.exit(not all([tests_of_a_fixed_length(real), tests_to_a_precision(real)]))
