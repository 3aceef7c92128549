"""Tests of MLflow stores that are shared, busy, pruned, broken, old, or not MLflow's at all."""

import os
import shutil
import sqlite3
import subprocess
import sys
import tomllib
from contextlib import closing

import optuna
import pytest

import arptune
from arptune.tracking import direct_sql_checks, subprocess_client
from tests.support import (
    TINY,
    arptune_cli,
    assert_mirrored,
    copy_of,
    free_port,
    mlflow_client,
    mlflow_runs,
    mlflow_server,
    stored_study,
    warnings_in,
    write_study,
)
from tests.support.servers import rate_limited

FEW = TINY | {"max_runs": 18}


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    folder = tmp_path_factory.mktemp("done")
    arptune_cli("tune", write_study(folder, FEW), "--dir", folder)
    return folder


@pytest.fixture
def folder(done, tmp_path):
    return copy_of(done, tmp_path / "my project")


def tune(folder, **options):
    return arptune_cli("tune", "study.toml", cwd=folder, **options).stderr


def sql(path, statement, *rows):
    with closing(sqlite3.connect(path, timeout=60)) as database, database:
        return (
            database.executemany(statement, rows)
            if rows
            else database.execute(statement).fetchall()
        )


@pytest.mark.slow
def test_a_busy_server_that_others_use_too(folder, tmp_path):
    port = free_port()
    address = f"http://127.0.0.1:{port}"
    with mlflow_server(tmp_path / "server", port):
        with rate_limited(port, per_second=5) as proxy:
            env = {"MLFLOW_TRACKING_URI": f"http://127.0.0.1:{proxy.server_port}"}
            assert warnings_in(tune(folder, env=env)) == []
        assert (proxy.refused > 0, proxy.too_early) == (True, 0)
        assert_mirrored(address, stored_study(folder, "tiny"))

        client, store = mlflow_client(address), tmp_path / "server" / "server.db"
        client.create_run(client.create_experiment("theirs"))
        newer = (
            "INSERT INTO experiments (name, lifecycle_stage, creation_time, artifact_location) "
            "VALUES (?, 'active', 9e12, '')"
        )
        sql(store, newer, *[(f"other {number}",) for number in range(1100)])
        tags, env = sql(store, "SELECT * FROM experiment_tags"), {"MLFLOW_TRACKING_URI": address}
        for which in ([], ["tiny"]):
            runs, *_ = arptune_cli("ui", *which, env=env).stdout.splitlines()
            assert runs.startswith("tiny, table of trials: ")
            assert "viewStateShareKey" in runs
        said = arptune_cli("ui", "tinny", env=env, status=2).stderr
        assert said.endswith("Did you mean 'tiny'? Choose from: tiny.\n")
        assert sql(store, "SELECT * FROM experiment_tags") == tags


@pytest.mark.slow
@pytest.mark.parametrize("collected", [False, True])
def test_a_deleted_study_run_comes_back_whole(folder, collected):
    tune(folder)  # so that the copy's artifact paths are its own
    (parent,), client = mlflow_runs(folder, "tiny", "study"), mlflow_client(folder)
    kept, lost, *_ = mlflow_runs(folder, "tiny", "trial")
    for run in (parent, lost):
        client.delete_run(run.info.run_id)
    if collected:
        uri = "sqlite:///mlflow.db"
        command = [sys.executable, "-m", "mlflow", "gc", "--backend-store-uri", uri]
        env = os.environ | {"MLFLOW_TRACKING_URI": uri}
        subprocess.run(command, cwd=folder, env=env, check=True, capture_output=True)
        exported = arptune_cli("export", "--run", kept.info.run_id, cwd=folder)
        assert "does not include the study's verdict" in exported.stderr
        assert tomllib.loads(exported.stdout)["solver"] == "fat-rls"
    tune(folder)
    assert_mirrored(folder, stored_study(folder, "tiny"))
    (again,) = mlflow_runs(folder, "tiny", "study")
    assert (again.info.run_id != parent.info.run_id) == collected
    assert again.data.metrics == parent.data.metrics


@pytest.mark.slow
@pytest.mark.parametrize("through_the_client", [False, True])
def test_a_renamed_experiment_gets_no_second_copy(folder, through_the_client, monkeypatch):
    if through_the_client:
        monkeypatch.setattr(direct_sql_checks, "TESTED_SCHEMAS", set())
    client = mlflow_client(folder)
    client.rename_experiment(client.get_experiment_by_name("tiny").experiment_id, "nicer")
    study = arptune.tune(FEW | {"max_runs": 40}, dir=folder, workers=1, progress=False)
    assert client.get_experiment_by_name("tiny") is None
    assert len(mlflow_runs(folder, "nicer", "trial")) == len(study.trials)
    assert arptune.load_study("tiny", folder).run_id == study.run_id is not None


@pytest.mark.slow
@pytest.mark.parametrize(
    ("always", "words"),
    [((403, {}), "refuses access (HTTP 403)"), ((429, {"Retry-After": "3600"}), "a long wait")],
)
def test_a_server_that_refuses_or_asks_for_an_hour(folder, always, words, monkeypatch, caplog):
    monkeypatch.setattr(subprocess_client, "_PATIENCE_SECONDS", 12)
    monkeypatch.setenv("MLFLOW_HTTP_REQUEST_TIMEOUT", "1")
    with rate_limited(None, 0, always) as proxy:
        monkeypatch.setenv("MLFLOW_TRACKING_URI", f"http://127.0.0.1:{proxy.server_port}")
        assert arptune.tune(folder / "study.toml", dir=folder, progress=False).verdict
    assert words in caplog.text
    assert ("when MLflow works again" in caplog.text) == (always[0] == 429)


def test_no_function_of_mlflow_is_replaced():
    from mlflow import environment_variables
    from mlflow.utils import rest_utils

    assert rest_utils.http_request.__module__ == rest_utils.__name__
    assert "get" not in vars(environment_variables.MLFLOW_HTTP_REQUEST_TIMEOUT)


@pytest.mark.slow
def test_a_broken_artifact_store_blocks_only_the_files(folder):
    (folder / "mlflow.db").unlink()
    shutil.rmtree(folder / "mlruns")
    (folder / "mlruns").touch()
    (warning,) = warnings_in(tune(folder))
    assert "Cannot write files to MLflow's artifact store" in warning
    study, runs = stored_study(folder, "tiny"), mlflow_runs(folder, "tiny", "trial")
    assert ["estimate" in run.data.metrics for run in runs] == [True] * len(study.trials)

    (folder / "mlruns").unlink()
    assert warnings_in(tune(folder)) == []
    assert_mirrored(folder, study)
    assert len(list(folder.glob("mlruns/*/*/artifacts/config.json"))) == len(runs) + 1
    assert not sql(folder / "mlflow.db", "SELECT * FROM tags WHERE key LIKE '%lacks%'")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("storage", "tracking"),
    [("mlflow.db", None), (None, "optuna.db"), ("new.db", "new.db"), ("mlflow.db", "new.db")],
)
def test_one_database_for_both_is_refused_untouched(folder, storage, tracking):
    write_study(folder, FEW, storage=storage and f"sqlite:///{storage}")
    before = {path: path.read_bytes() for path in folder.glob("*.db")}
    env = {"MLFLOW_TRACKING_URI": f"sqlite:///{tracking}"} if tracking else {}
    assert "cannot share one" in tune(folder, env=env, status=2)
    assert {path: path.read_bytes() for path in folder.glob("*.db")} == before


def test_track_refuses_optunas_own_database():
    optuna.create_study(storage="sqlite:///mlflow.db")
    with pytest.raises(arptune.InputError, match="cannot share one"):
        arptune.track(arptune.Objective("umm", ["synthetic:4_1"]))


@pytest.mark.slow
def test_an_older_schema_gets_the_command_that_migrates_it(folder):
    from alembic import command
    from mlflow.store.db.utils import _get_alembic_config

    from arptune.stores.project_folder import sqlite_uri

    store = folder / "mlflow.db"
    tables = sql(store, "SELECT name FROM sqlite_master WHERE type = 'table'")
    command.downgrade(_get_alembic_config(sqlite_uri(store)), "-1")
    assert len(sql(store, "SELECT name FROM sqlite_master WHERE type = 'table'")) == len(tables)
    before = store.read_bytes()
    line = tune(folder).partition("run the same command again:\n")[2].splitlines()[0]
    subprocess.run(line, shell=True, check=True, capture_output=True)
    assert (folder / "mlflow.db.backup").read_bytes() == before
    assert warnings_in(tune(folder)) == []
    assert_mirrored(folder, stored_study(folder, "tiny"))

    sql(store, "UPDATE alembic_version SET version_num = '0123456789ab'")
    sql(store, "DROP TABLE input_tags")  # which MLflow would try to make again
    before = store.read_bytes()
    assert "newer MLflow" in arptune_cli("ui", cwd=folder, status=2).stderr
    assert ("has not changed it" in tune(folder), store.read_bytes()) == (True, before)


@pytest.mark.slow
def test_databricks_needs_a_path_as_the_name(folder):
    env = {
        "MLFLOW_TRACKING_URI": "databricks",
        "MLFLOW_ENABLE_DB_SDK": "false",
        "DATABRICKS_HOST": f"http://127.0.0.1:{free_port()}",
        "DATABRICKS_TOKEN": "invented",
    }
    (warning,) = warnings_in(tune(folder, env=env))
    assert warning.endswith("for example /Users/YOU/tiny.")
