"""Tests of which file a name such as `mine.py:solver` means.

Each solver here is known by its number of evaluations.
"""

import csv
import pickle
import subprocess
import sys
from pathlib import Path

import optuna
import pytest

import arptune
from arptune.api.dict_settings import DictSettings
from arptune.comparing.contender_runs import run_comparison
from arptune.execution.pool import open_pool
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan
from arptune.planning.config_file import config_as_document, config_text
from arptune.planning.file_parsing import validate_section
from arptune.stores.comparison_store import comparison_store
from arptune.user_code.solver_name import locate_name
from tests.support import TINY, arptune_cli, arptune_json, read_plan, run_untracked, write_study

NAME = "mine.py:solver"
SOLVER = """import arptune
{}
def search(budget, rng, x):
    for _ in range(COUNT):
        budget.start(rng)
solver = arptune.Solver(search, [arptune.Real("x", 0.5, 0, 1)])
"""
STUDY = TINY | {"solver": NAME, "max_runs": 20, "ablation": False}


@pytest.fixture(autouse=True)
def three_folders(monkeypatch):
    """The working folder's solver makes 1 evaluation, that in a/ makes 2, and that in b/ 3."""
    monkeypatch.setattr(sys, "path", list(sys.path))
    for count, folder in enumerate(".ab", start=1):
        write_config(folder)
        Path(folder, "mine.py").write_text(SOLVER.format(f"COUNT = {count}"))


def write_config(folder, solver=NAME, **keys):
    return write_study(folder, {"solver": solver, "params": {"x": 0.25}} | keys, "c.toml")


def count_of(config):
    return arptune.solve("synthetic:5_1", config).evaluations


def test_a_configs_solver_is_the_one_beside_it():
    assert arptune_json("solve", "synthetic:5_1", "--config", "a/c.toml")["evaluations"] == 2
    assert list(map(count_of, ["a/c.toml", "b/c.toml", "c.toml", NAME])) == [2, 3, 1, 1]


def test_a_loaded_config_keeps_its_solver_and_its_short_name(monkeypatch):
    configs = [arptune.load_config(path) for path in ("a/c.toml", write_config("no solver"))]
    monkeypatch.chdir("b")
    assert list(map(count_of, pickle.loads(pickle.dumps(configs)))) == [2, 1]
    assert {repr(each) for each in configs} == {repr(arptune.load_config("c.toml"))}
    Path("../a/mine.py").unlink()
    with pytest.raises(arptune.InputError, match=r"Cannot load the solver.*a/mine\.py"):
        count_of(configs[0])


def test_one_comparison_runs_three_files_of_one_name():
    contenders = [
        {"solver": NAME},
        {"config": "a/c.toml"},
        {"config": arptune.load_config("b/c.toml")},
        {"solver": arptune.load_config("a/c.toml").solver},
    ]
    settings = {"instances": ["synthetic:5_1"], "repeats": 1, "contenders": contenders}
    comparison = make_comparison_plan(
        validate_section(ComparisonFile, DictSettings(settings).data), "c", Path(), []
    )
    with open_pool(comparison.solvers, workers=1) as pool, comparison_store(Path()) as store:
        runs = run_comparison(comparison, store, pool, lambda share: None)
    assert [run.evaluations for (run,) in runs] == [1, 2, 3, 2]


def test_a_comparison_files_solver_is_beside_it_unless_it_comes_from_elsewhere():
    contenders = [{"solver": NAME}, {"solver": locate_name(NAME, Path()), "label": "of a flag"}]
    file = validate_section(
        ComparisonFile, {"instances": ["synthetic:5_1"], "contenders": contenders}
    )
    solvers = make_comparison_plan(file, "c", Path("a"), []).solvers
    assert {name: count_of(each) for name, each in solvers.items()} == {NAME: 2, f"../{NAME}": 1}


def test_an_enqueued_config_must_be_of_the_studys_solver_by_any_name():
    write_config("a/tuned", solver=f"../{NAME}")
    plan = read_plan(write_study("a", STUDY, enqueue=["tuned/c.toml"]))
    assert (plan.starts[1].solver, plan.starts[1].params) == (NAME, {"x": 0.25})
    with pytest.raises(arptune.InputError, match=r"for the solver in .*b/mine\.py"):
        read_plan(write_study("a", STUDY, enqueue=["../b/c.toml"]))


def test_a_studys_configs_keep_its_solver():
    study = run_untracked(STUDY, "a")
    assert [count_of(study.winner.config), count_of(study.defaults)] == [2, 2]


@pytest.mark.parametrize(
    ("folder", "written"), [("a", NAME), ("b", f"../a/{NAME}"), (".", f"a/{NAME}")]
)
def test_a_document_for_another_folder_names_the_way_back(folder, written):
    document = config_as_document(arptune.load_config("a/c.toml")) | {"provenance": {}}
    Path(folder, "out.json").write_text(config_text(document, "JSON", Path(folder)))
    config = arptune.load_config(Path(folder, "out.json"))
    assert (config.solver, count_of(config)) == (written, 2)


@pytest.mark.slow
def test_a_stored_study_exports_and_compares_its_own_solver(caplog):
    arptune.tune(write_study("a", STUDY), workers=1, progress=False)
    study = arptune.load_study("tiny")
    study.export("b/out.toml")
    Path("out.toml").write_text(arptune_cli("export", "tiny").stdout)
    caplog.clear()
    assert list(map(count_of, [study.config, "b/out.toml", "out.toml"])) == [2, 2, 2]
    assert not caplog.text
    write_study("b", {"instances": ["synthetic:5_1"], "repeats": 1}, "contest.toml")
    output = arptune_json("compare", "b/contest.toml", "--study", "tiny", "--solver", NAME)[
        "output"
    ]
    with Path(output, "runs.csv").open() as file:
        counts = {row["contender"]: row["evaluations"] for row in csv.DictReader(file)}
    assert (counts["tiny defaults"], counts[NAME]) == ("2", "1")


def test_an_export_that_is_moved_beside_another_solver_warns(caplog):
    provenance = {"code": read_plan(write_study("a", STUDY)).code}
    arptune.load_config(write_config("a", provenance=provenance))
    assert not caplog.text
    arptune.load_config(write_config("b", provenance=provenance))
    assert f"was tuned for other code: the code in {NAME}" in caplog.text


@pytest.mark.parametrize("solver", [NAME, "twin_solver:solver"])
def test_two_modules_of_one_name_are_refused_and_not_mixed_up(solver):
    for count, folder in enumerate("ab", start=2):
        Path(folder, "twin_helper.py").write_text(f"COUNT = {count}")
        for file in ("mine.py", "twin_solver.py"):
            Path(folder, file).write_text(SOLVER.format("from twin_helper import COUNT"))
        write_config(folder, solver)
    try:
        assert count_of("a/c.toml") == 2
        with pytest.raises(arptune.InputError, match="Two different modules are called twin_help"):
            count_of("b/c.toml")
    finally:
        del sys.modules["twin_helper"]
        sys.modules.pop("twin_solver", None)


IN_ANOTHER_PROCESS = """
import optuna, pickle, sys
print(pickle.load(sys.stdin.buffer)(optuna.trial.FixedTrial({"x": 0.5})))
"""


def test_an_objective_keeps_its_file_in_workers_and_in_a_pickle(monkeypatch):
    trial, instances = optuna.trial.FixedTrial({"x": 0.5}), ["synthetic:7_1", "synthetic:7_2"]
    alone, with_workers = (arptune.Objective(NAME, instances, workers=each) for each in (1, 2))
    monkeypatch.chdir("b")
    assert arptune.Objective(NAME, instances)(trial) != alone(trial)
    with with_workers:
        assert with_workers(trial) == alone(trial)
    command = [sys.executable, "-c", IN_ANOTHER_PROCESS]
    assert float(subprocess.check_output(command, input=pickle.dumps(alone))) == alone(trial)


def test_an_objectives_answer_keeps_its_solver_in_another_folder(monkeypatch):
    monkeypatch.chdir("a")
    objective, study = arptune.Objective(NAME, ["synthetic:5_1"], budget=5), optuna.create_study()
    study.optimize(objective, 2)
    monkeypatch.chdir("../b")
    answer = arptune.conclude(study, objective, test={"max_runs": 6})
    answer.export("out.toml")
    assert list(map(count_of, [answer.config, "out.toml"])) == [2, 2]
