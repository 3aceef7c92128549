"""Writing Optuna's tables by plain SQL: new trials, a study's name, and its trials' final values.

Optuna's own `add_trial` takes some fifty statements, and longer than most trials' runs. A test
compares the rows that the two write.

Optuna takes the complete trial of least value as the best, and has no call that changes a finished
trial. But the winner and the model's estimates are known only in the end, and change when a study
is extended. So they are written into Optuna's tables here. The records that arptune reads, in the
trials' attributes, are never touched.
"""

import json
from typing import Any

from optuna.distributions import distribution_to_json
from optuna.storages import RDBStorage
from optuna.trial import FrozenTrial
from sqlalchemy import DateTime, bindparam, text

from arptune.base.errors import LostOwnership
from arptune.stores.records import Study
from arptune.stores.standing import optuna_value

_TRIAL_IDS = (
    "SELECT number, trial_id FROM trials JOIN studies USING (study_id) WHERE study_name = :name"
)
_NEW_VALUE = (
    "INSERT INTO trial_values (trial_id, objective, value, value_type) "
    "VALUES (:id, 0, :value, 'FINITE')"
)
_SET_VALUE = ("DELETE FROM trial_values WHERE trial_id = :id", _NEW_VALUE)
# Two ways to take a trial out of the running, each after the statement that undoes it. In racing,
# "pruned" has a meaning already, so the trial violates a constraint there.
_PRUNE = (
    "UPDATE trials SET state = 'COMPLETE' WHERE trial_id = :id",
    "UPDATE trials SET state = 'PRUNED' WHERE trial_id = :id",
)
_CONSTRAIN = (
    "DELETE FROM trial_system_attributes WHERE trial_id = :id AND key = 'constraints'",
    "INSERT INTO trial_system_attributes (trial_id, key, value_json) "
    "VALUES (:id, 'constraints', '[1.0]')",
)
_NEW_TRIAL = (
    "INSERT INTO trials (number, study_id, state, datetime_start, datetime_complete) "
    "SELECT (SELECT count(*) FROM trials WHERE trials.study_id = studies.study_id), study_id, "
    "'{state}', :start, :end FROM studies WHERE study_name = :name RETURNING trial_id, number"
)
_NEW_PARAMETER = (
    "INSERT INTO trial_params (trial_id, param_name, param_value, distribution_json) "
    "VALUES (:id, :name, :value, :distribution)"
)
_NEW_ATTRIBUTE = (
    "INSERT INTO trial_user_attributes (trial_id, key, value_json) VALUES (:id, :key, :value)"
)
_NEW_STEP = (
    "INSERT INTO trial_intermediate_values "
    "(trial_id, step, intermediate_value, intermediate_value_type) "
    "VALUES (:id, :step, :value, 'FINITE')"
)


def add_trial(storage: RDBStorage, study_name: str, trial: FrozenTrial) -> int:
    """In one transaction. It gives Optuna's number for the trial."""
    dates = (bindparam(name, type_=DateTime) for name in ("start", "end"))
    new_trial = text(_NEW_TRIAL.format(state=trial.state.name)).bindparams(*dates)
    when = {"start": trial.datetime_start, "end": trial.datetime_complete}
    with storage.scoped_session() as session, session.begin():
        connection = session.connection()
        new = connection.execute(new_trial, {"name": study_name, **when}).first()
        if new is None:  # the study has been set aside or deleted
            raise LostOwnership(study_name)
        for statement, rows in _parts(trial).items():
            if rows:
                connection.execute(text(statement), [{"id": new.trial_id, **row} for row in rows])
    return new.number


def _parts(trial: FrozenTrial) -> dict[str, list[dict[str, Any]]]:
    return {
        _NEW_VALUE: [{"value": value} for value in trial.values or []],
        _NEW_PARAMETER: [
            {
                "name": name,
                "value": distribution.to_internal_repr(trial.params[name]),
                "distribution": distribution_to_json(distribution),
            }
            for name, distribution in trial.distributions.items()
        ],
        _NEW_ATTRIBUTE: [{"key": k, "value": json.dumps(v)} for k, v in trial.user_attrs.items()],
        _NEW_STEP: [{"step": k, "value": v} for k, v in trial.intermediate_values.items()],
    }


def rename(storage: RDBStorage, new_names: dict[str, str]) -> None:
    """All of those studies, or none."""
    with storage.scoped_session() as session, session.begin():
        statement = text("UPDATE studies SET study_name = :new WHERE study_name = :old")
        session.execute(statement, [{"old": old, "new": new} for old, new in new_names.items()])


def restate(storage: RDBStorage, study: Study, numbers: dict[int, int]) -> None:
    """Give each trial its final value, and pass over those that would outrank the winner.

    `numbers` has the study's number for each of Optuna's.
    """
    values = {
        trial.number: value
        for trial in study.trials
        if (value := optuna_value(study, trial)) is not None
    }
    winner = study.winner.number
    ahead = {n for n, value in values.items() if n != winner and value <= values[winner]}
    readmit, pass_over = _CONSTRAIN if study.races else _PRUNE
    with storage.scoped_session() as session, session.begin():
        found = session.execute(text(_TRIAL_IDS), {"name": study.name})
        ours = {row.trial_id: numbers[row.number] for row in found if row.number in numbers}
        rows = [
            {"id": i, "value": values[number]} for i, number in ours.items() if number in values
        ]
        for statement in (*_SET_VALUE, readmit):
            session.execute(text(statement), rows)
        if passed := [{"id": i} for i, number in ours.items() if number in ahead]:
            session.execute(text(pass_over), passed)
