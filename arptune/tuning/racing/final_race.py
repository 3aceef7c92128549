"""The final race after racing: the best trials and the defaults on fresh seeds.

The search's best score is the least of many noisy ones, so it flatters. Here the defaults stay
unless the best challenger beats them on runs that played no part in choosing it.
"""

from arptune.files.plan import Plan
from arptune.runs import paired
from arptune.runs.cases import rotation
from arptune.runs.task import Run, mean_score, split
from arptune.stores.records import Finalist, Race, Study, Trial
from arptune.tuning.finalists import every_finalist_failed, finalist
from arptune.tuning.measure import Measure
from arptune.tuning.racing.search import estimate

_LEVEL = 0.05
_FIRST_HEAT_SHARE = 0.4
_DEFAULTS = 0  # their trial's number


class _Heats:
    """The finalists' runs and failures so far, by trial number."""

    def __init__(self, plan: Plan, study: Study, measure: Measure) -> None:
        self._plan, self._study, self._measure = plan, study, measure
        # The rotation goes on from where the search stopped, so unused instances come first.
        self._next_task = study.tasks_per_trial
        self.runs: dict[int, list[Run]] = {}
        self.failures: dict[int, str] = {}
        self.runs_used = 0

    def run(self, stage: str, entrants: list[int], tasks: int) -> None:
        numbers = range(self._next_task, self._next_task + tasks)
        cases = rotation(self._plan.train, numbers, self._plan.file.seed, "race")
        configs = [self._study.trials[number].config for number in entrants]
        for number, results in zip(entrants, self._measure(stage, configs, cases), strict=True):
            finished, failure = split(results)
            self.runs.setdefault(number, [])
            if failure:
                self.failures[number] = failure
            else:
                self.runs[number] += finished
        self._next_task += tasks
        self.runs_used += tasks * len(entrants)

    def standing(self, numbers: list[int]) -> list[int]:
        return [number for number in numbers if number not in self.failures]


def run_race(plan: Plan, study: Study, measure: Measure) -> Race:
    """A first heat finds the best challenger, and the last heat tests it against the defaults."""
    allowance, unit = _allowance(plan, study), plan.size_count
    most = min(plan.file.racing.finalists, max(allowance // (2 * unit) - 1, 1))
    field = [trial.number for trial in _challengers(study.trials, most)]
    defaults = [] if study.trials[_DEFAULTS].state == "failed" else [_DEFAULTS]
    if not field:
        return Race([Finalist(_DEFAULTS, 0, None, None, "")], _DEFAULTS, None, None, 0)

    def tasks_for(runs: float, entrants: list[int]) -> int:
        return int(runs / len(entrants) // unit) * unit

    heats, entrants = _Heats(plan, study, measure), defaults + field
    first_tasks = max(tasks_for(allowance * _FIRST_HEAT_SHARE, entrants), unit)
    heats.run("final race", entrants, first_tasks)
    best = sorted(heats.standing(field), key=lambda number: mean_score(heats.runs[number]))[:1]
    entrants = heats.standing(defaults) + best
    if best and (last_tasks := tasks_for(allowance - heats.runs_used, entrants)) > 0:
        heats.run("final race, last heat", entrants, last_tasks)

    challenger = next(iter(heats.standing(best)), None)
    defaults_stand = bool(heats.standing(defaults))
    if challenger is None and not defaults_stand:
        raise every_finalist_failed(next(iter(heats.failures.values())))
    winner, p_value = challenger or _DEFAULTS, None
    if challenger and defaults_stand:
        # Runs that picked the challenger from several would flatter it.
        fresh = slice(first_tasks if len(field) > 1 else 0, None)
        gains = paired.evidence(heats.runs[_DEFAULTS][fresh], heats.runs[challenger][fresh])
        p_value = paired.p_above_zero(gains)
        winner = challenger if p_value < _LEVEL else _DEFAULTS
    reference = heats.runs[_DEFAULTS] if defaults_stand else []
    finalists = [
        finalist(number, runs, reference, heats.failures.get(number, ""))
        for number, runs in heats.runs.items()
    ]
    return Race(finalists, winner, challenger, p_value, heats.runs_used)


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
