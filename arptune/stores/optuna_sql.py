"""The two changes that Optuna has no call for: a study's name, and its trials' final values.

Both update rows that Optuna wrote, and only in the schemas that our tests cover.

Optuna takes the complete trial of least value as the best. But the winner and the model's estimates
are known only in the end, and change when a study is extended. The records that arptune reads, in
the trials' attributes, are never touched.
"""

import logging

from optuna.storages import RDBStorage
from sqlalchemy import text

from arptune.base.errors import InputError
from arptune.stores.records import Study
from arptune.stores.schema_detection import TESTED_OPTUNA_SCHEMAS

log = logging.getLogger(__name__)
_SET_VALUE = "UPDATE trial_values SET value = :value, value_type = 'FINITE' WHERE trial_id = :id"
_SET_STATE = "UPDATE trials SET state = :state WHERE trial_id = :id"
# Some stores pass a raced trial over by this mark, which must not stay on a later winner.
_UNMARK = "DELETE FROM trial_system_attributes WHERE trial_id = :id AND key = 'constraints'"


def rename_studies(storage: RDBStorage, new_names: dict[str, str]) -> None:
    """Rename studies, given by their old names, in one transaction."""
    if (version := storage.get_current_version()) not in TESTED_OPTUNA_SCHEMAS:
        raise InputError(
            f"--fresh must rename the old study, but this release of arptune cannot do that in a "
            f"database with Optuna's schema {version}. Give the new study another `name`, or "
            "upgrade arptune."
        )
    with storage.scoped_session() as session, session.begin():
        statement = text("UPDATE studies SET study_name = :new WHERE study_name = :old")
        session.execute(statement, [{"old": old, "new": new} for old, new in new_names.items()])


def write_final_values(
    storage: RDBStorage, study: Study, values: list[float | None], numbers: dict[int, int]
) -> None:
    """Give each trial its final value, and mark as pruned those that would outrank the winner.

    `numbers` has the study's number for each of Optuna's trial ids.
    """
    if (version := storage.get_current_version()) not in TESTED_OPTUNA_SCHEMAS:
        log.warning(
            f"This release of arptune is not tested with Optuna's database schema {version}. The "
            "trials' values in Optuna are therefore not updated to their final values, and "
            "Optuna's best_trial may not be the winner. Upgrade arptune."
        )
        return
    rows, winners_value = [], values[study.winner.number]
    for trial_id, number in numbers.items():
        trial = study.trials[number]
        if (value := values[number]) is not None:
            outranks = trial is not study.winner and value <= (winners_value or 0.0)
            is_pruned = outranks or (trial.state == "pruned" and trial is not study.winner)
            rows.append(
                {"id": trial_id, "value": value, "state": "PRUNED" if is_pruned else "COMPLETE"}
            )
    with storage.scoped_session() as session, session.begin():
        for statement in (_SET_VALUE, _SET_STATE, _UNMARK):
            session.execute(text(statement), rows)
