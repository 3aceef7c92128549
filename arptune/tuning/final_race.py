"""Step 2, the final race: the best trials and the defaults on fresh seeds.

The search's best score is the least of many noisy ones, so it flatters. Here the defaults stay
unless the best challenger beats them on runs that played no part in choosing the finalists.
"""

from collections.abc import Callable, Sequence
from typing import Protocol

from arptune._errors import ArptuneError
from arptune.runs.task import Config, Result, Run, mean_score, split
from arptune.tuning import paired
from arptune.tuning.instance_set import Case, rotation
from arptune.tuning.plan import Plan
from arptune.tuning.records import Finalist, Race, Study, Trial
from arptune.tuning.search import estimate

_LEVEL = 0.05
_LEAST_INSTANCES = 8  # with fewer, a test on instance means has no power; runs are the units


class Measure(Protocol):
    def __call__(
        self, stage: str, configs: Sequence[Config], cases: Sequence[Case]
    ) -> list[list[Result]]:
        """Each config's results on the same cases."""


def run_race(plan: Plan, study: Study, measure: Measure) -> Race:
    """Two fifths of the runs find the best challenger, and the rest go to it and the defaults."""
    runs_left, unit = _allowance(plan, study), plan.size_count
    most = min(plan.file.racing.finalists, max(runs_left // (2 * unit) - 1, 1))
    field = [trial.number for trial in _challengers(study.trials, most)]
    defaults = [0] if study.trials[0].state != "failed" else []
    runs: dict[int, list[Run]] = {number: [] for number in defaults + field}
    failures: dict[int, str] = {}
    score: Callable[[int], float] = lambda number: mean_score(runs[number])  # noqa: E731
    # The rotation goes on from where the search stopped, so unused instances come first.
    first, used = study.tasks_per_trial, 0
    for heat, share in (("final race", 0.4), ("final race, last heat", 1.0)):
        entrants = [number for number in defaults + field if number not in failures]
        count = int((runs_left - used) * share / max(len(entrants), 1) // unit) * unit
        count = count if used else max(count, unit)
        if not field or not count:
            break
        cases = rotation(plan.train, range(first, first + count), plan.file.seed, "race")
        configs = [study.trials[number].config for number in entrants]
        for number, results in zip(entrants, measure(heat, configs, cases), strict=True):
            finished, failure = split(results)
            runs[number] += [] if failure else finished
            failures |= {number: failure} if failure else {}
        first, used = first + count, used + count * len(entrants)
        field = sorted((number for number in field if number not in failures), key=score)[:1]

    challenger, standing = next(iter(field), None), bool(defaults) and 0 not in failures
    if challenger is None and not standing:
        reason = next(iter(failures.values()))
        raise ArptuneError(f"Every config failed in the final race. The first: {reason}.")
    p_value = _p_value(runs[challenger], runs[0]) if challenger and standing else None
    wins = challenger and (p_value is None or p_value < _LEVEL)
    finalists = [
        Finalist(
            trial=number,
            runs=len(own),
            score=mean_score(own) if own else None,
            difference=float(paired.by_task(own, runs[0]).mean()) if own and standing else None,
            failure=failures.get(number, ""),
        )
        for number, own in runs.items()
    ]
    return Race(finalists, challenger if challenger and wins else 0, challenger, p_value, used)


def _allowance(plan: Plan, study: Study) -> int:
    """The race's share of max_runs, or else of what the search used, as far as time allows."""
    share, searched = plan.file.racing.final_share, sum(t.runs_used for t in study.trials)
    runs = plan.race_runs or searched * share / (1 - share)
    if timeout := plan.limits.timeout:
        seconds = study.trials[-1].search_seconds
        runs = min(runs, searched / seconds * max(timeout - seconds, share * timeout))
    return int(runs)


def _challengers(trials: list[Trial], most: int) -> list[Trial]:
    """The best distinct configs: complete trials first, then those pruned last."""
    alive = [trial for trial in trials if trial.state != "failed"]
    leader = min((t for t in alive if t.state == "complete"), key=lambda t: t.score, default=None)
    chosen: list[Trial] = []
    for trial in sorted(alive, key=lambda t: (-len(t.runs), estimate(t, leader))):
        if len(chosen) < most and all(trial.config != t.config for t in [trials[0], *chosen]):
            chosen.append(trial)
    return chosen


def _p_value(challenger: list[Run], defaults: list[Run]) -> float:
    gains = paired.by_instance(defaults, challenger)
    if len(gains) < _LEAST_INSTANCES:
        gains = paired.by_task(defaults, challenger)
    return paired.p_above_zero(gains)
