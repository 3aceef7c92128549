import optuna
import pytest

from arptune.tuning import conclusion


@pytest.fixture(autouse=True)
def quiet_and_uncertified(monkeypatch):
    monkeypatch.setattr(conclusion, "certify", lambda routes: None)
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    yield
    optuna.logging.set_verbosity(verbosity)
