"""Decides which of a round's configs each trial of a user's own study runs.

The trials of a round take its configs in order, and the defaults come first. A trial that the
sampler did not choose takes no place, so every round has the defaults as its reference.
"""

from optuna.trial import FrozenTrial, TrialState

from arptune.execution.config import Config
from arptune.planning.study_plan import StudyPlan
from arptune.stores.optuna_trials import (
    enqueued_values,
    is_retry,
    record_attribute_of,
    was_added_without_running,
)
from arptune.stores.study_reader import KEY


def next_config(
    plan: StudyPlan, round_number: int, configs: list[Config], earlier_trials: list[FrozenTrial]
) -> Config:
    """The config for the trial that follows `earlier_trials` in its round."""
    place, has_repeated = 0, False
    for trial in earlier_trials:
        if not _occupies_place(plan, round_number, configs[place % len(configs)], trial):
            continue
        if place == 0 and not has_repeated and _was_cut_short(trial, plan):
            has_repeated = True  # retry the defaults only once, since they may always fail
        else:
            place += 1
    return configs[place % len(configs)]


def _occupies_place(
    plan: StudyPlan, round_number: int, due_config: Config, trial: FrozenTrial
) -> bool:
    """Whether the sampler chose this trial, so that it fills the place of `due_config`."""
    if enqueued_values(trial) or is_retry(trial):
        return False
    if not trial.state.is_finished():
        return True
    if record := record_attribute_of(trial, plan.signature):
        is_of_the_round = record.get("round") == round_number and not record.get("finalist")
        return is_of_the_round and record["number"] == trial.number
    # The trial has no record: the user added it, it called another Objective, or it ended early.
    if KEY in trial.user_attrs or was_added_without_running(trial):
        return False
    proposed = plan.space.point(due_config.solver, due_config.params)
    return any(trial.params.get(key) == value for key, (value, _) in proposed.items())


def _was_cut_short(trial: FrozenTrial, plan: StudyPlan) -> bool:
    """Whether a trial failed although the solver did not, as it does on Ctrl-C."""
    record = record_attribute_of(trial, plan.signature)
    has_failed_run = record and record["runs_used"] > len(record["runs"])
    return trial.state == TrialState.FAIL and not has_failed_run
