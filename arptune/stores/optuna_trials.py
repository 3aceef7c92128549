"""Our record of a trial, in an Optuna trial's attribute `arptune`.

In a user's own study, Optuna's state and value are the truth: a function that wraps an `Objective`
may change its value, prune or fail after it, call several, or call none.
"""

import math
from dataclasses import replace
from datetime import datetime
from typing import Any

import optuna
from optuna.trial import BaseTrial, FrozenTrial, TrialState

from arptune.base.errors import InputError
from arptune.execution.config import Config
from arptune.planning.study_plan import StudyPlan
from arptune.stores.json_records import to_json
from arptune.stores.records import FORMAT_VERSION, Trial
from arptune.stores.study_reader import KEY, trial_from

STATES = {"complete": TrialState.COMPLETE, "pruned": TrialState.PRUNED, "failed": TrialState.FAIL}
_OUR_STATES: dict[TrialState, Any] = {state: name for name, state in STATES.items()}
NO_CONFIG = Config(solver="", params={}, init="", budget=0)
"""The config of a trial in which the Objective left no record. Pickles hold it in this form."""


def has_config(trial: Trial) -> bool:
    """Whether the Objective left a record in a trial, so that its config is known."""
    return trial.config != NO_CONFIG


def _record_attribute(trial: Trial, signature: str, notes: dict[str, Any]) -> dict[str, Any]:
    """The JSON of a trial's record, with the signature and the `notes` that are not empty."""
    further = {key: value for key, value in {"objective": signature, **notes}.items() if value}
    return {"format_version": FORMAT_VERSION, **to_json(trial), **further}


def frozen_trial(plan: StudyPlan, trial: Trial, value: float | None, **notes: Any) -> FrozenTrial:
    """Convert our trial to Optuna's. The `notes` that are not empty are stored with the record."""
    point = plan.space.point(trial.config.solver, plan.params_with_derived_values(trial.config))
    frozen = optuna.trial.create_trial(
        state=STATES[trial.state],
        value=value,
        params={key: value for key, (value, _) in point.items()},
        distributions={key: span.distribution() for key, (_, span) in point.items()},
        intermediate_values={len(trial.runs): trial.score} if trial.runs else {},
        user_attrs={KEY: _record_attribute(trial, plan.signature, notes)},
    )
    frozen.datetime_start = datetime.fromtimestamp(trial.started)
    frozen.datetime_complete = datetime.fromtimestamp(trial.finished)
    return frozen


def store_trial_record(trial: BaseTrial, record: Trial, signature: str, **notes: Any) -> None:
    """Store a record in its trial, with the `notes` that are not empty.

    Where a user's trial calls several Objectives, each earlier one's record moves aside.
    """
    if (earlier := trial.user_attrs.get(KEY)) and earlier.get("objective", signature) != signature:
        trial.set_user_attr(f"{KEY}.{earlier['objective']}", earlier)
    trial.set_user_attr(KEY, _record_attribute(record, signature, notes))


def stored_trial(trial: optuna.Trial) -> FrozenTrial:
    """A running trial as its storage has it."""
    running = trial.study.get_trials(deepcopy=False, states=[TrialState.RUNNING])
    if stored := next((each for each in running if each.number == trial.number), None):
        return stored
    raise InputError(
        f"Trial {trial.number} has ended already, so Optuna cannot store results for it. Call the "
        "Objective before `study.tell`. To run the same values again, pass "
        "optuna.trial.FixedTrial(trial.params) to the Objective."
    )


def enqueued_values(frozen: FrozenTrial) -> dict[str, Any]:
    """The values that `enqueue_trial` gave a trial."""
    return frozen.system_attrs.get("fixed_params") or {}


def is_retry(frozen: FrozenTrial) -> bool:
    """Whether Optuna made a trial to repeat a failed one, whose values and attributes it has."""
    return "failed_trial" in frozen.system_attrs


def was_added_without_running(frozen: FrozenTrial) -> bool:
    """Whether an ended trial comes from `create_trial`, which gives it no duration."""
    return frozen.datetime_start == frozen.datetime_complete


def is_feasible(frozen: FrozenTrial) -> bool:
    """Whether a trial violates none of its constraints."""
    return all(value <= 0 for value in frozen.constraints.values())


def failed_after_its_runs(trial: Trial) -> bool:
    """Whether the solver made all its runs, and the user's function then failed or was stopped."""
    return trial.state == "failed" and 0 < len(trial.runs) == trial.full_runs


def blank_misleading_trials(trials: list[Trial], defaults: Config) -> list[Trial]:
    """The trials, with no runs counted for those that would mislead a model.

    Optuna records a Ctrl-C like an error of the user's function. Such a failure is not held against
    a config that has completed in another trial, nor against the defaults, which every round needs.

    A change of the space can change the size of the rounds, so that one round's number stands for
    two sets of tasks. Only the trials on the later set count.
    """
    sound = [defaults, *(trial.config for trial in trials if trial.state == "complete")]

    def tasks_of(trial: Trial) -> tuple[str, int, int]:
        return trial.runs[0].instance, trial.runs[0].seed, trial.full_runs

    latest = {(each.round, each.finalist): tasks_of(each) for each in trials if each.runs}

    def misleads(trial: Trial) -> bool:
        if failed_after_its_runs(trial) and trial.config in sound:
            return True
        return trial.round is not None and tasks_of(trial) != latest[trial.round, trial.finalist]

    return [
        replace(trial, state="failed", runs=[], runs_used=0)
        if trial.runs and misleads(trial)
        else trial
        for trial in trials
    ]


def record_attribute_of(frozen: FrozenTrial, signature: str | None) -> dict[str, Any] | None:
    """A trial's stored record from the Objective with that signature, or from any if it is None.

    The result is None if the record is not the trial's own: if a retry has inherited it, or if
    Optuna shows other values.
    """
    attribute = frozen.user_attrs.get(KEY)
    if attribute and signature and attribute.get("objective", signature) != signature:
        attribute = frozen.user_attrs.get(f"{KEY}.{signature}")
    if not attribute or attribute.get("number") in frozen.system_attrs.get("retry_history", []):
        return None
    config = attribute.get("config", {})
    prefix = (
        f"{config.get('solver')}." if frozen.params.get("solver") == config.get("solver") else ""
    )
    for name, value in config.get("params", {}).items():
        shown = frozen.params.get(prefix + name, value)
        are_floats = isinstance(shown, float) and isinstance(value, float)
        if not (math.isclose(shown, value) if are_floats else shown == value):
            return None
    return attribute


def record_of(frozen: FrozenTrial, signature: str | None) -> Trial:
    """Convert an Optuna trial that has ended to our record, with Optuna's state and value.

    `signature` selects the Objective, and None accepts any. If the trial has no stored record, the
    result has no solver and no runs.
    """
    attribute = record_attribute_of(frozen, signature)
    trial = trial_from(attribute) if attribute else _empty_record(frozen)
    state, reason = _OUR_STATES[frozen.state], trial.reason
    if attribute and state != trial.state:
        reason = f"The Objective marked the trial as {trial.state}, but Optuna as {state}"
    value = frozen.values[0] if state == "complete" else None
    if trial.runs and value is not None and math.isclose(value, trial.score, abs_tol=1e-12):
        value = None
    return replace(trial, number=frozen.number, state=state, reason=reason, value=value)


def _empty_record(frozen: FrozenTrial) -> Trial:
    began, ended = (
        each.timestamp() if each else 0.0
        for each in (frozen.datetime_start, frozen.datetime_complete)
    )
    return Trial(frozen.number, frozen.number, NO_CONFIG, "failed", "", [], 0, 0, began, ended, 0.0)


class TrialReader:
    """Reads the records of one Objective's trials, and caches them."""

    def __init__(self, signature: str) -> None:
        self._signature = signature
        self._known: dict[tuple[int, datetime | None], Trial] = {}
        """The cached records. Pickles of a `ModelSampler` hold this attribute by its name."""

    def ended(self, trials: list[FrozenTrial]) -> list[Trial]:
        """The records of the trials that have ended."""
        records = []
        for frozen in filter(lambda each: each.state.is_finished(), trials):
            if (key := (frozen.number, frozen.datetime_complete)) not in self._known:
                self._known[key] = record_of(frozen, self._signature)
            records.append(self._known[key])
        return records

    def all(self, trials: list[FrozenTrial]) -> list[Trial]:
        """A record for every trial, in order.

        A trial with no run of this Objective counts as failed.
        """
        usable = {each.number: each for each in self.ended(trials) if has_config(each)}
        reason = "This Objective made no runs for the trial"
        return [
            usable.get(each.number) or replace(_empty_record(each), reason=reason)
            for each in trials
        ]
