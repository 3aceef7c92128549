"""Tests of the display of a study's progress."""

import math
import re

import pytest

from arptune.reports.unfinished_summary import time_left_text
from arptune.tuning.stage_costs import stage_costs_of
from tests.support import FRESH, SWEEP, arptune_cli, read_plan, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "max_runs": 200}


@pytest.mark.slow
@pytest.mark.parametrize(("settings", "job"), [(GRADED, "study"), (SWEEP, "sweep")])
def test_the_cost_comes_first_and_then_one_figure_rises_to_the_end(settings, job):
    path = write_study(".", settings)
    opening, bracket, rest = arptune_cli("tune", path).stderr.partition("\n[")
    first, lines = opening[opening.index("makes at most") :], (bracket + rest).splitlines()
    total, *stages = (int(each.replace(",", "")) for each in re.findall(r"\d[\d,]*", first)[-5:])
    named = re.findall(r"(?m)^ +[\d,]+ in the (.*?), which \w+", first)
    assert named[:3] == ["search", "final race", "test"]
    assert named[3:] in ([], ["ablation"])
    if job == "study":
        assert total == sum(stages)
    else:
        cell = stage_costs_of(read_plan(path).any_cell)
        assert f"{4 * cell.search:,} in the search" in first
    shares = [int(each) for each in re.findall(rf"(?m)^\[\d+ s\] {job}: (\d+)%", "\n".join(lines))]
    assert shares == sorted(shares)
    assert (shares[0], shares.count(100), shares[-1]) == (0, 1, 100)
    assert len(shares) == sum(line.startswith("[") for line in lines)
    assert "at most" not in arptune_cli("tune", path).stderr  # nothing is left to run
    again = arptune_cli("tune", write_study(".", settings, test={"max_runs": 20})).stderr
    runs = 20 if job == "study" else 80
    assert f"makes at most {runs} solver runs:\n  {runs} in the test, which" in again


@pytest.mark.parametrize(
    ("left", "text"),
    [
        ((2, 6), "a few seconds left"),
        ((19, 28), "about 19 to 28 s left"),
        ((100, 110), "about 105 s left"),
        ((100, 290), "about 100 s to 5 min left"),
        ((7200, math.pi * 3600), "about 2.0 to 3.1 h left"),
    ],
)
def test_the_time_left_in_words(left, text):
    assert time_left_text(left) == text
