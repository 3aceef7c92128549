"""Tests that studies that commit bf92e87 stored keep their space, their test and their verdict."""

import json
import tomllib

import pytest

import arptune
from tests.support import arptune_cli, assert_mirrored, keeps, mlflow_runs, restored, stored_study


def test_a_finished_study_opens_and_exports_as_it_did(tmp_path):
    folder = restored("bf92e87-finished", tmp_path)
    before, exported = stored_study(folder, "finished"), (folder / "config.toml").read_text()
    logged = {run.info.run_id: run.data for run in mlflow_runs(folder, "finished", "trial")}
    assert sum("objective" in data.metrics for data in logged.values()) == 2

    study = arptune.tune(folder / "study.toml", dir=folder, progress=False)
    assert stored_study(folder, "finished") == before
    assert (study.target, study.conclusion, study.test.number) == ("final", "better", 1)
    assert set(study.ranges) == {"d_ini_ratio", "beta", "k_ratio"}
    now = arptune_cli("export", "finished", cwd=folder).stdout
    assert keeps(tomllib.loads(now), tomllib.loads(exported))
    for run in mlflow_runs(folder, "finished", "trial"):
        assert logged[run.info.run_id].metrics.items() < run.data.metrics.items()
        assert {"objective", "difference", "study_budget_used"} < set(run.data.metrics)


@pytest.mark.slow
def test_it_keeps_its_test_when_extended_and_takes_another_when_asked(tmp_path):
    folder = restored("bf92e87-finished", tmp_path)
    before, file = stored_study(folder, "finished"), folder / "study.toml"
    file.write_text(file.read_text().replace("max_runs = 60", "max_runs = 120"))
    arptune_cli("tune", "study.toml", cwd=folder)
    extended = stored_study(folder, "finished")
    assert (extended.trials[:14], extended.design) == (before.trials, before.design)
    assert {trial.config.params["d_ini_exponent"] for trial in extended.trials} == {1.0}
    assert extended.test_instances == before.test_instances
    assert len(extended.outcome.test.default_runs) == 300

    file.write_text(file.read_text() + "test = { max_runs = 40 }\n")
    arptune_cli("tune", "study.toml", cwd=folder)
    tested = stored_study(folder, "finished")
    assert (tested.trials, len(tested.outcome.test.default_runs)) == (extended.trials, 20)
    assert_mirrored(folder, tested)


@pytest.mark.slow
def test_a_half_done_study_ends_as_that_release_would_have_ended_it(tmp_path):
    folder = restored("bf92e87-interrupted", tmp_path)
    assert len(stored_study(folder, "halfway").trials) == 29
    result = arptune.tune(folder / "study.toml", dir=folder, progress=False)
    study = stored_study(folder, "halfway")
    theirs = json.loads((folder / "uninterrupted.json").read_text())
    assert [t.config.params for t in study.trials] == list(map(pytest.approx, theirs["trials"]))
    assert (study.winner.number, result.verdict) == (theirs["winner"], theirs["verdict"])
    assert [result.test.default, result.test.tuned] == pytest.approx(
        [theirs["default"], theirs["tuned"]]
    )
