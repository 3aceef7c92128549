"""The pickles of earlier releases load, and give objects that work.

Each folder also has names.txt, which lists what any pickle of that release may name.
"""

import pickle
import subprocess
import sys
from importlib import import_module
from pkgutil import resolve_name

import optuna
import pytest

import arptune
from arptune.base.former_names.table import PRESENT_NAMES
from tests.support import ROOT

PICKLES = ROOT / "tests" / "formats" / "pickles"
RELEASES = ["c03217a", "bf92e87", "2b9e5f8", "2141604"]
FILES = sorted(PICKLES.glob("*/*.pickle"))


def since(first):
    return pytest.mark.parametrize("release", RELEASES[RELEASES.index(first) :])


def load(release, name):
    return pickle.loads((PICKLES / release / f"{name}.pickle").read_bytes())


def first_value(objective):
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
    study.optimize(objective, n_trials=1)
    return study.best_value


def test_every_former_name_leads_to_a_target_that_exists():
    for former, present in PRESENT_NAMES.items():
        assert resolve_name(f"arptune.{former}") is resolve_name(f"arptune.{present}"), former


@since("c03217a")
def test_every_name_that_a_pickle_may_hold_is_found(release):
    for name in (PICKLES / release / "names.txt").read_text().split():
        assert callable(resolve_name(name)), name


def test_other_names_are_still_missing():
    for module in ("arptune.nothing", "arptune.jobs.nothing"):
        with pytest.raises(ModuleNotFoundError):
            import_module(module)
    for module in ("arptune.jobs.study", "arptune.stores.records"):
        assert not hasattr(import_module(module), "Nothing")


def test_a_pickle_loads_before_arptune_is_imported():
    code = "import pickle, sys; print(pickle.load(sys.stdin.buffer).budget)"
    data = (PICKLES / "c03217a" / "config.pickle").read_bytes()
    assert subprocess.check_output([sys.executable, "-c", code], input=data).strip() == b"9"


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parent.name}-{file.stem}")
def test_what_was_loaded_can_be_shown_and_pickled_again(file):
    loaded = pickle.loads(file.read_bytes())
    again = pickle.loads(pickle.dumps(loaded))
    assert type(again) is type(loaded)
    assert not type(loaded).__name__.startswith("Earlier")
    assert repr(again)
    if hasattr(again, "_repr_html_"):
        assert again._repr_html_()


@since("c03217a")
def test_config_and_error(release):
    params = {"d_ini_ratio": 0.5, "beta": 2.0, "k_ratio": 1.0, "d_ini_exponent": 1.0}
    assert load(release, "config") == arptune.Config("fat-rls", params, "random", 9, 1e-4)
    error = load(release, "error")
    assert (type(error), str(error)) == (arptune.InputError, "bad")


@since("c03217a")
def test_solver(release):
    parameters = [
        arptune.Real("a", 1.0, 0, 2),
        arptune.Integer("b", 1, 0, 2),
        arptune.Choice("c", "x", ["x", "y"]),
    ]
    assert load(release, "solver") == arptune.Solver(max, parameters)


@since("c03217a")
def test_instance_route_and_runs(release):
    instance, route, run = (load(release, name) for name in ("instance", "route", "run"))
    assert (type(instance), instance.name, instance.n) == (arptune.Instance, "synthetic:5_1", 5)
    assert route.objective == pytest.approx(285.691979403)
    assert [leg.target for leg in route.legs] == ["S4", "S3", "S2", "S1", "S0"]
    assert instance.evaluate(route.route).days == pytest.approx(route.days)
    assert (run.objective, run.evaluations) == (pytest.approx(224.44269188), 8)
    assert arptune.solve(instance, "fat-rls", budget=8).route == run.route
    grey_box = load(release, "grey_run")
    assert instance.evaluate(grey_box.route).objective == pytest.approx(grey_box.objective)


@since("c03217a")
def test_objective(release):
    objective = load(release, "objective")
    assert type(objective) is arptune.Objective
    assert first_value(objective) == pytest.approx(-2.80323067497943)
    made_again = arptune.Objective("fat-rls", ["synthetic:5_1", "synthetic:6_2"], budget=8)
    assert objective.plan.signature == made_again.plan.signature
    optuna.create_study(sampler=arptune.ModelSampler(objective)).optimize(objective, 2)


@since("c03217a")
def test_objective_with_several_solvers_a_seed_and_repeats(release):
    assert first_value(load(release, "objective_several")) == pytest.approx(-7.21453557)


@since("2b9e5f8")
def test_objective_on_drawn_instances(release):
    assert first_value(load(release, "objective_drawn")) == pytest.approx(4.95713267)


def test_callback():
    callback = load("2141604", "callback")
    assert callback._plan.signature == load("2141604", "objective").plan.signature


def test_study_without_its_record():
    study = load("c03217a", "study")
    assert isinstance(study, arptune.StudyResult)
    assert (study.verdict, study.runs_used, study.params["beta"]) == ("no-difference", 40, 1.2)
    assert study.test.default == pytest.approx(0.849438)
    with pytest.raises(arptune.InputError, match="load_study"):
        study.export("tuned.toml")


@since("bf92e87")
def test_study(release):
    study = load(release, "study")
    assert type(study) is arptune.StudyResult
    assert (study.verdict, study.conclusion) == ("no-difference", "inconclusive")
    assert (study.target, study.runs_used, study.leader) == ("final", 39, None)
    assert study.test.default == pytest.approx(0.849438)
    assert study.trials["winner"].sum() == 1
    assert len(study.runs) > len(study.trials)
    assert "beta" in set(study.effects["parameter"]) & set(study.ranges)
    study.export("tuned.toml")
    assert arptune.load_config("tuned.toml") == study.config
    assert study.config.params == study.params


@since("bf92e87")
def test_comparison(release):
    comparison = load(release, "comparison")
    assert type(comparison) is arptune.ComparisonResult
    assert comparison.summary.startswith("There are too few instances")
    assert list(comparison.table["median"]) == pytest.approx([229.67409237, 239.32814248])
    assert list(comparison.overall["contender"]) == ["random", "fat-rls"]
    assert (len(comparison.runs), len(comparison.imported)) == (4, 0)


@since("2b9e5f8")
def test_sweep(release):
    sweep = load(release, "sweep")
    assert isinstance(sweep, arptune.SweepResult)
    assert sweep.summary.startswith("Verdict, random start, budget 8: no-difference")
    assert list(sweep.table["size"]) == [5, 6]
    sweep.export("tuned.toml")
    assert arptune.load_config("tuned.toml") == sweep.config_for() == load(release, "by_size")


@since("2b9e5f8")
def test_best_known(release):
    assert load(release, "best") == arptune.best_known("10_42")
