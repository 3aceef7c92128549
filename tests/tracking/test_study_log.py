"""Tests of what a study logs to MLflow, read back as an MLflow user would read it."""

import csv
import json
import math
import re
import shutil
import tomllib
from pathlib import Path
from statistics import fmean
from xml.etree import ElementTree

import pytest

import arptune
from tests.support import (
    STUDY,
    TINY,
    arptune_cli,
    arptune_json,
    artifact,
    assert_mirrored,
    copy_of,
    has_raced,
    mlflow_client,
    mlflow_runs,
    stored_study,
    write_study,
)


def rows(folder, run, name="runs.csv"):
    return list(csv.DictReader(artifact(folder, run, name).decode().splitlines()))


def test_every_logged_route_has_the_logged_objective(finished):
    folder, _ = finished
    assert_mirrored(folder, stored_study(folder, "small"))
    for run in mlflow_runs(folder, "small", "trial") + mlflow_runs(folder, "small", "study"):
        for row in rows(folder, run):
            flown = arptune.load_instance(row["instance"]).evaluate(map(int, row["route"].split()))
            assert flown.objective == float(row["objective"])
            assert (flown.delta_v_kms, flown.days) == pytest.approx(
                (float(row["delta_v_kms"]), float(row["days"]))
            )


@pytest.fixture(scope="module")
def raced(tmp_path_factory):
    folder = tmp_path_factory.mktemp("raced")
    write_study(folder, STUDY, sampler="tpe")
    return folder, arptune_json("tune", "study.toml", cwd=folder)


@pytest.mark.slow
@pytest.mark.parametrize("search", ["finished", "raced"])
def test_what_a_trial_logs(request, search):
    folder, _ = request.getfixturevalue(search)
    study, runs = stored_study(folder, "small"), mlflow_runs(folder, "small", "trial")
    assert_mirrored(folder, study)
    assert {"score" in run.data.metrics for run in runs} == {True, False}
    for run in runs:
        tags, metrics = run.data.tags, run.data.metrics
        trial = study.trials[int(tags["arptune.trial"])]
        full = trial.state == "complete" if has_raced(study) else trial.finalist
        kept, absent = ("score", "partial_score") if full else ("partial_score", "score")
        assert ("estimate_error" in metrics, "arptune.round" in tags) == (
            True,
            not has_raced(study),
        )
        assert (metrics[kept], absent in metrics) == (trial.score, False)
        assert (
            metrics[f"{kept}_by_size/n10"] + metrics[f"{kept}_by_size/n14"]
        ) / 2 == pytest.approx(trial.score)
        assert ("partial_objective" in metrics) != full
        assert metrics["objective"] == pytest.approx(fmean(each.objective for each in trial.runs))
        defaults = next(each for each in study.trials if each.round == trial.round)
        assert defaults.config == study.defaults
        on_the_same_tasks = fmean(each.score for each in defaults.runs[: len(trial.runs)])
        assert metrics["difference"] == pytest.approx(trial.score - on_the_same_tasks)
        found_at = [min(each.improvements, key=lambda step: step[1])[0] for each in trial.runs]
        assert metrics["evaluations_to_best"] == pytest.approx(fmean(found_at))
        spent = sum(each.runs_used for each in study.trials[: trial.number + 1])
        assert metrics["study_budget_used"] == spent / 400
        note = tags["mlflow.note.content"]
        assert f"Sort trials by `{'score' if has_raced(study) else 'estimate'}`" in note
        largest = min((each for each in trial.runs if each.size == 14), key=lambda each: each.score)
        drawn = re.search(rf"path=(.*)&run_uuid={run.info.run_id}", note)[1]
        assert largest.instance in artifact(folder, run, drawn).decode()
        assert ("arptune.reason" in tags) == (trial.state == "pruned")
        setting = {"solver": "umm", "init": "greedy", "budget": 40}
        assert run.data.params == {k: str(v) for k, v in (trial.config.params | setting).items()}
        assert metrics["evaluations"] == 40 * metrics["runs"] == 40 * len(rows(folder, run))
        assert metrics["budget_used"] == pytest.approx(len(trial.runs) / trial.full_runs)
        curve = sorted(
            (m.step, m.value)
            for m in mlflow_client(folder).get_metric_history(run.info.run_id, "best_so_far")
        )
        assert (curve[0][0], curve[-1]) == (
            1,
            (40, pytest.approx(metrics[kept.replace("score", "objective")])),
        )
        legs = rows(folder, run, "best_legs.csv")
        assert " ".join(leg["target"][1:] for leg in legs) == tags["arptune.best_route"]
        picture = ElementTree.fromstring(artifact(folder, run, "best_route.svg"))
        texts = [each.text for each in picture.iter("{http://www.w3.org/2000/svg}text")]
        assert f"E {tags['arptune.best_route']}" in " ".join(texts)
        assert (
            (metrics["place"] == 1) == ("★ winner" in run.info.run_name) == (trial is study.winner)
        )
        assert ("defaults" in run.info.run_name) == (trial.config == study.trials[0].config)


@pytest.mark.slow
def test_a_raced_study_is_explained_by_the_model_too(raced):
    (run,) = mlflow_runs(raced[0], "small", "study")
    assert "from a model of the search" in artifact(raced[0], run, "report.html").decode()


def test_what_the_study_logs(finished, pykep):
    folder, answer = finished
    (run,) = mlflow_runs(folder, "small", "study")
    metrics = run.data.metrics
    assert (run.info.run_id, run.data.tags["arptune.verdict"]) == (answer["run_id"], "better")
    assert [metrics["test/interval_low"], metrics["test/interval_high"]] == answer["test"][
        "interval"
    ]
    assert metrics["runs_used"] == answer["runs_used"] <= 400
    assert 0 < metrics["pykep_delta_v_disagreement_kms"] < 1e-8
    assert tomllib.loads(artifact(folder, run, "study.toml").decode()) == STUDY
    assert json.loads(artifact(folder, run, "config.json"))["params"] == answer["params"]
    assert artifact(folder, run, "route-n14.png").startswith(b"\x89PNG")
    assert run.data.tags["version.arptune"] == arptune.__version__


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "suffix"), [("name", "toml"), ("study", "json"), ("trial", "yaml")]
)
def test_an_export_repeats_a_logged_run(finished, kind, suffix):
    folder, _ = finished
    run = mlflow_runs(folder, "small", "trial" if kind == "trial" else "study")[0]
    which = ["small"] if kind == "name" else ["--run", run.info.run_id]
    arptune_cli("export", *which, "-o", f"config.{suffix}", "--dir", folder)
    row = rows(folder, run)[-1]
    again = arptune_json(
        "solve", row["instance"], "--config", f"config.{suffix}", "--seed", row["seed"]
    )
    assert (again["route"], again["objective"]) == (
        list(map(int, row["route"].split())),
        float(row["objective"]),
    )


@pytest.mark.slow
def test_a_moved_folder_and_a_deleted_experiment_are_repaired(finished, tmp_path):
    old = copy_of(finished[0], tmp_path / "old")
    arptune_cli("tune", "study.toml", cwd=old)
    mlflow_client(old).delete_experiment(
        mlflow_client(old).get_experiment_by_name("small").experiment_id
    )
    new = Path(shutil.move(old, tmp_path / "new place #1 (50%) é?"))
    write_study(new, STUDY, max_runs=480)
    said = arptune_cli("tune", "study.toml", cwd=new).stderr
    assert "has moved" in said
    assert "restored" in said
    assert not old.exists()
    assert_mirrored(new, stored_study(new, "small"))
    assert all(rows(new, run) for run in mlflow_runs(new, "small", "trial"))


@pytest.mark.slow
def test_a_lost_mlflow_store_is_rebuilt(finished, tmp_path):
    folder = copy_of(finished[0], tmp_path / "copy")
    (folder / "mlflow.db").unlink()
    assert arptune_json("tune", "study.toml", cwd=folder)["params"] == finished[1]["params"]
    assert_mirrored(folder, stored_study(folder, "small"))


def test_a_real_catalogue_study_with_an_awkward_name(catalogue, tmp_path):
    name = "../o'Brien\" <b>$x$ [/y] 100%"
    sets = {
        "train": {"sizes": [10], "seeds": [1, 2, 3]},
        "test": {"instances": ["10_42"], "repeats": 2},
    }
    path = write_study(
        "inner", sets | {"name": name, "solver": "fat-rls", "budget": 20, "trials": 3}
    )
    said = arptune_cli("tune", path, "--dir", "inner").stdout
    assert f"The study “{name}” tuned" in said
    assert "too few for an interval" in said
    (run,) = mlflow_runs(tmp_path / "inner", name, "study")
    assert len(run.data.tags["arptune.catalogue_sha256"]) == 64
    assert b"<b>" not in artifact(tmp_path / "inner", run, "report.html")
    assert [path.name for path in tmp_path.iterdir()] == ["inner"]
    config = tomllib.loads(arptune_cli("export", name, "--trial", 0, "--dir", "inner").stdout)
    assert config["at_size"]["15"] == {"d_ini": 7, "beta": 1.2, "k": 15}


@pytest.mark.slow
def test_the_challengers_figures_have_their_own_keys_and_go_when_it_wins(tmp_path):
    settings = TINY | {"solver": "tests.own_solvers:graded", "budget": 100, "max_runs": None}
    settings["test"] = {"max_runs": 40}
    answer = arptune_json("tune", write_study(".", settings, trials=2))
    (run,), test = mlflow_runs(tmp_path, "tiny", "study"), answer["test"]
    assert (test["interval"], answer["params"]) == (None, {"x": 0.2, "y": 0.5})
    assert answer["challenger_params"] == stored_study(".", "tiny").trials[1].config.params
    assert "test/interval_low" not in run.data.metrics
    assert run.data.metrics["test/challenger_interval_low"] == test["challenger_interval"][0]
    assert len(rows(tmp_path, run, "challenger_runs.csv")) == 20

    answer = arptune_json("tune", write_study(".", settings, trials=50))
    (run,) = mlflow_runs(tmp_path, "tiny", "study")
    assert (answer["challenger_params"], answer["ranking"][0]["params"]) == (None, answer["params"])
    assert math.isnan(run.data.metrics["test/challenger_interval_low"])
    assert (run.data.metrics["tuned/x"], answer["verdict"] in run.info.run_name) == (
        answer["params"]["x"],
        True,
    )
    starred = [each for each in mlflow_runs(tmp_path, "tiny", "trial") if "★" in each.info.run_name]
    assert [each.info.run_id for each in starred] == [run.data.tags["arptune.winner_run_id"]]
    assert_mirrored(tmp_path, stored_study(".", "tiny"))
