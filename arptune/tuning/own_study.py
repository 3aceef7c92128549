"""The choice in a user's own Optuna study, whose search has ended."""

import time
from collections.abc import Callable
from dataclasses import replace

from arptune.files.plan import Plan
from arptune.runs.config import Config
from arptune.stores.records import Findings, Race, Trial
from arptune.tuning.measure import Measure, trial_from_results
from arptune.tuning.model.final_race import decide, finalists_by
from arptune.tuning.model.findings import findings_of
from arptune.tuning.model.schedule import Schedule
from arptune.tuning.model.surrogate import model_of, one_thread


def as_searched(plan: Plan, trials: list[Trial]) -> tuple[Plan, str]:
    """The plan that these trials followed, and the name of their sampler for the record."""
    by_model = _has_rounds(trials)
    return replace(plan, searches_exponents=by_model), "model" if by_model else "optuna"


def choose(
    plan: Plan, trials: list[Trial], measure: Measure, finished: Callable[[Trial], None]
) -> tuple[Race, Findings]:
    """By the model and a final race, whose trials `finished` adds; or else the best trial."""
    with one_thread():
        model = model_of(plan, trials)
        assert model
        if not _has_rounds(trials):
            race = _best_trial(plan, trials)
            return race, findings_of(model, trials, race)
        configs, best_first = finalists_by(model)
        if not trials[-1].finalist:  # or else it was concluded before, and has not grown since
            for trial in _final_race(plan, trials, configs, measure):
                finished(replace(trial, number=len(trials), proposal=len(trials)))
        finalists = [each for each in trials if each.finalist and each.round == trials[-1].round]
        race = decide(finalists, model, is_of_scores=all(each.value is None for each in trials))
        return race, findings_of(model, trials, race, best_first)


def _has_rounds(trials: list[Trial]) -> bool:
    return any(trial.round is not None for trial in trials)


def _best_trial(plan: Plan, trials: list[Trial]) -> Race:
    """If that is the defaults, the next best is their challenger."""
    complete = [trial for trial in trials if trial.state == "complete"]
    complete.sort(key=lambda trial: trial.score if trial.value is None else trial.value)
    challenger = next((trial.number for trial in complete if trial.config != plan.defaults), None)
    return Race([], complete[0].number, challenger, None, 0)


def _final_race(
    plan: Plan, trials: list[Trial], configs: list[Config], measure: Measure
) -> list[Trial]:
    schedule, started = Schedule(plan), time.time()
    schedule.add(tasks=sum(trial.runs_used for trial in trials), trials=1)
    first = sum(trial.runs_used for trial in trials if trial.finalist)
    cases = plan.training_cases("race", range(first, first + schedule.final_tasks()))
    number = max(trial.round or 0 for trial in trials) + 1
    return [
        replace(trial_from_results(0, config, results, started), round=number, finalist=True)
        for config, results in zip(configs, measure("final race", configs, cases), strict=True)
    ]
