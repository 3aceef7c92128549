"""Tests that studies in the earliest stored formats open, and that a newer format is refused."""

import json
import sqlite3
from contextlib import closing

import pytest

import arptune
from arptune.solvers import fat_rls
from arptune.stores.comparison_store import ComparisonStore
from tests.support import arptune_cli, arptune_json, assert_mirrored, restored, stored_study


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


@pytest.mark.slow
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


@pytest.mark.slow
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
