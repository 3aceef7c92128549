import subprocess
import sys
from pathlib import Path

import pytest

import arptune
from tests.support import TINY, arptune_cli, arptune_json, write_study


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "arptune", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {
        line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()
    }
    assert "typer" in imported
    assert not imported & {"mlflow", "numba", "optuna", "scipy", "numpy", "sklearn", "matplotlib"}


def test_the_public_names_all_load():
    assert all(getattr(arptune, name) for name in arptune.__all__)


def test_solve_and_evaluate_agree_and_flags_override_a_config():
    Path("c.toml").write_text(
        'solver = "fat-rls"\nbudget = 50\ninit = "greedy"\n[params]\nk_ratio = 0.5'
    )
    run = arptune_json(
        "solve", "synthetic:8_1", "--config", "c.toml", "--budget", 30, "--param", "k=2"
    )
    same = arptune.solve("synthetic:8_1", "fat-rls", 30, 0, "greedy", {"k": 2})
    assert (run["route"], run["evaluations"], run["source"]) == (same.route, 30, "synthetic")
    flown = arptune_json("evaluate", "synthetic:8_1", "--route", run["route"])
    assert (flown["objective"], len(flown["legs"])) == (same.objective, 8)


def test_tunes_answer(finished):
    answer = finished[1]
    test = answer["test"]
    assert (
        test["interval"][0] < test["difference"] == pytest.approx(test["tuned"] - test["default"])
    )
    assert arptune.solve("synthetic:5_1", "umm", 20, params=answer["params"]).evaluations == 20


def test_solvers_lists_defaults_ranges_and_labels():
    solvers = arptune_json("solvers")["solvers"]
    assert {name for name in solvers if solvers[name]["grey_box"]} == {"beam", "greedy"}
    beta = solvers["fat-rls"]["parameters"][1]
    assert (beta["name"], beta["default"], beta["searched"]) == ("beta", 1.2, "1.0 to 10.0, log")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("evaluate synthetic:3_1 --route 0,1,x", "permutation"),
        ("solve synthetic:3_1", "either --solver or --config"),
        ("solve nowhere --solver umm", "Unknown instance"),
        ("solve synthetic:3_1 --solver umm --param mass=2", "from 0.01 to 1"),
        ("solve synthetic:3_1 --config nothing", "Unknown config file or preset"),
        ("tune absent.toml", "Cannot read the study file"),
        ("tune study.toml --dir study.toml", "Cannot write in the folder"),
        ("init", "exists already"),
        ("export tiny", "no study here"),
        ("export tiny -o config.txt", "must end in .toml"),
        ("export smal --dir FINISHED", "Did you mean 'small'"),
        ("export --run 0123abcd --dir FINISHED", "no run '0123abcd'"),
        ("ui", "no runs here"),
        ("compare --solver umm", "--instance"),
        ("compare --solver umm --solver umm --instance synthetic:3_1", "Two contenders"),
        ("data --add study.toml", "not the GTOC11 catalogue"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(finished, command, message):
    write_study(".", TINY)
    done = arptune_cli(*command.replace("FINISHED", str(finished[0])).split(), status=2)
    assert (done.stdout, len(done.stderr.splitlines())) == ("", 1)
    assert message in done.stderr


def test_an_entry_point_solver(tmp_path):
    site = tmp_path / "site" / "plugin-1.dist-info"
    site.mkdir(parents=True)
    (site / "METADATA").write_text("Metadata-Version: 2.1\nName: plugin\nVersion: 1\n")
    (site / "entry_points.txt").write_text("[arptune.solvers]\nplugged = plugin:solver\n")
    (site.parent / "plugin.py").write_text(
        "import arptune\n"
        "def search(budget, rng):\n    print('noise')\n    budget.start(rng)\n"
        "solver = arptune.Solver(search)\n"
    )
    env = {"PYTHONPATH": str(site.parent)}
    assert (
        arptune_json("solve", "synthetic:4_1", "--solver", "plugged", env=env)["evaluations"] == 1
    )
    compared = arptune_json(
        "compare", "--solver", "plugged", "--instance", "synthetic:4_1", env=env
    )
    assert compared["results"][0]["runs"] == 30


def test_a_terminal_that_knows_only_ascii():
    command = "evaluate", "synthetic:2_1", "--route", "0 1"
    assert "?v out" in arptune_cli(*command, env={"PYTHONIOENCODING": "ascii"}).stdout
