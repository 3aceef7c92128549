"""Whether a study is as sure as it says, on solvers of which the truth is known.

Name `verdicts`, `ranges`, `raced_ranges`, `two_regions` or `bounds` to run only those.
"""

import sys
from collections import Counter, defaultdict

import numpy as np

from arptune import ArptuneError
from arptune.execution.config import Config
from arptune.execution.pool import Pool, open_pool
from arptune.reports.tuned_values import tuned_values
from arptune.reports.value_range import TunedValue
from arptune.user_code.solver_lookup import find_solver
from benchmarks.common import show
from benchmarks.studies import differences_from_defaults, study_in_memory

NAMES = "peaked", "two_peaks", "faint", "idle", "flaky"
PEAKED, TWO_PEAKS, FAINT, IDLE, FLAKY = SOLVERS = [f"benchmarks.known_solvers:{n}" for n in NAMES]
STUDIES = 100
# The test is as short as it can be, since only the search decides the ranges.
FOR_RANGES = {"budget": 40, "max_runs": 1_000, "train": {"sizes": [7]}}
FOR_RANGES |= {"test": {"max_runs": 6}, "ablation": False}


def verdicts(pool: Pool, studies: int = 200) -> None:
    settings = {"budget": 8, "max_runs": 300, "train": {"sizes": [6]}, "ablation": False}
    conclusions, rows = ("better", "worse", "equivalent", "inconclusive", "stopped"), []
    for label, solver in {"none": IDLE, "one in 200, at random": FLAKY}.items():
        counts = Counter[str]()
        for seed in range(studies):
            try:
                outcome = study_in_memory(settings | {"solver": solver, "seed": seed}, pool).outcome
                assert outcome
                counts[outcome.test.conclusion] += 1
            except ArptuneError:  # as when both finalists fail
                counts["stopped"] += 1
        rows.append([label, *(counts[word] for word in conclusions)])
    show(f"{studies} studies of parameters that do nothing", ["failing runs", *conclusions], rows)


def is_named(tuned: TunedValue, value: float) -> bool:
    """Whether the range holds the value, or another stretch that the text names as good does."""
    good = tuned.stretches("alike") + tuned.stretches("better")
    return any(low <= value <= high for low, high in good)


def ranges(pool: Pool, sampler: str = "model") -> None:
    rng, found = np.random.default_rng(0), defaultdict(list)
    for seed in range(STUDIES):
        best = {"strong": rng.random(), "weak": rng.random()}
        space = {f"best_{name}": value for name, value in best.items()}
        settings = FOR_RANGES | {"solver": PEAKED, "seed": seed, "space": space, "sampler": sampler}
        for each in tuned_values(study_in_memory(settings, pool)):
            if each.range:
                low, high = each.range
                holds = is_named(each, best[each.name]) if each.name in best else np.nan
                is_bounded = not each.matters and each.effect_bound is not None
                is_open = not (each.matters or is_bounded)
                found[each.name].append((holds, high - low, is_bounded, is_open))
    rows = [
        [name, *(f"{share:.0%}".replace("nan%", "–") for share in np.mean(results, axis=0))]
        for name, results in found.items()
    ]
    header = ["effect", "holds the optimum", "mean width", "any value", "unknown"]
    show(f"Ranges in {STUDIES} studies with the sampler {sampler}", header, rows)


def raced_ranges(pool: Pool) -> None:
    ranges(pool, "tpe")


def two_regions(pool: Pool) -> None:
    """The two peaks lie at random in the outer parts of the range, with a bad valley between."""
    rng, found = np.random.default_rng(0), []
    for seed in range(STUDIES):
        best, second = rng.permutation([rng.uniform(0, 0.3), rng.uniform(0.7, 1)]).tolist()
        space = {"best": best, "second": second}
        settings = FOR_RANGES | {"solver": TWO_PEAKS, "seed": seed, "space": space}
        x = tuned_values(study_in_memory(settings, pool))[0]
        assert x.range
        low, high = x.range
        found.append((is_named(x, best), is_named(x, (best + second) / 2), high - low))
    header = ["holds the optimum", "holds the middle of the valley", "mean width"]
    row = [f"{share:.0%}" for share in np.mean(found, axis=0)]
    show(f"Ranges in {STUDIES} studies with two good regions", header, [row])


def bounds(pool: Pool) -> None:
    """Whether "effect at most X points" is true of an effect that is real but faint."""
    names = [f"7_{1_000_000 + i}" for i in range(20_000)]
    config = Config(FAINT, {"x": 1.0}, "random", 40)
    slope, rows = float(differences_from_defaults(config, names, pool).mean()), []
    for runs in (100, 1_000):
        said = Counter[str]()
        for seed in range(STUDIES):
            settings = FOR_RANGES | {"solver": FAINT, "seed": seed, "max_runs": runs}
            (x,) = tuned_values(study_in_memory(settings, pool))
            if x.matters or x.effect_bound is None:
                said["an effect" if x.matters else "unknown"] += 1
            else:
                is_true = x.effect_bound >= slope * max(x.value, 1 - x.value)
                said["a true bound" if is_true else "a false bound"] += 1
        header = ["an effect", "unknown", "a true bound", "a false bound"]
        rows.append([runs, *(said[each] for each in header)])
    show(f"{STUDIES} studies of an effect of {slope:.2f} points", ["runs", *header], rows)


if __name__ == "__main__":
    with open_pool({name: find_solver(name) for name in SOLVERS}) as workers:
        for part in (ranges, raced_ranges, two_regions, bounds, verdicts):
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part(workers)
