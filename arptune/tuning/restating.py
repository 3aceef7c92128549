"""Making Optuna's own view of a finished study agree with its outcome.

Optuna takes the complete trial of least value as `best_trial`, and has no call that changes a
finished trial. But the winner and the model's estimates are known only in the end, and change when
a study is extended. So they are written into Optuna's tables here. The records that arptune reads,
in the trials' attributes, are never touched.
"""

from sqlalchemy import Engine, text

from arptune.tuning.records import Study
from arptune.tuning.standing import optuna_value

# Optuna passes over a trial that violates a constraint.
_PASSED_OVER = "constraints:passed over by the final race"

_TRIAL_IDS = text(
    "SELECT number, trial_id FROM trials JOIN studies USING (study_id) WHERE study_name = :name"
)
_CLEAR_VALUE = text("DELETE FROM trial_values WHERE trial_id = :id")
_SET_VALUE = text(
    "INSERT INTO trial_values (trial_id, objective, value, value_type) "
    "VALUES (:id, 0, :value, 'FINITE')"
)
_CLEAR_MARK = text("DELETE FROM trial_system_attributes WHERE trial_id = :id AND key = :key")
_SET_MARK = text(
    "INSERT INTO trial_system_attributes (trial_id, key, value_json) VALUES (:id, :key, '1.0')"
)


def restate(engine: Engine, study: Study) -> None:
    """Give each trial its final value, and mark those that would outrank the winner."""
    values = {trial.number: optuna_value(study, trial) for trial in study.trials}
    winner, best = study.winner.number, values[study.winner.number]
    assert best is not None
    with engine.begin() as connection:
        ids = {row[0]: row[1] for row in connection.execute(_TRIAL_IDS, {"name": study.name})}
        rows = [
            {"id": ids[number], "value": value, "key": _PASSED_OVER}
            for number, value in values.items()
            if value is not None
        ]
        for statement in (_CLEAR_VALUE, _SET_VALUE, _CLEAR_MARK):
            connection.execute(statement, rows)
        if ahead := [row for row in rows if row["id"] != ids[winner] and row["value"] <= best]:
            connection.execute(_SET_MARK, ahead)
