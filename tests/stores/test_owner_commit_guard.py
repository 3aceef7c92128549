"""Tests that a study has only one writer, even after its coordinator has lost the lock."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import optuna
import pytest

import arptune
from tests.support import TINY, run_untracked, stored_study, substance
from tests.support.listeners import AfterTrials
from tests.support.servers import postgres

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def server():
    with postgres() as running:
        yield running


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return substance(run_untracked(TINY, tmp_path_factory.mktemp("whole")))


def optuna_study(name, uri):
    uri = uri.replace(":", "+psycopg:", 1) if uri else "sqlite:///optuna.db"
    return optuna.load_study(study_name=name, storage=uri)


@pytest.mark.parametrize("kind", ["postgresql", "sqlite"])
def test_it_writes_no_more_once_another_has_taken_over(request, whole, kind):
    uri, lose_lock = None, lambda: shutil.rmtree(".arptune")
    if kind == "postgresql":
        uri, lose_lock = request.getfixturevalue("server")

    def take_over():
        lose_lock()
        run_untracked(TINY, storage=uri)

    with pytest.raises(arptune.ArptuneError, match="lost its lock"):
        run_untracked(TINY, storage=uri, listeners=[AfterTrials({1: take_over})])
    study = stored_study(".", "tiny", uri)
    assert substance(study) == whole
    assert len(optuna_study("tiny", uri).trials) == len(study.trials)


def test_alone_it_takes_the_lock_again_and_goes_on(server, whole):
    uri, restart = server
    settings = TINY | {"name": "alone", "storage": uri}

    def try_a_second():
        with pytest.raises(arptune.InputError, match="already running"):
            run_untracked(settings)

    study = run_untracked(settings, listeners=[AfterTrials({1: restart, 2: try_a_second})])
    assert substance(study) == whole


def test_a_store_that_two_have_written_opens_with_each_trial_once(whole):
    def stop():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_untracked(TINY, listeners=[AfterTrials({2: stop})])
    theirs = optuna_study("tiny", None)
    theirs.add_trials(theirs.trials[1:])
    with closing(sqlite3.connect(Path("optuna.db"))) as database:
        assert database.execute("SELECT count(*) FROM trials").fetchone() == (5,)
    study = run_untracked(TINY)
    assert substance(study) == whole
    assert optuna_study("tiny", None).best_trial.user_attrs["arptune"]["number"] == (
        study.winner.number
    )
