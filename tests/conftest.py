import gc
import os
from pathlib import Path

import pytest
from hypothesis import settings

from tests.support import STUDY, arptune_json, needs, write_study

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
    monkeypatch.chdir(tmp_path)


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


def pytest_collection_finish():
    """What the test files imported stays, so no garbage collection need walk through it again."""
    gc.freeze()


def pytest_xdist_auto_num_workers():
    """One more than the cores, since many tests wait for a server or a timeout."""
    return (os.cpu_count() or 1) + 1
