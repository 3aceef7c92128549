"""Tests that a study changes only its own runs in MLflow, and needs only the right to log them."""

import shutil
from pathlib import Path

import optuna
import pytest

import arptune
from arptune.stores.records import Predecessor
from arptune.tracking import direct_sql_checks
from arptune.tracking.destination import Destination
from arptune.tracking.empty_store import create_store
from arptune.tracking.experiments import rename_predecessor_experiment
from arptune.tracking.ui_links import ui_links_by_title
from tests.support import SWEEP, TINY, free_port, mlflow_client, mlflow_runs, mlflow_server
from tests.support.servers import rate_limited

QUIET = {"workers": 1, "progress": False}
FEW = TINY | {"max_runs": 18, "ablation": False}
CELL = SWEEP | {"name": "tiny", "max_runs": 18, "test": {"max_runs": 10}, "sweep": {"size": [5]}}
CONTEST = {"instances": ["synthetic:5_1"], "budget": 5, "repeats": 2}
CONTEST |= {"name": "tiny", "contenders": [{"solver": "random"}]}


def tracked():
    objective = arptune.Objective("fat-rls", ["synthetic:5_1"], 5)
    study = optuna.create_study(study_name="tiny")
    study.optimize(objective, 2, callbacks=[arptune.track(objective)])


WAYS = {
    "study": lambda: arptune.tune(FEW, **QUIET),
    "sweep": lambda: arptune.tune(CELL, **QUIET),
    "comparison": lambda: arptune.compare(CONTEST, **QUIET),
    "track": tracked,
}


@pytest.fixture
def client(tmp_path):
    create_store(tmp_path / "mlflow.db", tmp_path / "mlruns")
    return mlflow_client(tmp_path)


def stage_of(client, run):
    return client.get_run(run.info.run_id).info.lifecycle_stage


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS)
def test_a_deleted_experiment_of_the_users_stays_deleted(client, tmp_path, way, monkeypatch):
    if way == "track":  # one of them goes through MLflow's client, as on a server
        monkeypatch.setattr(direct_sql_checks, "TESTED_SCHEMAS", set())
    experiment = client.create_experiment("tiny")
    own = client.create_run(experiment)
    client.delete_experiment(experiment)
    WAYS[way]()
    assert stage_of(client, own) == client.get_experiment(experiment).lifecycle_stage == "deleted"
    (parent,) = mlflow_runs(tmp_path, "tiny (2)", "study" if way == "track" else way)
    assert parent.info.status == "FINISHED"
    links = ui_links_by_title(Destination(tmp_path), "tiny").values()
    assert any(parent.info.run_id in link for link in links)


@pytest.mark.slow
def test_a_users_run_in_our_experiment_is_neither_restored_nor_renamed(client, tmp_path):
    first = arptune.tune(FEW, **QUIET)
    experiment = client.get_experiment_by_name("tiny").experiment_id
    own = client.create_run(experiment)
    client.delete_run(own.info.run_id)
    second = arptune.tune(FEW, fresh=True, **QUIET)
    assert client.get_experiment(experiment).name == "tiny"

    client.delete_experiment(experiment)
    second.report()
    assert client.get_experiment_by_name("tiny (2)") is None
    again = arptune.tune(FEW, **QUIET)
    assert {stage_of(client, each) for each in (own, client.get_run(first.run_id))} == {"deleted"}
    assert [run.info.run_id for run in mlflow_runs(tmp_path, "tiny (2)", "study")] == [again.run_id]
    assert arptune.load_study("tiny").run_id == again.run_id


def test_an_experiment_that_the_user_made_keeps_its_name_and_tags(client):
    tags = {"mlflow.note.content": "Mine", "mlflow.sharedViewState.mine": "{}"}
    experiment = client.create_experiment("tiny", tags=tags)
    for fresh in (False, True):
        arptune.tune(FEW, fresh=fresh, **QUIET)
    ui_links_by_title(Destination(Path()), "tiny")
    found = client.get_experiment(experiment)
    assert (found.name, found.tags.items() >= tags.items()) == ("tiny", True)


@pytest.mark.slow
def test_two_comparisons_with_equal_results_have_runs_of_their_own(client, tmp_path):
    arptune.compare(CONTEST, **QUIET)
    (deleted,) = mlflow_runs(tmp_path, "tiny", "contender")
    client.delete_run(deleted.info.run_id)
    arptune.compare(CONTEST | {"name": "other"}, **QUIET)
    assert stage_of(client, deleted) == "deleted"
    assert len(mlflow_runs(tmp_path, "other", "contender")) == 1


def test_a_users_run_follows_a_moved_store_only_with_its_files(client, tmp_path):
    tracked()
    experiment = client.get_experiment_by_name("tiny").experiment_id
    moved, left = (client.create_run(experiment).info for _ in range(2))
    for run in (moved, left):
        client.log_text(run.run_id, "mine", "notes.txt")
    Path("new/mlruns/tiny").mkdir(parents=True)
    shutil.copy("mlflow.db", "new")
    shutil.move(f"mlruns/tiny/{moved.run_id}", "new/mlruns/tiny")
    there = Destination(tmp_path / "new").client()
    for run in (moved, left):
        assert [each.path for each in there.list_artifacts(run.run_id)] == ["notes.txt"]


@pytest.mark.slow
def test_a_server_that_allows_only_logging_gets_finished_runs(tmp_path, monkeypatch, caplog):
    port = free_port()
    address = f"http://127.0.0.1:{port}"
    forbidden = "set-experiment-tag", "experiments/update", "experiments/search", "/restore"
    with (
        mlflow_server(tmp_path / "server", port),
        rate_limited(port, per_second=10**6, forbidden=forbidden) as proxy,
    ):
        monkeypatch.setenv("MLFLOW_TRACKING_URI", f"http://127.0.0.1:{proxy.server_port}")
        client = mlflow_client(address)
        study = arptune.tune(FEW, **QUIET)
        uid = client.get_run(study.run_id).data.tags["arptune.uid"]
        rename_predecessor_experiment(
            Destination(tmp_path).client(), "tiny", Predecessor(uid, "tiny-old-1")
        )
        arptune.compare(CONTEST, **QUIET)
        (deleted,) = mlflow_runs(address, "tiny", "contender")
        client.delete_run(deleted.info.run_id)
        arptune.compare(CONTEST, **QUIET)
        assert len(mlflow_runs(address, "tiny", "contender")) == 1
        runs = client.search_runs([client.get_experiment_by_name("tiny").experiment_id])
    parents = [run for run in runs if run.data.tags["arptune.key"] == "parent"]
    assert (len(parents), {run.info.status for run in runs}) == (2, {"FINISHED"})
    assert proxy.refused > 0
    assert "Cannot log" not in caplog.text
