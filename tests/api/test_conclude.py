"""Tests of `conclude`, which gives the answer of a user's own Optuna study."""

import json
import re

import nbformat
import optuna
import pytest
from nbclient import NotebookClient

import arptune
from tests.support import ROOT, arptune_cli, artifact, mlflow_runs, restored
from tests.support.own_study import SHORT_TEST, graded, miss, modelled, records

pytestmark = pytest.mark.usefixtures("quiet_and_uncertified")


def instances(answer, stage):
    return set(answer.runs.instance[answer.runs.stage == stage])


@pytest.mark.slow
def test_the_models_answer_is_tested_exported_and_tracked(tmp_path, caplog):
    objective = graded()
    study = modelled(objective, study_name="mine")
    study.optimize(objective, 96, callbacks=[arptune.track(objective, "logs")])
    answer = arptune.conclude(study, objective, test=SHORT_TEST)
    assert isinstance(answer, arptune.StudyResult)
    assert (answer.verdict, answer.conclusion, len(study.trials)) == ("better", "better", 98)
    assert miss(answer.params) < 0.2
    assert answer.ranges["x"][0] <= 0.7 <= answer.ranges["x"][1] < 1
    assert answer.runs_used == sum(record["runs_used"] for record in records(study))
    stages = [instances(answer, stage) for stage in ("search", "final race", "verdict")]
    assert len(set.union(*stages)) == sum(map(len, stages))
    answer.export("mine.toml")
    assert arptune.load_config("mine.toml") == answer.config
    assert "Tuning helped" in answer.report().html

    (parent,) = mlflow_runs(tmp_path / "logs", "mine", "study")
    assert (parent.info.run_id, parent.info.status) == (answer.run_id, "FINISHED")
    assert parent.data.metrics["test/difference"] == answer.test.difference
    assert (parent.data.tags["arptune.verdict"], parent.data.params["budget"]) == ("better", "60")
    assert b"Verdict" in artifact(tmp_path / "logs", parent, "report.html")
    runs = mlflow_runs(tmp_path / "logs", "mine", "trial")
    assert len(runs) == 98
    assert all({"estimate", "difference"} < set(run.data.metrics) for run in runs)
    assert sum("score" in run.data.metrics for run in runs) == 2  # only the final race's compare
    exported = arptune_cli("export", "--run", answer.run_id, "--dir", "logs").stdout
    assert 'verdict = "better"' in exported
    assert "Cannot log" not in caplog.text


@pytest.mark.slow
def test_asking_again_repeats_the_test_and_more_trials_get_a_new_one(tmp_path, caplog):
    objective = graded()
    study, callbacks = modelled(objective, study_name="mine"), [arptune.track(objective)]
    study.optimize(objective, 30, callbacks=callbacks)
    first, again = (arptune.conclude(study, objective, test=SHORT_TEST) for _ in range(2))
    assert (again, len(study.trials)) == (first, 32)
    study.optimize(objective, 20, callbacks=callbacks)
    later = arptune.conclude(study, objective, test=SHORT_TEST)
    assert (later.test.number, len(study.trials)) == (2, 54)
    assert later.summary.startswith("This is test 2")
    assert not instances(first, "verdict") & instances(later, "verdict")
    (parent,) = mlflow_runs(tmp_path, "mine", "study")
    assert parent.data.tags["arptune.test_number"] == "2"
    names = [run.info.run_name for run in mlflow_runs(tmp_path, "mine", "trial")]
    assert (len(names), sum("winner" in name for name in names)) == (54, 1)
    assert "Cannot log" not in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize("sampler", ["TPESampler", "RandomSampler"])
def test_under_another_sampler_it_is_the_best_trial(sampler, tmp_path, caplog):
    objective = graded()
    study = optuna.create_study(sampler=getattr(optuna.samplers, sampler)(seed=0))
    study.ask()  # which never ends
    study.optimize(lambda trial: -1e9, 1)  # which does not call it
    study.optimize(objective, 30)
    answer = arptune.conclude(study, objective, test=SHORT_TEST)
    best = min((t for t in study.trials[2:] if t.state.name == "COMPLETE"), key=lambda t: t.value)
    assert (answer.params, answer.verdict, len(study.trials)) == (best.params, "better", 32)
    assert list(answer.trials.trial[answer.trials.winner]) == [best.number]
    assert 0.3 < answer.ranges["x"][0] <= 0.7 <= answer.ranges["x"][1]
    assert "The effects that stand out" in answer.report().html
    assert answer.plot().axes
    assert (answer.run_id, (tmp_path / "mlflow.db").exists()) == (None, False)
    assert "Cannot log" not in caplog.text
    with pytest.raises(arptune.InputError, match="no config"):
        answer.export("none.toml", trial=1)


def test_where_the_defaults_are_the_best_trial_they_stay():
    objective = graded()
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    defaults = objective.plan.defaults.params
    study.enqueue_trial(defaults)
    study.optimize(lambda trial: objective(trial) + 100 * bool(trial.number), 3)
    answer = arptune.conclude(study, objective, test={"max_runs": 20})
    assert (answer.params, answer.test.interval) == (defaults, None)
    assert answer.challenger_params in [trial.params for trial in study.trials[1:]]


def test_the_advice_is_for_python():
    objective = graded("tests.own_solvers:flat")
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    study.optimize(objective, 2)
    answer = arptune.conclude(study, objective, test={"max_runs": 20, "precision": 2})
    assert answer.conclusion == "inconclusive"
    assert re.search(r"set max_runs = \d+ in `test`, and conclude again", answer.summary)


@pytest.mark.slow
def test_a_study_of_bf92e87_has_its_values_goes_on_and_concludes(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(folder := restored("bf92e87-own-study", tmp_path))
    instances = ["synthetic:6_1", "synthetic:8_2"]
    objective = arptune.Objective("fat-rls", instances, 20, repeats=6, seed=3)
    study = optuna.load_study(study_name="mine", storage="sqlite:///optuna.db")
    complete = study.get_trials(states=[optuna.trial.TrialState.COMPLETE])
    assert [objective(optuna.trial.FixedTrial(t.params)) for t in complete] == [
        trial.value for trial in complete
    ]
    study.optimize(objective, 1, callbacks=[arptune.track(objective)])
    answer = arptune.conclude(study, objective, test={"max_runs": 20})
    assert (answer.params, len(answer.trials)) == (study.best_params | {"d_ini_exponent": 1}, 11)
    assert "failed" not in set(answer.trials.state)
    (parent,) = mlflow_runs(folder, "mine", "study")
    assert (parent.info.run_id, len(mlflow_runs(folder, "mine", "trial"))) == (answer.run_id, 11)
    assert "Cannot log" not in caplog.text


def test_misuse():
    objective, study = graded(budget=3), optuna.create_study()
    with pytest.raises(arptune.InputError, match="no complete trial"):
        arptune.conclude(study, objective)
    study.optimize(objective, 1)
    trained = records(study)[0]["runs"][0]["instance"]
    for arguments, test, reason in [
        ((objective, study), None, "Pass an Optuna study"),
        ((study, graded(budget=4)), None, "same arguments"),
        ((optuna.create_study(directions=["minimize"] * 2), objective), None, "one value"),
        ((study, objective), 5, "test must be a dict"),
        ((study, objective), {"precison": 1}, "precision"),
        ((study, objective), {"instances": [trained]}, "overlap"),
    ]:
        with pytest.raises(arptune.InputError, match=reason):
            arptune.conclude(*arguments, test=test)


@pytest.mark.slow
def test_the_readmes_example_runs_in_a_notebook(catalogue):
    (example,) = re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "README.md").read_text())
    example = example.replace("n_trials=200", "n_trials=24")
    example = example.replace("(study, objective)", "(study, objective, test={'max_runs': 240})")
    cells = [nbformat.v4.new_code_cell(text) for text in (example, "answer")]
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=cells), timeout=600).execute()
    assert "Cannot log" not in json.dumps(notebook.cells[0].outputs)
    assert "Tuning helped" in notebook.cells[1].outputs[0].data["text/html"]
