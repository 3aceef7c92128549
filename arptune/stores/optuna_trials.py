"""Our record of a trial, in an Optuna trial's attribute `arptune`.

In a user's own study, Optuna's state and value are the truth: a function that wraps an `Objective`
may change its value, prune or fail after it, call several, or call none.
"""

import math
from dataclasses import replace
from datetime import datetime
from typing import Any

import optuna
from optuna.trial import FrozenTrial, TrialState

from arptune.files.plan import Plan
from arptune.runs.config import Config
from arptune.stores.as_json import to_json
from arptune.stores.reading import KEY, trial_from
from arptune.stores.records import FORMAT_VERSION, Trial

STATES = {"complete": TrialState.COMPLETE, "pruned": TrialState.PRUNED, "failed": TrialState.FAIL}
_OUR_STATES: dict[TrialState, Any] = {state: name for name, state in STATES.items()}


def _attribute(trial: Trial, signature: str) -> dict[str, Any]:
    of_whom = {"objective": signature} if signature else {}
    return {"format_version": FORMAT_VERSION, **to_json(trial), **of_whom}


def frozen_trial(plan: Plan, trial: Trial, value: float | None) -> FrozenTrial:
    point = plan.space.point(trial.config.solver, plan.named_values(trial.config))
    frozen = optuna.trial.create_trial(
        state=STATES[trial.state],
        value=value,
        params={key: value for key, (value, _) in point.items()},
        distributions={key: span.distribution() for key, (_, span) in point.items()},
        intermediate_values={len(trial.runs): trial.score} if trial.runs else {},
        user_attrs={KEY: _attribute(trial, plan.signature)},
    )
    frozen.datetime_start = datetime.fromtimestamp(trial.started)
    frozen.datetime_complete = datetime.fromtimestamp(trial.finished)
    return frozen


def keep_record(trial: optuna.trial.BaseTrial, record: Trial, signature: str) -> None:
    """Where a user's trial calls several Objectives, each earlier one's record moves aside."""
    if (earlier := trial.user_attrs.get(KEY)) and earlier.get("objective", signature) != signature:
        trial.set_user_attr(f"{KEY}.{earlier['objective']}", earlier)
    trial.set_user_attr(KEY, _attribute(record, signature))


def record_of(frozen: FrozenTrial, signature: str | None) -> Trial:
    """Of a trial that has ended, by that Objective or by any. With no record, it has no solver."""
    attribute = frozen.user_attrs.get(KEY)
    if attribute and signature and attribute.get("objective", signature) != signature:
        attribute = frozen.user_attrs.get(f"{KEY}.{signature}")
    trial = trial_from(attribute) if attribute else _without_runs(frozen)
    state, reason = _OUR_STATES[frozen.state], trial.reason
    if attribute and state != trial.state:
        reason = f"Objective had it as {trial.state}, and Optuna has it as {state}"
    value = frozen.values[0] if state == "complete" else None
    if trial.runs and value is not None and math.isclose(value, trial.score, abs_tol=1e-12):
        value = None
    return replace(trial, number=frozen.number, state=state, reason=reason, value=value)


def _without_runs(frozen: FrozenTrial) -> Trial:
    began, ended = (
        each.timestamp() if each else 0.0
        for each in (frozen.datetime_start, frozen.datetime_complete)
    )
    number, config = frozen.number, Config("", {}, "", 0)
    return Trial(number, number, config, "failed", "", [], 0, 0, began, ended, 0.0)


class TrialReader:
    """The records of one Objective's trials. It reads each only once."""

    def __init__(self, signature: str) -> None:
        self._signature = signature
        self._known: dict[tuple[int, datetime | None], Trial] = {}

    def ended(self, trials: list[FrozenTrial]) -> list[Trial]:
        records = []
        for frozen in filter(lambda each: each.state.is_finished(), trials):
            if (key := (frozen.number, frozen.datetime_complete)) not in self._known:
                self._known[key] = record_of(frozen, self._signature)
            records.append(self._known[key])
        return records

    def all(self, trials: list[FrozenTrial]) -> list[Trial]:
        """Each at its number. One that gave this Objective no run counts as failed."""
        usable = {each.number: each for each in self.ended(trials) if each.config.solver}
        reason = "It has no runs of this Objective"
        return [
            usable.get(each.number) or replace(_without_runs(each), reason=reason)
            for each in trials
        ]
