"""Tests of `arptune solve` and `arptune evaluate`."""

from pathlib import Path

import arptune
from tests.support import arptune_json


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
