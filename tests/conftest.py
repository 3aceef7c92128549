"""The fixtures that tests of several packages share, and the settings of the whole suite."""

import gc
import os
import sys
from pathlib import Path

import optuna
import pytest
from hypothesis import settings

from arptune.execution.pool import open_pool
from arptune.stores.database import Database
from arptune.stores.study_store import StudyStore, quiet_optuna
from arptune.tuning import coordinator, final_stages
from tests.support import (
    STUDY,
    SWEEP,
    TINY,
    arptune_cli,
    arptune_json,
    needs,
    read_plan,
    write_study,
)

pytest.register_assert_rewrite("tests.support.latex", "tests.support.notebooks")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
CATALOGUE = os.environ.get("ARPTUNE_CATALOGUE")
# For the tests' own MLflow clients and servers, which must not leave loopback.
os.environ |= {"MLFLOW_DISABLE_TELEMETRY": "true", "MLFLOW_DISABLE_AGENT_HINT": "true"}


@pytest.fixture(scope="session", autouse=True)
def isolated_environment(tmp_path_factory):
    """No test sees the developer's stores or cache, or can start the real download."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("MLFLOW_TRACKING_URI", raising=False)
        patch.delenv("ARPTUNE_STORAGE", raising=False)
        cache = tmp_path_factory.mktemp("cache")
        patch.setenv("ARPTUNE_CACHE", str(cache))
        patch.setenv("ARPTUNE_CATALOGUE", CATALOGUE or str(cache / "absent"))
        patch.setenv("PYTHONPATH", str(Path(__file__).parent.parent))
        yield


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    """Run each test in an empty folder, and let no later test import the modules in it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))  # loading a user's solver adds its folder
    known = set(sys.modules)
    yield
    for name in set(sys.modules) - known:
        file = getattr(sys.modules[name], "__dict__", {}).get("__file__")
        if file and Path(file).is_relative_to(tmp_path):
            del sys.modules[name]


@pytest.fixture
def catalogue():
    needs(CATALOGUE and Path(CATALOGUE).exists(), "ARPTUNE_CATALOGUE (third-party data)")
    return Path(CATALOGUE)


@pytest.fixture
def reference_data(catalogue):
    needs(os.environ.get("ARPTUNE_REFERENCE_DATA"), "ARPTUNE_REFERENCE_DATA (third-party data)")


@pytest.fixture
def pykep():
    from arptune.problem.pykep_engine import pykep_installed

    needs(pykep_installed(), "pykep")


@pytest.fixture(scope="session")
def finished(tmp_path_factory, isolated_environment):
    """A finished study's folder and its --json answer. Tests that write to it work on a copy."""
    folder = tmp_path_factory.mktemp("finished")
    write_study(folder, STUDY)
    return folder, arptune_json("tune", "study.toml", cwd=folder, cold=True)


@pytest.fixture(scope="session")
def swept(tmp_path_factory, isolated_environment):
    """A finished sweep's folder, and what `tune --json` printed. Tests that write use a copy."""
    folder = tmp_path_factory.mktemp("swept")
    write_study(folder, SWEEP)
    return folder, arptune_cli("tune", "study.toml", "--json", cwd=folder)


@pytest.fixture(scope="module")
def pool():
    """Two worker processes, which the tests of one file share."""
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
    """A list of every task that the test hands to `pool`."""
    seen, submit = [], pool._add
    monkeypatch.setattr(pool, "_add", lambda batch: (seen.extend(batch), submit(batch))[1])
    return seen


@pytest.fixture
def quiet_and_uncertified(monkeypatch):
    """Silence Optuna and skip pykep's check, for tests of a user's own Optuna study."""
    monkeypatch.setattr(final_stages, "certify", lambda routes: None)
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    yield
    optuna.logging.set_verbosity(verbosity)


def pytest_collection_finish():
    """What the test files imported stays, so no garbage collection need walk through it again."""
    gc.freeze()


def pytest_xdist_auto_num_workers():
    """One more than the cores, since many tests wait for a server or a timeout."""
    return (os.cpu_count() or 1) + 1
