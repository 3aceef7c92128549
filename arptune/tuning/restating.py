"""Making Optuna's own view of a finished study agree with its outcome.

Optuna takes the complete trial of least value as the best, and has no call that changes a finished
trial. But the winner and the model's estimates are known only in the end, and change when a study
is extended. So they are written into Optuna's tables here. The records that arptune reads, in the
trials' attributes, are never touched.
"""

from sqlalchemy import Engine, text

from arptune.tuning.records import Study
from arptune.tuning.standing import optuna_value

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


def restate(engine: Engine, study: Study) -> None:
    """Give each trial its final value, and pass over those that would outrank the winner."""
    values = {
        trial.number: value
        for trial in study.trials
        if (value := optuna_value(study, trial)) is not None
    }
    winner = study.winner.number
    ahead = [n for n, value in values.items() if n != winner and value <= values[winner]]
    readmit, pass_over = _CONSTRAIN if study.races else _PRUNE
    with engine.begin() as connection:
        found = connection.execute(text(_TRIAL_IDS), {"name": study.name})
        ids = {row.number: row.trial_id for row in found}
        rows = [{"id": ids[number], "value": value} for number, value in values.items()]
        for statement in (*_SET_VALUE, readmit):
            connection.execute(text(statement), rows)
        if ahead:
            connection.execute(text(pass_over), [{"id": ids[number]} for number in ahead])
