"""Bringing MLflow level with a user's own Optuna study, whose states and values are the truth.

A function that wraps `Objective` may change its value, prune or fail after it, or never call it.
"""

import re
import time
from collections.abc import Mapping
from dataclasses import replace

import optuna
from optuna.study import StudyDirection
from optuna.trial import FrozenTrial, TrialState

from arptune.problem.instance import Problem
from arptune.reports.named import config_title
from arptune.solver_parts.parameters import params_text
from arptune.stores.records import Study, Trial
from arptune.stores.study_store import STATES, stored_trial
from arptune.tracking import entries
from arptune.tracking.destination import Destination
from arptune.tracking.ledger import BEST_SCORE, PARENT, Entry, Ledger

_STATES = {state: name for name, state in STATES.items()}


class OptunaLog:
    """`record` describes the study, and holds no trials. `objective` is a signature."""

    def __init__(
        self,
        destination: Destination,
        record: Study,
        instances: Mapping[str, Problem],
        objective: str,
    ) -> None:
        self._record, self._instances, self._objective = record, instances, objective
        self._ledger = ledger = Ledger(destination, record.name, record.uid, shared=True)
        if PARENT not in ledger.closed:
            ledger.open(PARENT, "study", entries.study_name(record), record.started)
            ledger.log(PARENT, entries.software_entry(record), record.started)
            ledger.close(PARENT, "FINISHED", time.time())  # any trial may be the last
        self._curve_is_lost = BEST_SCORE not in ledger.parent_metrics

    def catch_up(self, study: optuna.Study) -> None:
        pick = max if study.directions == [StudyDirection.MAXIMIZE] else min
        best: float | None = None
        for frozen in study.get_trials(deepcopy=False, states=list(_STATES)):
            if frozen.state == TrialState.COMPLETE and len(frozen.values) == 1:
                best = frozen.values[0] if best is None else pick(best, frozen.values[0])
            is_logged = self._ledger.is_closed(str(frozen.number))
            if best is not None and (self._curve_is_lost or not is_logged):
                self._ledger.log_best_score(frozen.number, best, _finished(frozen))
            if not is_logged:
                self._log_trial(frozen)
        self._curve_is_lost = False

    def _log_trial(self, frozen: FrozenTrial) -> None:
        key, state, trial = (
            str(frozen.number),
            _STATES[frozen.state],
            _as_optuna_has_it(frozen, self._objective),
        )
        entry = Entry(tags={"arptune.trial": frozen.number, "arptune.state": state})
        config = params_text(frozen.params)
        if trial:
            entry = entries.trial_entry(self._record, trial, self._instances.get)
            config = config_title(self._record, trial.config)
        result = state
        if frozen.state == TrialState.COMPLETE:
            _add_values(entry, frozen.values)
            result = ", ".join(f"{value:.2f}" for value in frozen.values)
        # The wrapper's own parameters. Those of a list of solvers are called solver.name.
        for name, value in frozen.params.items():
            if name.rpartition(".")[2] not in entry.params:
                entry.params[re.sub(r"[^\w-]", "_", name)[:250]] = value

        started = frozen.datetime_start.timestamp() if frozen.datetime_start else _finished(frozen)
        self._ledger.open(key, "trial", f"#{key} [{result}] {config}", started)
        self._ledger.log(key, entry, _finished(frozen))
        self._ledger.close(key, "FAILED" if state == "failed" else "FINISHED", _finished(frozen))


def _as_optuna_has_it(frozen: FrozenTrial, objective: str) -> Trial | None:
    if not (trial := stored_trial(frozen, objective)):
        return None
    state = _STATES[frozen.state]
    reason = trial.reason
    if state != trial.state:
        reason = f"Objective had it as {trial.state}, and Optuna has it as {state}"
    return replace(trial, number=frozen.number, state=state, reason=reason)  # type: ignore[arg-type]


def _add_values(entry: Entry, values: list[float]) -> None:
    """`score` is Optuna's value. Where the runs' own mean is another, it is `mean_score`."""
    own = entry.metrics.pop("score", None)
    names = ["score"] if len(values) == 1 else [f"value_{i}" for i in range(len(values))]
    entry.metrics = {**dict(zip(names, values, strict=True)), **entry.metrics}
    if values != [own]:
        entry.metrics["mean_score"] = own


def _finished(frozen: FrozenTrial) -> float:
    return frozen.datetime_complete.timestamp() if frozen.datetime_complete else 0.0
