"""A sweep in Optuna's storage: a study with no trials, whose `arptune.sweep` lists the cells."""

import logging

import optuna
from optuna.storages import RDBStorage

from arptune.base.errors import InputError
from arptune.stores.database import Database
from arptune.stores.json_records import to_json
from arptune.stores.optuna_sql import rename_studies
from arptune.stores.owner_commit_guard import disown
from arptune.stores.records import Predecessor, Sweep
from arptune.stores.study_reader import KEY, SWEEP_KEY, attribute_by_study
from arptune.stores.study_store import unused_old_name

log = logging.getLogger(__name__)


def write_sweep(storage: RDBStorage, sweep: Sweep) -> None:
    """Store the sweep's record, unless someone else's Optuna study has its name."""
    holder = optuna.create_study(storage=storage, study_name=sweep.name, load_if_exists=True)
    if holder.get_trials(deepcopy=False):
        raise InputError(
            f"The Optuna study {sweep.name!r} was not made by `arptune tune`. "
            "Give the sweep another `name`."
        )
    holder.set_user_attr(SWEEP_KEY, to_json(sweep))


def set_aside_sweep(database: Database, storage: RDBStorage, name: str) -> Predecessor | None:
    """Rename the sweep and every cell that it ever had, or a single study of that name."""
    studies = attribute_by_study(database, KEY)
    if not (old := attribute_by_study(database, SWEEP_KEY).get(name) or studies.get(name)):
        return None
    new_name = unused_old_name(storage, name)
    cells = {
        study: f"{new_name}-{cell['label']}"
        for study, attribute in studies.items()
        if (cell := attribute.get("cell")) and cell["sweep_uid"] == old["uid"]
    }
    for each in (name, *cells):
        disown(optuna.load_study(study_name=each, storage=storage))
    rename_studies(storage, {name: new_name, **cells})
    log.info(f"The old {name!r} is now called {new_name!r}. All its trials are kept.")
    return Predecessor(old["uid"], new_name)
