"""Tests of `arptune list` and `arptune show`."""

import subprocess
import sys
from pathlib import Path

import optuna
import pytest

from tests.support import (
    ARPTUNE,
    TINY,
    arptune_cli,
    arptune_json,
    restored,
    started,
    wait_until,
    write_study,
)
from tests.support.servers import postgres


def test_an_empty_folder_stays_empty():
    assert "no studies or comparisons" in arptune_cli("list").stdout
    assert "none to choose from" in arptune_cli("show", "tiny", status=2).stderr
    assert list(Path().iterdir()) == []


@pytest.mark.slow
def test_a_finished_study_is_shown_as_tune_left_it_with_no_slow_import(finished):
    folder, answer = finished
    (listed,) = arptune_json("list", "--dir", folder)["studies"]
    assert (listed["name"], listed["state"], listed["verdict"]) == ("small", "finished", "better")
    shown = arptune_json("show", "small", "--dir", folder)
    assert {key for key in answer if shown.get(key) != answer[key]} <= {
        "run_id",
        "challenger_run_id",
    }
    command = [sys.executable, "-X", "importtime", "-m", "arptune", "show", "small"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    assert answer["summary"] in done.stdout
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert imported & {"sqlalchemy", "mlflow", "optuna", "numba", "pandas"} == {"sqlalchemy"}


@pytest.fixture(params=["sqlite", "postgresql"])
def storage(request):
    if request.param == "sqlite":
        yield None
        return
    with postgres() as (uri, _):
        yield uri


@pytest.mark.slow
def test_a_study_while_it_runs_and_once_it_is_killed(storage):
    write_study(".", TINY, solver="tests.own_solvers:gated", storage=storage)

    def begun():
        studies = arptune_json("list", "--storage", "study.toml")["studies"]
        return studies and studies[0]["progress"] and studies[0]

    with started([*ARPTUNE, "tune", "study.toml", "--workers", 1]):
        state = wait_until(begun)
        assert (state["state"], state["stage"], state["trials"]) == ("running", "search", 1)
        assert state["progress"] == pytest.approx(0.03, abs=0.005)
        assert state["seconds_left"] is None  # one trial says nothing about the speed
        shown = arptune_cli("show", "tiny", "--storage", "study.toml").stdout
        assert "Running: the study has made 1 trial with 3 solver runs." in shown
        assert f"{state['overall_progress']:.0%} done, and its current stage is the search" in shown
    wait_until(lambda: begun()["state"] == "stopped")


@pytest.mark.slow
def test_comparisons_old_stores_and_other_peoples_studies(tmp_path):
    folder = restored("v1", tmp_path)
    optuna.create_study(study_name="theirs", storage=f"sqlite:///{folder}/optuna.db")
    (folder / "reports" / "old").mkdir(parents=True)
    (folder / "reports" / "old" / "tables.csv").touch()
    command = ["compare", "--instance", "synthetic:6_1", "--budget", 30, "--repeats", 2]
    arptune_cli(*command, "--solver", "random", "--solver", "beam", cwd=folder)
    Path(folder, "held.toml").write_text('solver = "tests.own_solvers:gated"\nparams = { x = 1 }')

    def states():
        listed = arptune_json("list", cwd=folder)
        return [(each["name"], each["state"]) for kind in listed.values() for each in kind]

    finished = [(name, "finished") for name in ("v1", "old", "comparison")]
    with started([*ARPTUNE, *command, "--config", "held.toml"], cwd=folder):
        wait_until(lambda: states() == [*finished, ("comparison-2", "running")])
    assert states()[-1] == ("comparison-2", "stopped")
    assert (
        "Verdict: too few instances to tell."
        in arptune_cli("show", "comparison", cwd=folder).stdout
    )


def test_a_databases_path_is_told_to_be_a_uri(finished):
    said = arptune_cli("list", "--storage", "optuna.db", cwd=finished[0], status=2).stderr
    assert "sqlite:///optuna.db" in said
