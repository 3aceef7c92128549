"""Tests of studies, comparisons and routes as Python objects, and of the errors on misuse."""

import gc
import pickle
import re
import threading
import tomllib
from dataclasses import asdict
from pathlib import Path

import numpy as np
import optuna
import pytest
from matplotlib.figure import Figure

import arptune
from tests import own_solvers
from tests.support import STUDY, TINY, copy_of, restored, stored_study

LOCK = threading.Lock()
NAMES = ["synthetic:5_1"]


def sampling(tries):
    def search(budget, rng, x):
        for _ in range(tries):
            budget.evaluate(rng.permutation(budget.n))

    return arptune.Solver(search, [arptune.Real("x", 0.5, 0, 1)])


@pytest.mark.slow
def test_a_loaded_study_is_the_one_that_tune_gave(finished, tmp_path):
    folder, answer = copy_of(finished[0], tmp_path / "copy"), finished[1]
    study = arptune.load_study("small", dir=folder)
    assert study == arptune.tune(STUDY, dir=folder, progress=False)
    assert (study.run_id, asdict(study).keys()) == (answer["run_id"], answer.keys())

    trials, runs = study.trials, study.runs
    (winner,) = trials[trials.winner].itertuples()
    assert (winner.params_mass, winner.estimate < 0) == (answer["params"]["mass"], True)
    assert (trials.score.isna() != trials.partial_score.isna()).all()
    assert (runs.stage != "verdict").sum() == trials.runs.sum() == study.runs_used
    tested = runs[runs.stage == "verdict"]
    assert list(tested.groupby("trial").score.mean()) == pytest.approx(
        [study.test.default, study.test.tuned]
    )
    row = tested.iloc[-1]
    assert arptune.solve(row.instance, study.config, seed=row.seed).route == row.route

    study.export("tuned.yaml")
    assert arptune.load_config("tuned.yaml") == study.config
    assert "Verdict: better" in Path(study.report()).read_text()
    assert study.summary in study._repr_html_()
    assert isinstance(study.plot(), Figure)


def test_an_unfinished_study_has_trials_and_no_winner(tmp_path):
    folder = restored("v1-interrupted", tmp_path)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    study = arptune.load_study("interrupted", folder)
    assert (study.verdict, study.trials.winner.any()) == (None, False)
    assert len(study.runs) == study.trials.runs.sum() > 0
    assert "has not finished" in study._repr_html_()
    for use in (lambda: study.config, study.plot, lambda: study.export("a.toml")):
        with pytest.raises(arptune.InputError, match="has not finished"):
            use()
    assert "Best so far (not yet tested)" in study.report("interim.html").html
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_arguments_override_a_config_or_a_preset():
    preset = arptune.load_config("umm-informed")
    plain = arptune.solve("synthetic:8_1", "umm", preset.budget, 3, "greedy", preset.params)
    assert arptune.solve("synthetic:8_1", "umm-informed", seed=3).improvements == plain.improvements
    changed = arptune.solve("synthetic:8_1", preset, 30, 3, "random", {"m_ini": 2})
    same = arptune.solve("synthetic:8_1", "umm", 30, 3, "random", preset.params | {"m_ini": 2})
    assert (changed.improvements, changed.evaluations) == (same.improvements, 30)

    Path("fine.toml").write_text('solver = "greedy"\ntolerance = 1e-8\nparams = {}')
    fine = arptune.solve(arptune.load_instance("synthetic:8_1", 1e-8), "greedy").objective
    assert arptune.solve("synthetic:8_1", "fine.toml").objective == fine
    assert arptune.solve("synthetic:8_1", "greedy").objective != fine


def test_a_route_is_a_table_a_picture_and_plain_data():
    flown = arptune.load_instance("synthetic:3_1").evaluate([2, 0, 1])
    assert list(asdict(flown)) == ["route", "objective", "legs"]
    for route in (pickle.loads(pickle.dumps(flown)), arptune.solve("synthetic:3_1", "greedy")):
        assert f"Objective {route.objective:.4f}" in route._repr_html_()
        assert f"{route.objective:.1f}" in route.plot().texts[0].get_text()


@pytest.mark.slow
def test_a_closure_from_study_to_export_to_comparison():
    few, many = sampling(1), sampling(20)
    train = {"source": "synthetic", "sizes": np.array([7]), "seeds": range(1, 4)}
    settings = TINY | {"name": None, "solver": many, "train": train, "max_runs": 20}
    study = arptune.tune(settings, progress=False)
    assert (study.name, set(study.runs.evaluations)) == ("search", {20})
    assert tomllib.loads(stored_study(".", "search").study_file)["train"]["seeds"] == [1, 2, 3]
    with pytest.raises(arptune.InputError, match="code of search has changed"):
        arptune.tune(settings | {"solver": few})

    study.export("tuned.toml")
    assert "does not hold its code" in " ".join(Path("tuned.toml").read_text().split("\n# "))
    with pytest.raises(arptune.InputError, match="pass the Solver object together with the config"):
        arptune.solve("synthetic:7_1", "tuned.toml")
    row = study.runs.iloc[-1]
    assert arptune.solve(row.instance, many, seed=row.seed, config="tuned.toml").route == row.route

    contenders = [{"solver": few}, {"solver": many, "config": study.config}]
    instances = [arptune.load_instance("synthetic:7_9")]
    contest = arptune.compare({"instances": instances, "budget": 20, "contenders": contenders})
    assert list(contest.table.against_first)[1] == "better"
    assert list(contest.runs.evaluations) == [1] * 30 + [20] * 30
    assert instances[0].evaluate(contest.runs.route[40]).objective == contest.runs.objective[40]
    assert "tuned search_2" in contest._repr_html_()


def test_an_object_from_a_module_keeps_its_importable_name():
    assert list(arptune.Objective(own_solvers.flat, NAMES).plan.space.solvers) == [
        "tests.own_solvers:flat"
    ]


def optimise(**options):
    optuna.create_study(**options).optimize(arptune.Objective("umm", NAMES), n_trials=1)


def holding(thing):
    return arptune.Solver(lambda budget, rng, x: thing, [arptune.Real("x", 0, 0, 1)])


MISUSES = {
    "2 directions": lambda: optimise(directions=["minimize", "minimize"]),
    "called with an Optuna trial": lambda: arptune.Objective("umm", NAMES)({"mass": 1}),
    "list of instances": lambda: arptune.Objective("umm", None),
    "space must be a dict": lambda: arptune.Objective("umm", NAMES, space=["mass"]),
    "Wrap the search function": lambda: arptune.Objective(print, NAMES),
    "7 is not a solver": lambda: arptune.solve(NAMES[0], 7),
    "Two configs": lambda: arptune.solve(NAMES[0], "umm-informed", config="umm-informed"),
    "Cannot read the config": lambda: arptune.solve(NAMES[0], "absent.toml"),
    "params must be a dict": lambda: arptune.solve(NAMES[0], "umm", params=[1]),
    "must take (budget, rng)": lambda: arptune.solve(NAMES[0], arptune.Solver(lambda budget: 0)),
    "must take (budget, rng, x, y)": lambda: arptune.tune(
        TINY | {"solver": arptune.Solver(lambda budget, rng, x: 0, own_solvers.flat.parameters)}
    ),
    "at_size failed": lambda: arptune.solve(NAMES[0], arptune.Solver(print, at_size=max)),
    "a list of Real": lambda: arptune.Solver(print, arptune.Real("x", 0, 0, 1)),
    "Unknown parameter 'k'": lambda: arptune.Solver(print, replaces={"k": []}),
    "must be numbers": lambda: arptune.Real("x", 0, "0", 1),
    "must be a pair": lambda: arptune.Real("x", 0, 0, 1, search=0.5),
    "must be a list": lambda: arptune.Choice("x", 1, 1),
    "not a dict must be a path": lambda: arptune.tune(own_solvers.flat),
    "dir must be a path": lambda: arptune.tune(TINY, dir=None),
    "client.scheduler.address": lambda: arptune.tune(TINY, scheduler=object()),
    "is not a solver. Wrap": lambda: arptune.tune(TINY | {"solver": print}),
    "cannot be a setting": lambda: arptune.tune(TINY | {"seed": range(10**12)}),
    "Did you mean 'budget'": lambda: arptune.tune(TINY | {"budgt": 3}),
    "upgrade arptune": lambda: arptune.tune(TINY | {"format_version": 2}),
    "cannot be sent to the workers": lambda: arptune.tune(TINY | {"solver": holding(LOCK)}),
    "a different tolerance": lambda: arptune.compare(
        {"instances": [arptune.load_instance(NAMES[0], 1e-6)]}
    ),
    "no contenders": lambda: arptune.compare({"instances": NAMES}),
    "the config is for the solver umm": lambda: arptune.compare(
        {"instances": NAMES, "contenders": [{"solver": "cego", "config": "umm-informed"}]}
    ),
    "no study here": lambda: arptune.load_study("absent"),
    "config must be a path": lambda: arptune.load_config(None),
}


@pytest.mark.parametrize("message", MISUSES)
def test_misuse_gets_a_message_and_leaves_nothing(message):
    with pytest.raises(arptune.InputError, match=re.escape(message)):
        MISUSES[message]()
    assert list(Path().iterdir()) == []


def test_a_study_leaves_the_users_garbage_collection_as_it_was():
    before = gc.get_threshold()
    with pytest.raises(arptune.InputError):
        arptune.tune(TINY, fresh=True, keep_trials=True)
    assert gc.get_threshold() == before
