"""Tests of `arptune solvers`, and of solvers that are installed as entry points."""

import pytest

from tests.support import arptune_json


def test_solvers_lists_defaults_ranges_and_labels():
    solvers = arptune_json("solvers")["solvers"]
    assert {name for name in solvers if solvers[name]["grey_box"]} == {"beam", "greedy"}
    beta = solvers["fat-rls"]["parameters"][1]
    assert (beta["name"], beta["default"], beta["searched"]) == ("beta", 1.2, "1.0 to 10.0, log")


@pytest.mark.slow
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
