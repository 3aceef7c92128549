"""Changes to a stored study that Optuna has no call for: its name, and its trials' final values.

Optuna takes the complete trial of least value as the best, and has no call that changes a finished
trial. But the winner and the model's estimates are known only in the end, and change when a study
is extended. So they are written into Optuna's tables here. The records that arptune reads, in the
trials' attributes, are never touched.
"""

from optuna.storages import RDBStorage
from sqlalchemy import text

from arptune.stores.records import Study
from arptune.stores.standing import optuna_value

_TRIAL_IDS = (
    "SELECT number, trial_id FROM trials JOIN studies USING (study_id) WHERE study_name = :name"
)
_SET_VALUE = (
    "DELETE FROM trial_values WHERE trial_id = :id",
    "INSERT INTO trial_values (trial_id, objective, value, value_type) "
    "VALUES (:id, 0, :value, 'FINITE')",
)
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


def rename(storage: RDBStorage, old: str, new: str) -> None:
    with storage.scoped_session() as session, session.begin():
        statement = text("UPDATE studies SET study_name = :new WHERE study_name = :old")
        session.execute(statement, {"old": old, "new": new})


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
