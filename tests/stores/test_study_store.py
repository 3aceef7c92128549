"""Tests of a study in Optuna's storage, as Optuna and its other users see it."""

import sqlite3
import threading
import time
from contextlib import closing
from pathlib import Path

import optuna
import pytest
from sqlalchemy import Engine, event

import arptune
from arptune.stores import optuna_sql
from tests.support import RACING, TINY, restored, run_untracked, stored_study, substance
from tests.support.listeners import AfterTrials, StopAfter
from tests.support.servers import postgres

FEW = TINY | {"max_runs": 40}


def theirs(storage="sqlite:///optuna.db", name="tiny"):
    return optuna.load_study(study_name=name, storage=storage)


@pytest.fixture
def in_tokyo():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "JST-9")
        time.tzset()
        yield
    time.tzset()


def test_optuna_reads_the_trials_times_right_in_any_time_zone(in_tokyo):
    for own, trial in zip(run_untracked(FEW).trials, theirs().trials, strict=True):
        times = trial.datetime_start.timestamp(), trial.datetime_complete.timestamp()
        assert times == pytest.approx((own.started, own.finished), abs=1e-3, rel=0)


def test_we_insert_no_row_of_our_own():
    written = []

    def note(connection, cursor, statement, parameters, context, many):
        if context is not None and context.is_text:  # Optuna's own statements are compiled
            written.append(statement.split()[0])

    event.listen(Engine, "before_cursor_execute", note)
    try:
        run_untracked(RACING)
    finally:
        event.remove(Engine, "before_cursor_execute", note)
    assert ("UPDATE" in written, "INSERT" in written) == (True, False)


def test_a_query_is_no_part_of_the_files_name():
    first = run_untracked(FEW, storage="sqlite:///a.db?timeout=30")
    assert [path.name for path in Path().glob("*.db*")] == ["a.db"]
    Path("a.db").rename("a.db?timeout=30")  # as release 0.1.0 named it
    assert stored_study(".", "tiny", "sqlite:///a.db?timeout=30") == first
    with pytest.raises(arptune.InputError, match=r"at most \?timeout=SECONDS, not \?mode=ro"):
        run_untracked(FEW, storage="sqlite:///a.db?mode=ro")


@pytest.mark.parametrize(
    ("version", "words"), [("v99.0.0.a", "of a newer Optuna"), ("v3.0.0.d", "older Optuna")]
)
def test_another_schema_is_left_untouched(version, words):
    run_untracked(FEW)
    with closing(sqlite3.connect("optuna.db")) as database, database:
        database.execute("UPDATE alembic_version SET version_num = ?", (version,))
        database.execute("DROP TABLE trial_heartbeats")  # which Optuna would make again
    before = Path("optuna.db").read_bytes()
    with pytest.raises(arptune.InputError, match=words):
        run_untracked(FEW, max_runs=80)
    assert Path("optuna.db").read_bytes() == before
    assert arptune.load_study("tiny").verdict


def test_our_own_statements_run_only_on_a_tested_schema(monkeypatch, caplog):
    monkeypatch.setattr(optuna_sql, "TESTED_OPTUNA_SCHEMAS", set())
    study = run_untracked(FEW)
    assert "not updated to their final values" in caplog.text
    assert theirs().trials[1].value == pytest.approx(study.trials[1].score - study.trials[0].score)
    with pytest.raises(arptune.InputError, match="another `name`"):
        arptune.tune(FEW, fresh=True, workers=1, progress=False)


def test_a_study_that_was_open_while_its_values_were_restated_needs_loading_again():
    with pytest.raises(KeyboardInterrupt):
        run_untracked(FEW, listeners=[StopAfter(stage="verdict")])
    early = theirs()
    measured = [trial.value for trial in early.trials]
    estimates = [each.difference for each in run_untracked(FEW).outcome.findings.estimates]
    assert [trial.value for trial in early.trials] == measured != estimates
    assert [trial.value for trial in theirs().trials] == estimates


def test_the_first_releases_race_gets_its_winner_as_the_best_trial(tmp_path):
    folder = restored("v1-interrupted", tmp_path)
    arptune.tune(folder / "study.toml", dir=folder, workers=1, progress=False)
    best = theirs(f"sqlite:///{folder}/optuna.db", "interrupted").best_trial
    assert best.number == stored_study(folder, "interrupted").winner.number


@pytest.mark.slow
def test_another_process_may_add_trials_to_the_same_study_on_postgresql():
    whole, done = substance(run_untracked(TINY)), threading.Event()
    with postgres() as (uri, _):
        address = uri.replace(":", "+psycopg:", 1)

        def add_trials():
            other = theirs(address)
            while not done.is_set():
                other.add_trial(optuna.trial.create_trial(state=optuna.trial.TrialState.FAIL))

        adding = threading.Thread(target=add_trials)
        try:
            study = run_untracked(TINY, storage=uri, listeners=[AfterTrials({0: adding.start})])
        finally:
            done.set()
        adding.join()
        numbers = [trial.number for trial in theirs(address).trials]
        assert theirs(address).best_trial.user_attrs["arptune"]["number"] == study.winner.number
    assert sorted(numbers) == list(range(len(numbers)))
    assert (len(numbers) > len(study.trials) + 5, substance(study)) == (True, whole)
