import optuna
import pytest

from arptune.tuning import final_stages


@pytest.fixture(autouse=True)
def quiet_and_uncertified(monkeypatch):
    monkeypatch.setattr(final_stages, "certify", lambda routes: None)
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    yield
    optuna.logging.set_verbosity(verbosity)
