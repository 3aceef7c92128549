from pathlib import Path

import optuna
import pytest

from arptune.execution.pool import open_pool
from arptune.stores.database import Database
from arptune.stores.study_store import StudyStore, quiet_optuna
from arptune.tuning import coordinator, final_stages
from tests.support import TINY, read_plan, write_study


@pytest.fixture(scope="module")
def pool():
    with quiet_optuna(), open_pool({}, workers=2) as pool:
        yield pool


@pytest.fixture
def study_of(pool, monkeypatch):
    """A whole study on real workers, in Optuna's storage in memory and with no certification."""
    monkeypatch.setattr(final_stages, "certify", lambda routes: None)

    def run(settings=TINY, **changes):
        store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
        plan = read_plan(write_study(".", settings, **changes))
        return coordinator.Coordinator(plan, store, pool).run()

    return run


@pytest.fixture
def tasks_run(pool, monkeypatch):
    seen, submit = [], pool._add
    monkeypatch.setattr(pool, "_add", lambda batch: (seen.extend(batch), submit(batch))[1])
    return seen
