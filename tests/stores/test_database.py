"""Stores that are shared, down, full, old or too new."""

import json
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

import arptune
from arptune.base.secrets import redact, redact_uris, remember_secrets
from arptune.solvers import fat_rls
from arptune.stores.comparison_store import ComparisonStore
from tests.support import (
    ARPTUNE,
    TINY,
    arptune_cli,
    arptune_json,
    assert_mirrored,
    free_port,
    mlflow_server,
    no_file_above,
    restored,
    started,
    stored_study,
    trials_stored,
    wait_until,
    write_study,
)

GATED = "tests.own_solvers:gated"


def test_two_studies_share_an_empty_folder_but_one_study_has_one_coordinator(tmp_path):
    for name in "ab":
        write_study(".", TINY | {"name": name, "solver": GATED}, f"{name}.toml")
    with started([*ARPTUNE, "tune", "a.toml"]) as a, started([*ARPTUNE, "tune", "b.toml"]) as b:
        wait_until(lambda: trials_stored(".") >= 2)
        assert "already running" in arptune_cli("tune", "a.toml", status=2).stderr
        Path("gate").touch()
        assert (a.wait(300), b.wait(300)) == (0, 0)
    for name in "ab":
        assert_mirrored(tmp_path, stored_study(".", name))


def test_runs_are_filled_in_when_the_mlflow_server_is_back(tmp_path):
    port = free_port()
    plain = f"http://127.0.0.1:{port}"
    env = {"MLFLOW_TRACKING_URI": plain.replace("//", "//me:hunter22@")}
    write_study(".", TINY | {"name": "down"}, "down.toml")
    done = arptune_cli("tune", "down.toml", env=env)
    assert done.stderr.count("Cannot log to MLflow") == 1
    assert "hunter22" not in done.stdout + done.stderr

    write_study(".", TINY | {"name": "back", "solver": GATED}, "back.toml")
    with started(
        [*ARPTUNE, "tune", "back.toml"], env=env, stderr=subprocess.PIPE, text=True
    ) as study:
        assert any("Cannot log to MLflow" in line for line in study.stderr)
        with mlflow_server(tmp_path / "server", port):
            wait_until(lambda: any(tmp_path.glob("server/**/runs.csv")))  # with no restart
            Path("gate").touch()
            assert study.wait(300) == 0
            arptune_cli("tune", "down.toml", env=env)
            for name in ("down", "back"):
                assert_mirrored(plain, stored_study(".", name))
    assert not Path("mlflow.db").exists()
    assert not [
        path for path in tmp_path.rglob("*") if path.is_file() and b"hunter22" in path.read_bytes()
    ]


def test_a_full_disk_stops_the_study_and_loses_nothing(finished, tmp_path):
    arptune.solve("synthetic:4_1", "fat-rls", 3)  # compiled, so that only the stores grow
    write_study(".", TINY, max_runs=600)
    said = arptune_cli("tune", "study.toml", status=1, preexec_fn=no_file_above(150_000)).stderr
    assert "disk has space" in said
    kept = stored_study(".", "tiny").trials
    arptune_cli("tune", "study.toml")
    assert stored_study(".", "tiny").trials[: len(kept)] == kept != []
    assert_mirrored(tmp_path, stored_study(".", "tiny"))


def test_an_export_that_cannot_be_written_leaves_the_old_one(finished):
    old = 'solver = "umm"\nparams = {}\n'
    Path("config.toml").write_text(old)
    command = "export", "small", "--dir", finished[0], "-o", "config.toml"
    assert "Cannot write" in arptune_cli(*command, status=1, preexec_fn=no_file_above(100)).stderr
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("config.toml", old)]


def test_a_damaged_store_is_reported_and_left_alone():
    Path("optuna.db").write_text("not a database" * 99)
    said = arptune_cli("tune", write_study(".", TINY), status=1).stderr
    assert "is not a database" in said
    assert Path("optuna.db").read_text() == "not a database" * 99


@pytest.mark.parametrize(
    ("uri", "shown"),
    [
        ("postgresql://me:s3cr3t@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        ("postgresql://me:p@ss/w0rd@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        ("postgresql://me:two w0rds@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        (
            "postgresql://127.0.0.1/db?password=s3cr3t&a=1",
            "postgresql://127.0.0.1/db?password=***&a=1",
        ),
        ("http://127.0.0.1:5000/x", "http://127.0.0.1:5000/x"),
    ],
)
def test_passwords_are_hidden(uri, shown):
    remember_secrets(uri)
    assert redact(f"at {uri} now") == redact_uris(f"at {uri} now") == f"at {shown} now"


@pytest.fixture
def version_1(tmp_path):
    return restored("v1", tmp_path)


def test_a_half_finished_study_from_before_the_model_goes_on_racing(tmp_path, monkeypatch):
    # That release also ran configs that differ only in an idle beta. With them, all is as it was.
    monkeypatch.setitem(vars(fat_rls.SOLVER), "at_size", fat_rls.at_size)
    folder = restored("v1-interrupted", tmp_path)
    before = stored_study(folder, "interrupted").trials
    arptune.tune(folder / "study.toml", dir=folder, progress=False)
    study = stored_study(folder, "interrupted")
    assert (study.design.sampler, study.trials[: len(before)]) == ("tpe", before)
    uninterrupted = json.loads((folder / "uninterrupted.json").read_text())
    assert [trial.config.params for trial in study.trials] == list(
        map(pytest.approx, uninterrupted)
    )


def test_a_stored_study_by_the_model_opens_whole_and_extends(tmp_path):
    folder = restored("v1-model", tmp_path)
    before = stored_study(folder, "model")
    assert before.winner.config.params == arptune.load_config(folder / "config.toml").params
    assert [trial.round for trial in before.trials if trial.finalist] == [2, 2]
    assert len(before.outcome.findings.estimates) == len(before.trials) == 20
    text = (folder / "study.toml").read_text()
    (folder / "study.toml").write_text(text.replace("max_runs = 60", "max_runs = 120"))
    arptune_cli("tune", "study.toml", cwd=folder)
    extended = stored_study(folder, "model")
    assert (extended.design.sampler, extended.trials[:20]) == ("model", before.trials)
    assert extended.outcome.runs_used > 100
    assert_mirrored(folder, extended)


def test_a_stored_interval_of_the_defaults_against_themselves_is_not_shown(version_1):
    answer = arptune_json("tune", "study.toml", cwd=version_1)
    assert '"interval": [0.0, 0.0]' in (version_1 / "optuna.sql").read_text()
    assert answer["test"]["interval"] is None
    arptune_cli("report", "v1", cwd=version_1)
    assert "+0.00 to +0.00" not in (version_1 / "reports" / "v1.html").read_text()


def test_version_1_opens_whole(version_1):
    study = stored_study(version_1, "v1")
    params = study.trials[study.outcome.race.winner].config.params
    for suffix in ("toml", "json", "yaml"):
        assert arptune.load_config(version_1 / f"config.{suffix}").params == params
    for run in study.trials[1].runs:
        config = study.trials[1].config
        again = arptune.solve(
            run.instance, config.solver, config.budget, run.seed, config.init, config.params
        )
        assert (again.route, again.objective) == (run.route, pytest.approx(run.objective))
    with closing(sqlite3.connect(version_1 / "comparisons.db")) as database:
        keys = database.execute("SELECT key FROM runs").fetchall()
        assert [ComparisonStore(database).run(key).evaluations for (key,) in keys] == [5, 5]

    (parent,) = [
        path.parent.parent.name for path in version_1.glob("mlruns/v1/*/artifacts/study.toml")
    ]
    arptune_cli("export", "--run", parent, "-o", "by-run.toml", cwd=version_1)
    assert arptune.load_config(version_1 / "by-run.toml").params == params
    text = (version_1 / "study.toml").read_text()
    (version_1 / "study.toml").write_text(text.replace("trials = 2", "trials = 3"))
    assert arptune_json("tune", "study.toml", cwd=version_1)["run_id"] == parent
    assert stored_study(version_1, "v1").trials[:2] == study.trials
    assert_mirrored(version_1, stored_study(version_1, "v1"))


@pytest.mark.parametrize(
    ("file", "change", "command"),
    [
        (
            "optuna.db",
            "UPDATE study_user_attributes "
            "SET value_json = json_set(value_json, '$.format_version', 2) WHERE key = 'arptune'",
            "tune study.toml",
        ),
        (
            "mlflow.db",
            "UPDATE tags SET value = '2' WHERE key = 'arptune.format_version'",
            "export --run RUN",
        ),
        ("comparisons.db", "PRAGMA user_version = 2", "compare comparison.toml"),
    ],
    ids=["optuna", "mlflow", "comparisons"],
)
def test_a_newer_format_is_refused(version_1, file, change, command):
    with closing(sqlite3.connect(version_1 / file)) as database, database:
        database.execute(change)
    run = next((version_1 / "mlruns" / "v1").iterdir()).name
    said = arptune_cli(*command.replace("RUN", run).split(), cwd=version_1, status=2).stderr
    assert "format version 2" in said
    assert "upgrade arptune" in said
