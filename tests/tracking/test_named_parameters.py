"""d_ini, β and k by their own names."""

import re
import tomllib

import optuna

import arptune
from tests.support import TINY, arptune_cli, mlflow_runs, run_untracked, warnings_in, write_study

SPACE = {"d_ini": {"low": 1, "high": 14}, "k": {"low": 1, "high": 15}}


def test_the_users_names_stand_everywhere_and_small_instances_cap_them(tmp_path, caplog):
    train = {"source": "synthetic", "sizes": [10, 15], "seeds": [1, 2]}
    done = arptune_cli("tune", write_study(".", TINY, train=train, space=SPACE))
    (warning,) = warnings_in(done.stderr)
    assert "d_ini is capped at 6 at n = 7, 9 at n = 10. k is capped at 7 at n = 7" in warning
    assert re.search(r"(?m)^d_ini +5 to 7 +\d+\b", done.stdout)

    trials = {
        int(run.data.tags["arptune.trial"]): run for run in mlflow_runs(tmp_path, "tiny", "trial")
    }
    assert {frozenset(run.data.params) for run in trials.values()} == {
        frozenset({"d_ini", "beta", "k", "solver", "init", "budget"})
    }
    defaults = trials[0].data
    assert (defaults.params["d_ini"], defaults.params["k"]) == ("7", "15")
    assert (defaults.metrics["d_ini_by_size/n10"], defaults.metrics["k_by_size/n10"]) == (5, 10)
    study = arptune.load_study("tiny")
    assert "_ratio" not in done.stdout + trials[0].info.run_name + " ".join(study.trials.columns)

    number = study.trials.params_d_ini.idxmax()
    assert trials[number].data.metrics["d_ini_by_size/n10"] == 9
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
