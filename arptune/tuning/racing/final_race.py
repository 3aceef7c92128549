"""The final race after racing, which runs the best trials and the defaults on fresh seeds.

The search's best score is the least of many noisy ones, so it is too optimistic. Here the defaults
stay unless the best challenger beats them on runs that played no part in choosing it.
"""

from arptune.execution import paired_differences
from arptune.execution.intervals import LEVEL, p_above_zero
from arptune.execution.task import Run, mean_score, runs_and_first_failure
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import Finalist, Race, Study, Trial
from arptune.tuning.finalists import build_finalist, every_finalist_failed_error
from arptune.tuning.stage_runner import StageRunner

_FIRST_HEAT_SHARE = 0.4
_DEFAULTS = 0  # the number of the defaults' trial


class _Heats:
    """Runs the heats of a final race, and keeps the runs and failures by trial number."""

    def __init__(self, plan: StudyPlan, study: Study, stage_runner: StageRunner) -> None:
        self._plan, self._study, self._stage_runner = plan, study, stage_runner
        # The tasks go on from where the search stopped, so unused instances come first.
        self._next_task = study.tasks_per_trial
        self.runs: dict[int, list[Run]] = {}
        self.failures: dict[int, str] = {}
        self.runs_used = 0

    def run(self, stage: str, entrants: list[int], tasks: int) -> None:
        """Run one heat, in which the trials numbered `entrants` run `tasks` new tasks each."""
        numbers = range(self._next_task, self._next_task + tasks)
        cases = self._plan.training_cases("race", numbers)
        configs = [self._study.trials[number].config for number in entrants]
        for number, results in zip(
            entrants, self._stage_runner(stage, configs, cases), strict=True
        ):
            finished, failure = runs_and_first_failure(results)
            self.runs.setdefault(number, [])
            if failure:
                self.failures[number] = failure
            else:
                self.runs[number] += finished
        self._next_task += tasks
        self.runs_used += tasks * len(entrants)

    def is_in_race(self, number: int) -> bool:
        """Whether that trial has raced, and has not failed."""
        return number in self.runs and number not in self.failures

    def finalists(self) -> list[Finalist]:
        reference = self.runs[_DEFAULTS] if self.is_in_race(_DEFAULTS) else []
        return [
            build_finalist(number, runs, reference, self.failures.get(number, ""))
            for number, runs in self.runs.items()
        ]


def run_final_race(plan: StudyPlan, study: Study, stage_runner: StageRunner) -> Race:
    """Run the final race and choose the winner.

    A first heat finds the best challenger, and the last heat tests it against the defaults.
    """
    allowed_runs = _allowed_runs(plan, study)
    challengers = _challenger_numbers(plan, study, allowed_runs)
    if not challengers:
        return Race([Finalist(_DEFAULTS, 0, None, None, "")], _DEFAULTS, None, None, 0)

    heats = _Heats(plan, study, stage_runner)
    entrants = (
        challengers if study.trials[_DEFAULTS].state == "failed" else [_DEFAULTS, *challengers]
    )
    first_tasks = max(
        _tasks_per_entrant(plan, allowed_runs * _FIRST_HEAT_SHARE, entrants), plan.size_count
    )
    heats.run("final race", entrants, first_tasks)

    remaining = filter(heats.is_in_race, challengers)
    challenger = min(remaining, key=lambda number: mean_score(heats.runs[number]), default=None)
    if challenger is not None:
        entrants = [_DEFAULTS, challenger] if heats.is_in_race(_DEFAULTS) else [challenger]
        last_tasks = _tasks_per_entrant(plan, allowed_runs - heats.runs_used, entrants)
        if last_tasks > 0:
            heats.run("final race, last heat", entrants, last_tasks)

    # Runs that picked the challenger from several would flatter it.
    return _decide_winner(
        heats, challenger, first_fair_task=first_tasks if len(challengers) > 1 else 0
    )


def _challenger_numbers(plan: StudyPlan, study: Study, allowed_runs: int) -> list[int]:
    """The challengers' trial numbers: as many as can run every size twice, beside the defaults."""
    affordable = allowed_runs // (2 * plan.size_count) - 1
    most = min(plan.file.racing.finalists, max(affordable, 1))
    return [trial.number for trial in _best_distinct_trials(study.trials, most)]


def _tasks_per_entrant(plan: StudyPlan, runs: float, entrants: list[int]) -> int:
    """Each entrant's share of `runs`, rounded down so that every size gets equally many tasks."""
    return int(runs / len(entrants) // plan.size_count) * plan.size_count


def _decide_winner(heats: _Heats, challenger: int | None, first_fair_task: int) -> Race:
    """Choose the winner by a paired test on the tasks from `first_fair_task` on.

    If only one of the challenger and the defaults is still in the race, it wins without a test.
    """
    if challenger is None or not heats.is_in_race(challenger):
        if not heats.is_in_race(_DEFAULTS):
            raise every_finalist_failed_error(next(iter(heats.failures.values())))
        return Race(heats.finalists(), _DEFAULTS, None, None, heats.runs_used)
    if not heats.is_in_race(_DEFAULTS):
        return Race(heats.finalists(), challenger, challenger, None, heats.runs_used)
    default_runs = heats.runs[_DEFAULTS][first_fair_task:]
    challenger_runs = heats.runs[challenger][first_fair_task:]
    p_value = p_above_zero(paired_differences.differences_to_test(default_runs, challenger_runs))
    winner = challenger if p_value < LEVEL else _DEFAULTS
    return Race(heats.finalists(), winner, challenger, p_value, heats.runs_used)


def _allowed_runs(plan: StudyPlan, study: Study) -> int:
    """The runs that the final race may make, as far as time allows.

    They are its share of `max_runs`, or else are in proportion to the runs that the search used.
    """
    share, searched = plan.file.racing.final_share, sum(t.runs_used for t in study.trials)
    runs = plan.final_race_runs or searched * share / (1 - share)
    if timeout := plan.limits.timeout:
        seconds = study.trials[-1].search_seconds
        runs = min(runs, searched / seconds * max(timeout - seconds, share * timeout))
    return int(runs)


def _best_distinct_trials(trials: list[Trial], most: int) -> list[Trial]:
    """The best distinct configs: complete trials first, then those pruned last."""
    alive = [trial for trial in trials if trial.state != "failed"]
    complete = (trial for trial in alive if trial.state == "complete")
    leader = min(complete, key=lambda trial: trial.score, default=None)
    chosen: list[Trial] = []
    for trial in sorted(
        alive, key=lambda trial: (-len(trial.runs), estimate_full_score(trial, leader))
    ):
        is_new = all(trial.config != other.config for other in [trials[_DEFAULTS], *chosen])
        if is_new and len(chosen) < most:
            chosen.append(trial)
    return chosen


def estimate_full_score(trial: Trial, leader: Trial | None) -> float:
    """The score that a trial would have on all tasks. A pruned one never takes the lead."""
    if trial.state == "complete" or not leader:
        return trial.score
    return mean_score(leader.runs) + max(
        paired_differences.by_task(trial.runs, leader.runs).mean(), 1e-9
    )
