"""Tests of solvers that no worker could import: from scripts, notebooks and files named by path."""

import json
import os
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from tests.support import (
    ROOT,
    TINY,
    arptune_cli,
    arptune_json,
    run_untracked,
    stored_study,
    substance,
    write_study,
)
from tests.support.notebooks import executed, run_cells
from tests.support.servers import dask_cluster

SOLVER = """
import functools
from dataclasses import dataclass

import numba
import numpy as np

import arptune
import beside

STEP = 1
KINDS = {"swap", "flip", "turn"}
TABLE = np.arange(4)

@dataclass
class Mover:
    reach: int = 2

    @property
    def step(self):
        return beside.STEP * STEP * self.reach

@functools.cache
def triangle(n):
    return n and n + triangle(n - 1)

@numba.njit
def wrapped(i, n):
    return i % n

def search(budget, rng, accept, heat):
    route, objective = budget.start(rng)
    while budget.remaining and "swap" in KINDS:
        i = int(rng.integers(budget.n))
        j, moved = (i + Mover().step + triangle(TABLE[1])) % budget.n, list(route)
        moved[i], moved[j] = moved[j], moved[i]
        value = budget.evaluate(moved)
        if value < objective + (accept in {"anneal", "melt"}) * heat * rng.exponential():
            route, objective = moved, value

unused = lambda: wrapped(1, 2)
mine = arptune.Solver(search, [
    arptune.Choice("accept", "better", ["better", "anneal"]),
    arptune.Real("heat", 1.0, 0.01, 10, log=True, when={"accept": ["anneal"]}),
])
"""
USE = """
settings = SETTINGS | {"solver": mine}
study = arptune.tune(settings, workers=2, scheduler=SCHEDULER)
study = arptune.load_study("tiny")
study.export("mine.toml")
run = arptune.solve("synthetic:9_7", study.config)
contenders = [{"solver": mine}, {"config": study.config}, {"solver": "random"}]
contest = arptune.compare(
    {"instances": ["synthetic:6_1"], "budget": 20, "repeats": 2, "contenders": contenders},
    scheduler=SCHEDULER,
)
assert list(contest.table.contender) == ["mine", "tuned mine", "random"]
"""
SETTINGS = TINY | {"max_runs": 40}


@pytest.fixture(autouse=True)
def module_beside():
    Path("beside.py").write_text("STEP = 1")


def use(scheduler=None, **changes):
    return USE.replace("SETTINGS", repr(SETTINGS | changes)).replace("SCHEDULER", repr(scheduler))


@pytest.mark.slow
def test_a_script_a_notebook_and_a_file_give_one_study_here_and_on_dask(tmp_path, monkeypatch):
    def trials(folder):
        study = stored_study(folder, "tiny")
        return [(t.config.params, [run.route for run in t.runs]) for t in study.trials]

    Path("script.py").write_text(SOLVER + use())  # with no __main__ guard
    subprocess.run([sys.executable, "script.py"], check=True)
    assert {trial.state for trial in stored_study(".", "tiny").trials} == {"complete"}

    for folder in ("notebook", "my files"):
        Path(folder).mkdir()
        Path(folder, "beside.py").write_text("STEP = 1")
    Path("my files/my-solver.py").write_text(SOLVER)
    with dask_cluster(tmp_path / "cluster") as (address, _, _), monkeypatch.context() as patch:
        write_study("by path", SETTINGS, solver="../my files/my-solver.py:mine")
        arptune_cli("tune", "study.toml", "--scheduler", address, cwd="by path")
        patch.chdir("notebook")
        run_cells(SOLVER, use(address))
    assert trials("notebook") == trials("by path") == trials(".")


@pytest.mark.slow
def test_after_a_restart_a_study_goes_on_and_an_edit_is_noticed():
    tune = f"study = arptune.tune({SETTINGS} | {{'solver': mine, 'max_runs': RUNS}})"
    shown = run_cells(SOLVER, tune.replace("RUNS", "20"))
    assert "study: 100%" in shown[0]["text/html"]
    before = stored_study(".", "tiny").trials
    refused = f"""
try:
    {tune.replace("RUNS", "60")}
except arptune.InputError as error:
    assert "code of mine has changed" in str(error)
else:
    raise AssertionError("the edit went unnoticed")
"""
    run_cells(
        "1 + 1", "# A comment\n" + SOLVER, "mine", tune.replace("RUNS", "40"), "STEP = 2", refused
    )
    after = stored_study(".", "tiny").trials
    assert (after[: len(before)], len(after) > len(before)) == (before, True)


CHECKSUMS = """
import json, sys
from arptune.user_code.checksums import code_checksums

found = []
for source in json.load(sys.stdin):
    exec(source)
    found.append(code_checksums({"__main__:mine": mine}))
print(json.dumps(found))
"""
EDITS = [
    ("value < objective", "value <= objective"),
    ("reach: int = 2", "reach: int = 3"),
    ("STEP * self.reach", "STEP + self.reach"),
    ("n + triangle", "n * triangle"),
    ("arange(4)", "arange(5)"),
    ('"turn"', '"spin"'),
    ('"melt"', '"boil"'),
    ("0.01, 10", "0.01, 20"),
    ("i % n", "i // n"),
]
NO_EDITS = [
    ("def search(", "\n\n# A comment\ndef search("),
    (
        "    route, objective = budget.start",
        '    "A docstring."\n    route, objective = budget.start',
    ),
    ("wrapped(1, 2)", "wrapped(1, 3)"),
]


def test_a_checksum_follows_all_that_a_solver_uses_and_nothing_else():
    source = SOLVER.replace("moved[i], moved[j] =", "moved[wrapped(i, budget.n)], moved[j] =")
    sources = [source, *(source.replace(*edit) for edit in NO_EDITS + EDITS)]
    assert len(set(sources)) == len(sources)

    def checksums(hash_seed):
        env, given = os.environ | {"PYTHONHASHSEED": hash_seed}, json.dumps(sources).encode()
        return json.loads(
            subprocess.check_output([sys.executable, "-c", CHECKSUMS], input=given, env=env)
        )

    first, *others = found = checksums("1")
    assert checksums("2") == found
    assert set(first) == {"__main__:mine", "beside"}
    assert [each == first for each in others] == [True] * len(NO_EDITS) + [False] * len(EDITS)


def test_two_files_of_one_name_are_two_solvers_and_an_edit_is_noticed():
    text = (
        "import arptune\n"
        "def search(budget, rng, x):\n    [budget.start(rng) for _ in range({})]\n"
        "solver = arptune.Solver(search, [arptune.Real('x', 0, 0, 1)])\n"
    )
    for tries, folder in enumerate("ab", start=1):
        Path(folder).mkdir()
        Path(folder, "random.py").write_text(text.format(tries))
    names = ["a/random.py:solver", "b/random.py:solver"]
    assert arptune_json("solve", "synthetic:4_1", "--solver", names[1])["evaluations"] == 2
    study = run_untracked(SETTINGS, solver=names)
    assert {(t.config.solver, t.runs[0].evaluations) for t in study.trials} == set(
        zip(names, (1, 2), strict=True)
    )
    assert substance(run_untracked(SETTINGS, solver=names)) == substance(study)
    Path("b/random.py").write_text(text.format(3))
    with pytest.raises(ValueError, match=r"code of b/random.py:solver has changed"):
        run_untracked(SETTINGS, solver=names)
    assert "absent.py" in arptune_cli("solvers", "absent.py:solver", status=2).stderr


@pytest.mark.slow
def test_the_example_notebook():
    notebook = nbformat.read(ROOT / "examples" / "own_solver.ipynb", as_version=4)
    shown = executed(notebook)
    pages = "".join(each.get("text/html", "") for each in shown)
    for words in ("<progress", "Verdict: better", "params_reach", "MRPD", "Δv out"):
        assert words in pages
    assert sum("image/png" in each for each in shown) == 2
    if pictures := os.environ.get("ARPTUNE_SCREENSHOTS"):
        nbformat.write(notebook, Path(pictures, "own_solver.ipynb"))
