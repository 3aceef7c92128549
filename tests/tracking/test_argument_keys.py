"""Tests that MLflow and the other outputs show arguments such as d_ini and k by their own names."""

import json
import re
import tomllib

import optuna
import pytest

import arptune
from arptune.tracking.destination import Destination
from arptune.tracking.ui_links import ui_links_by_title
from tests.support import (
    FRESH,
    TINY,
    arptune_cli,
    mlflow_client,
    mlflow_runs,
    restored,
    run_untracked,
    stored_study,
    warnings_in,
    write_study,
)

SPACE = {"d_ini": {"low": 1, "high": 14}, "k": {"low": 1, "high": 15}}


@pytest.mark.slow
def test_the_users_names_stand_everywhere_and_small_instances_cap_them(tmp_path, caplog):
    train = {"source": "synthetic", "sizes": [10, 15], "seeds": [1, 2]}
    done = arptune_cli("tune", write_study(".", TINY, train=train, space=SPACE))
    (warning,) = warnings_in(done.stderr)
    assert "d_ini is capped at 6 at n = 7, 9 at n = 10. k is capped at 7 at n = 7" in warning
    assert re.search(r"(?m)^d_ini +5–7 +\d+\b", done.stdout)

    trials = trials_of(tmp_path)
    sized = {"d_ini_n10", "d_ini_n15", "k_n10", "k_n15"}
    assert {frozenset(run.data.params) - {"beta_n10", "beta_n15"} for run in trials.values()} == {
        frozenset({"d_ini", "beta", "k", "solver", "init", "budget", *sized})
    }
    defaults = trials[0].data
    assert (defaults.params["d_ini"], defaults.params["k"]) == ("7", "15")
    assert (defaults.metrics["d_ini_by_size/n10"], defaults.metrics["k_by_size/n10"]) == (5, 10)
    study = arptune.load_study("tiny")
    assert "_ratio" not in done.stdout + trials[0].info.run_name + " ".join(study.trials.columns)

    number = study.trials.params_d_ini.idxmax()
    assert trials[number].data.metrics["d_ini_by_size/n10"] == 9
    params = trials[number].data.params
    assert (params["d_ini"], params["d_ini_n10"]) == ("14", "9")
    study.export("high.toml", trial=number)
    run = study.runs[study.runs.trial == number].iloc[0]
    assert arptune.solve(run.instance, "high.toml", seed=run.seed).route == run.route
    assert "d_ini is capped at 9 at n = 10" in caplog.text


def test_optuna_has_the_defaults_values_where_they_are_one_number():
    run_untracked(TINY, space=SPACE, max_runs=20)
    first = optuna.load_study(study_name="tiny", storage="sqlite:///optuna.db").trials[0]
    assert first.params == {"d_ini": 3, "beta": 1.2, "k": 7}


OWN = """
from arptune import Integer, Real, Solver

def search(budget, rng, tries):
    budget.evaluate_many(rng.permutation(budget.n) for _ in range(tries))

def at_size(params, n):
    return {"tries": params.get("tries") or round(params["share"] * n)}

parameters = [Real("share", 0.5, 0.3, 2), Integer("tries", None, 1, 99, tuned=False)]
SOLVER = Solver(search, parameters, at_size=at_size, replaces={"tries": ["share"]})
"""


@pytest.mark.slow
def test_a_users_stand_ins_are_resolved_as_d_ini_is(tmp_path):
    file = tmp_path / "sized.py"
    file.write_text(OWN)
    study = arptune.tune(TINY | {"solver": "sized.py:SOLVER"}, workers=1, progress=False)
    tries = round(study.params["share"] * 7)
    assert study.ranges["tries"][0] <= tries <= study.ranges["tries"][1]
    (parent,) = mlflow_runs(tmp_path, "tiny", "study")
    assert parent.data.metrics["tuned/tries"] == tries
    assert tomllib.loads(arptune_cli("export", "tiny").stdout)["at_size"]["7"] == {"tries": tries}
    file.unlink()  # the study still opens, with the share alone
    assert "at_size" not in tomllib.loads(arptune_cli("export", "tiny").stdout)


def trials_of(folder, experiment="tiny"):
    runs = mlflow_runs(folder, experiment, "trial")
    return {int(run.data.tags["arptune.trial"]): run for run in runs}


def saved_view(folder, name):
    ui_links_by_title(Destination(folder), "tiny")  # as `arptune ui` does, which saves the views
    tags = mlflow_client(folder).get_experiment_by_name("tiny").tags
    return json.loads(tags[f"mlflow.sharedViewState.{name}"])


def test_a_study_of_one_size_can_be_filtered_by_d_ini(tmp_path):
    study = arptune.tune(TINY, workers=1, progress=False)
    trials, frame = trials_of(tmp_path), study.trials
    assert trials[0].info.run_name.endswith("defaults #0 [round 0] fat-rls d_ini=3 β=1.2 k=7")
    wanted = set(frame.trial[(frame.params_d_ini_ratio * 7).between(3, 4, inclusive="left")])
    found = mlflow_client(tmp_path).search_runs(
        [trials[0].info.experiment_id], "params.d_ini = '3'"
    )
    assert {int(run.data.tags["arptune.trial"]) for run in found} == wanted > {0}
    for number, run in trials.items():
        params = run.data.params
        assert float(params["beta"]) == frame.params_beta[number]
        assert float(params["d_ini_ratio"]) == frame.params_d_ini_ratio[number]
        # With d_ini = 1 the search function gets β = 1, whatever was asked for.
        is_changed = params["d_ini"] == "1" and params["beta"] != "1.0"
        assert params.get("beta_n7") == ("1.0" if is_changed else None)
    assert any("beta_n7" in run.data.params for run in trials.values())

    columns = [name.split("`")[1] for name in saved_view(tmp_path, "arptune")["selectedColumns"]]
    assert columns[:6] == ["d_ini", "beta", "k", "estimate", "objective", "study_budget_used"]
    assert {"d_ini_ratio", "k_ratio"} < set(columns)
    charts = saved_view(tmp_path, "arptune-charts")["compareRunCharts"]
    assert [chart["xaxis"]["key"] for chart in charts[:3]] == ["d_ini", "beta", "k"]
    assert charts[-1]["selectedParams"] == ["d_ini", "beta", "k"]


@pytest.mark.slow
def test_a_study_of_several_sizes_has_a_key_for_each(tmp_path):
    arptune.tune(FRESH, workers=1, progress=False)
    defaults = trials_of(tmp_path)[0]
    assert defaults.info.run_name.endswith("fat-rls d_ini=3–4 β=1.2 k=6–8")
    assert defaults.data.params == {
        **{"d_ini_n6": "3", "d_ini_n8": "4", "k_n6": "6", "k_n8": "8", "beta": "1.2"},
        **{"d_ini_ratio": "0.5", "k_ratio": "1.0", "d_ini_exponent": "1.0"},
        **{"solver": "fat-rls", "init": "random", "budget": "20"},
    }
    (parent,) = mlflow_runs(tmp_path, "tiny", "study")
    assert parent.data.tags["arptune.tuned"].startswith("fat-rls d_ini_ratio=")
    assert parent.data.tags["arptune.tuned_arguments"].startswith("fat-rls d_ini=")


@pytest.mark.slow
def test_an_argument_that_is_no_parameter_leads_everywhere(tmp_path):
    settings = FRESH | {"solver": "tests.own_solvers:sized", "max_runs": 200}
    said = arptune_cli("tune", write_study(".", settings)).stdout
    assert re.search(r"(?ms)^tries at n = 6 +1 .*^tries at n = 8 +2 .*^share +0.2 ", said)
    defaults = trials_of(tmp_path)[0]
    assert defaults.info.run_name.endswith("sized tries=1–2 order=random")
    assert (defaults.data.params["tries_n8"], defaults.data.params["share"]) == ("2", "0.2")
    study = arptune.load_study("tiny")
    low, high = (study.config.arguments_at(n)["tries"] for n in (6, 8))
    (step,) = stored_study(".", "tiny").outcome.ablation
    assert step.change == f"tries = {low}–{high} (share = {study.params['share']:g})"


@pytest.mark.slow
def test_the_trials_of_an_earlier_release_get_their_arguments_when_it_is_extended(tmp_path):
    folder = restored("2b9e5f8-sweep", tmp_path)

    def of_the_cell():
        runs = mlflow_runs(folder, "finished", "trial")
        return {r.info.run_id: r for r in runs if r.data.tags["arptune.cell"].startswith("n7")}

    before = of_the_cell()
    longer = tomllib.loads((folder / "study.toml").read_text()) | {"name": "finished"}
    arptune.tune(
        longer | {"max_runs": 2 * longer["max_runs"]}, dir=folder, workers=1, progress=False
    )
    after = of_the_cell()
    assert before
    for run_id, run in before.items():
        assert run.data.params.items() < after[run_id].data.params.items()
    for run in after.values():
        assert float(run.data.params["d_ini"]) == run.data.metrics["d_ini_by_size/n7"]
        assert f"d_ini={run.data.params['d_ini']} β=" in run.info.run_name


def test_an_argument_that_has_its_parameters_name_leads_under_the_key_with_the_size(tmp_path):
    scaled = OWN.replace('params.get("tries") or round(params["share"]', 'round(params["tries"]')
    scaled += 'SOLVER = Solver(search, [Real("tries", 0.5, 0.3, 2)], at_size=at_size)\n'
    (tmp_path / "scaled.py").write_text(scaled)
    said = arptune_cli("tune", write_study(".", TINY, solver="scaled.py:SOLVER")).stdout
    assert re.search(r"(?m)^tries at n = 7 +4 .*\ntries +0.5 ", said)
    assert trials_of(tmp_path)[0].data.params["tries"] == "0.5"
    assert saved_view(tmp_path, "arptune")["selectedColumns"][0] == "params.`tries_n7`"
    (parent,) = mlflow_runs(tmp_path, "tiny", "study")
    tuned = parent.data.metrics
    assert tuned["tuned/tries_n7"] == round(7 * tuned["tuned/tries"])
