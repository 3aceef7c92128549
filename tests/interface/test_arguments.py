"""Tests of `Config.arguments_at`, and of the exports that give a solver's arguments by size."""

import csv
import json
import pickle
import tomllib
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

import arptune
from arptune import InputError
from arptune.base.optional_work import warn_once
from arptune.user_code.solver_lookup import find_solver
from tests.support import FRESH, SWEEP, arptune_cli, mlflow_runs, restored, warnings_in

QUIET = {"workers": 1, "progress": False}
SMALL = FRESH | {"max_runs": 60, "test": {"max_runs": 20}, "ablation": False}


def received(config, n, solver=None):
    """The arguments with which a run really calls the search function."""
    seen = []

    def search(budget, rng, **arguments):
        seen.append(arguments)
        budget.start(rng)

    spy = replace(solver or find_solver(config.solver), search=search)
    arptune.solve(f"synthetic:{n}_1", spy, config=config)
    return seen[0]


def rows_of(file):
    rows = pd.read_csv(file).to_dict("records")
    return {row.pop("n"): (row.pop("tuned"), row) for row in rows}


@pytest.mark.slow
@pytest.mark.parametrize("solver", ["fat-rls", "fat-ea", "umm", "tests.own_solvers:sized"])
def test_a_csv_row_holds_what_the_search_function_gets(solver):
    study = arptune.tune(SMALL | {"solver": solver}, **QUIET)
    for trial in (None, 5):
        study.export("tuned.csv", trial=trial)
        study.export("tuned.toml", trial=trial)
        config, rows = arptune.load_config("tuned.toml"), rows_of("tuned.csv")
        assert list(rows) == [6, 8, 10, 15, 20, *([] if ":" in solver else [25, 30])]
        for n, (is_tuned, row) in rows.items():
            assert row == received(config, n) == config.arguments_at(n)
            assert is_tuned == (n in (6, 8))
            if ":" not in solver:
                theirs = arptune.solve(f"synthetic:{n}_1", config, seed=3)
                ours = arptune.solve(f"synthetic:{n}_1", solver, 20, 3, params=row)
                assert (ours.improvements, ours.route) == (theirs.improvements, theirs.route)


@pytest.fixture(scope="module")
def sweep(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sweep")
    return folder, arptune.tune(SWEEP | {"sweep": {"size": [6, 9]}}, dir=folder, **QUIET)


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["toml", "yaml"])
def test_an_export_starts_with_the_table_of_the_csv(sweep, suffix):
    for file in ("tuned.csv", f"tuned.{suffix}", "tuned.json"):
        arptune_cli("export", "swept", "-o", file, "--dir", sweep[0])
    table = list(csv.reader(Path("tuned.csv").read_text().splitlines()))
    assert table[0] == ["n", "d_ini", "beta", "k", "tuned"]
    assert [row[0] for row in table if row[-1] == "True"] == ["6", "9"]
    comment = Path(f"tuned.{suffix}").read_text().splitlines()[1 : len(table) + 1]
    assert [line.split() for line in comment] == [["#", *row] for row in table]
    at_size = json.loads(Path("tuned.json").read_text())["at_size"]
    assert at_size == {str(n): row for n, (_, row) in rows_of("tuned.csv").items()}


@pytest.mark.slow
def test_an_export_and_the_report_say_what_the_verdict_covers(sweep):
    said = arptune_cli("export", "swept", "-o", "tuned.toml", "--dir", sweep[0]).stdout
    text = Path("tuned.toml").read_text()
    comment = " ".join(line[2:] for line in text.splitlines() if line.startswith("# "))
    stored = tomllib.loads(text)["provenance"]["coverage"]
    for each in (said, comment, stored, sweep[1].report().html.partition("<details>")[0]):
        assert "The verdict covers only n = 6 and 9." in each
        assert "so tune the sizes that you will use." in each


@pytest.mark.slow
def test_a_single_studys_export_names_the_sizes_of_its_verdict():
    settings = SMALL | {
        "solver": "tests.own_solvers:sized",
        "test": {"sizes": [12], "max_runs": 20},
    }
    arptune.tune(settings, **QUIET)
    said = arptune_cli("export", "tiny", "-o", "tuned.csv").stdout
    assert "tuned on n = 6 and 8 and tested on n = 12. At other sizes they may be worse" in said
    assert rows_of("tuned.csv")[12][0] is False


@pytest.mark.slow
@pytest.mark.parametrize(("sizes", "count"), [([6, 7, 9], 0), ([5, 5], 1), ([10, 12, 5], 1)])
def test_one_warning_outside_the_tuned_sizes(sweep, caplog, sizes, count):
    warn_once.cache_clear()
    for n in sizes:
        arptune.solve(f"synthetic:{n}_1", sweep[1].config_for())
    assert caplog.text.count("was tuned for n = 6 and 9") == count


@pytest.mark.slow
def test_the_commands_give_that_warning_too(sweep):
    sweep[1].export("tuned.toml")
    contest = "--config", "tuned.toml", "--solver", "random", "--repeats", 2
    for words in (
        ("solve", "synthetic:12_1", "--config", "tuned.toml"),
        ("compare", *contest, "--instance", "synthetic:4_1", "--instance", "synthetic:12_2"),
    ):
        said = warnings_in(arptune_cli(*words).stderr)
        assert sum("outside that range" in line for line in said) == 1


def test_a_size_that_is_refused_names_the_cause():
    sized = arptune.Config("tests.own_solvers:sized", {"share": 0.5}, "random", 10)
    assert list(sized.arguments_at(20).items()) == [("tries", 10), ("order", "random")]
    with pytest.raises(InputError, match=r"failed for 21 asteroids .*no more than 20"):
        sized.arguments_at(21)
    with pytest.raises(InputError, match="edge-gp takes at most 60 asteroids, not 61"):
        arptune.load_config("edge-gp-informed").arguments_at(61)
    with pytest.raises(InputError, match="The size must be a whole number"):
        sized.arguments_at(0)


@pytest.mark.slow
def test_arguments_that_are_not_plain_values_give_an_error_and_no_file():
    study = arptune.tune(SMALL | {"solver": "edge-gp", "budget": 4, "max_runs": 8}, **QUIET)
    said = arptune_cli("export", "tiny", "-o", "tuned.csv", status=2).stderr
    assert "argument prior is of the type EdgePrior" in said
    assert not Path("tuned.csv").exists()
    study.export("tuned.toml")
    assert arptune.load_config("tuned.toml") == study.config
    assert all("noise=" in run.info.run_name for run in mlflow_runs(Path.cwd(), "tiny", "trial"))


@pytest.mark.slow
def test_a_solver_that_exists_only_in_memory_and_has_an_argument_called_n():
    def search(budget, rng, n, tuned):
        budget.evaluate_many([rng.permutation(budget.n) for _ in range(n)])

    def at_size(params, n):
        return {"n": round(params["share"] * n) + 1, "tuned": "yes"}

    solver = arptune.Solver(search, [arptune.Real("share", 0.5, 0, 1)], at_size=at_size)
    study = arptune.tune(SMALL | {"solver": solver}, **QUIET)
    wanted = received(study.config, 8, solver)
    assert study.config.arguments_at(8) == wanted
    assert pickle.loads(pickle.dumps(study.config)) == study.config
    for file in ("tuned.csv", "tuned.yaml"):
        study.export(file)
    assert rows_of("tuned.csv")[8] == (True, {"params_n": wanted["n"], "params_tuned": "yes"})


@pytest.mark.slow
def test_a_csv_replaces_only_a_csv_export_and_is_no_config(sweep):
    Path("mine.csv").write_text("n,objective\n10,346.7\n")
    with pytest.raises(InputError, match="is not a table of arguments"):
        sweep[1].export("mine.csv")
    assert Path("mine.csv").read_text() == "n,objective\n10,346.7\n"
    sweep[1].export("tuned.csv")
    sweep[1].export("tuned.csv")
    with pytest.raises(InputError, match="CSV export holds only the solver's arguments"):
        arptune.solve("synthetic:6_1", "tuned.csv")


@pytest.mark.slow
def test_a_run_in_mlflow_and_an_earlier_releases_sweep_export_as_csv(sweep, tmp_path):
    run = mlflow_runs(sweep[0], "swept", "trial")[3]
    arptune_cli("export", "--run", run.info.run_id, "-o", "run.csv", "--dir", sweep[0])
    (row,) = (row for is_tuned, row in rows_of("run.csv").values() if is_tuned)
    assert (str(row["d_ini"]), str(row["k"])) == (run.data.params["d_ini"], run.data.params["k"])

    folder = restored("2b9e5f8-sweep", tmp_path)
    arptune_cli("export", "finished", "-o", "old.csv", cwd=folder)
    theirs = tomllib.loads((folder / "config.toml").read_text())["at_size"]
    rows = rows_of(folder / "old.csv")
    assert {str(n): {"d_ini": r["d_ini"], "k": r["k"]} for n, (_, r) in rows.items()} == theirs
