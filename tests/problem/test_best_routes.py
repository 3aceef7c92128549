"""Tests of the best known routes, of the search that finds them, and of the gap to them."""

import itertools
import logging
from dataclasses import replace
from statistics import fmean

import pytest

import arptune
from arptune.problem import best_routes
from arptune.problem.instance_names import load_instance_data
from arptune.problem.pykep_check import certify
from arptune.problem.route import route_text
from benchmarks.best_known import INSTANCES
from benchmarks.common import published
from benchmarks.route_search import best_of_all, descend, wide_beam
from tests.support import arptune_cli, arptune_json


def test_it_needs_no_catalogue_and_takes_any_spelling(monkeypatch):
    monkeypatch.setenv("ARPTUNE_CATALOGUE", "absent")
    best = arptune.best_known("10_42")
    assert (best.route, best.proven) == ([8, 5, 0, 6, 9, 7, 4, 2, 1, 3], True)
    best.route.reverse()
    assert arptune.best_known(" GTOC11:arp_10_042").route[0] == 8
    assert [name for name in INSTANCES if arptune.best_known(name).proven] == INSTANCES[:5]
    for name in ("10_1", "synthetic:10_42", "rocks.csv:10_42", None):
        with pytest.raises(arptune.InputError, match="No best route is known"):
            arptune.best_known(name)


def test_each_route_has_its_objective_and_pykep_agrees(catalogue, pykep):
    routes = [(load_instance_data(name), arptune.best_known(name).route) for name in INSTANCES]
    for instance, route in routes:
        assert instance.evaluate(route).objective == pytest.approx(
            arptune.best_known(instance).objective, rel=1e-9
        )
    assert certify(routes) < 1e-8


def test_they_are_below_the_published_values(reference_data):
    rows = published("published_best.csv")
    assert [row["instance"] for row in rows] == INSTANCES
    for row in rows:
        best = arptune.best_known(row["instance"])
        instance = arptune.load_instance(best.instance, float(row["tolerance"]))
        excess = round(instance.evaluate(best.route).objective, 2) - float(row["objective"])
        assert excess <= 0 if best.proven else excess < 0

    paper, gains = [row for row in published("paper_tables.csv") if row["statistic"] != "mrpd"], {}
    for name in {row["instance"] for row in paper if not row["instance"].startswith("10_")}:
        lowest = min(float(row["value"]) for row in paper if row["instance"] == name)
        gains[name] = 100 * (1 - arptune.best_known(name).objective / lowest)
    assert min(gains.values()) > 0
    assert fmean(gains[name] for name in gains if not name.startswith("15_")) >= 12.5


def test_the_searches_against_every_route():
    instance = load_instance_data("synthetic:6_3")
    routes = list(map(list, itertools.permutations(range(6))))
    routes.sort(key=lambda route: instance.evaluate(route).objective)
    assert best_of_all(instance) == (routes[0], 720)
    assert wide_beam(instance, 20)[0].tolist() == routes[0]
    assert routes.index(descend(instance, routes[-1])) < 20


@pytest.mark.slow
def test_solve_and_evaluate_show_the_gap(catalogue):
    best = arptune.best_known("20_42")
    run = arptune.solve("20_42", "greedy")
    assert run.gap == pytest.approx(100 * (run.objective / best.objective - 1))
    assert run.gap > 10
    assert f"{run.gap:.3g}% more than the best known route of 20_42" in run._repr_html_()
    assert arptune.solve("20_1", "greedy").gap is None
    answer = arptune_json("solve", "20_42", "--solver", "greedy")
    assert (answer["best_known"], answer["gap"]) == (best.objective, run.gap)
    said = arptune_cli("evaluate", "10_42", "--route", "8 5 0 6 9 7 4 2 1 3").stdout
    assert "costs the same as the best known route of 10_42 (346.72, proven optimal)." in said


def test_under_another_tolerance_the_route_is_flown_again(catalogue):
    best = arptune.best_known("10_42")
    flown = arptune.load_instance("10_42", tolerance=1e-8).evaluate(best.route)
    assert flown.objective < best.objective - 1e-6
    assert flown.gap == 0
    assert "proven" not in flown._repr_html_()


@pytest.mark.slow
def test_a_better_route_is_announced(catalogue, monkeypatch, caplog):
    poor = replace(arptune.best_known("15_42"), objective=1000.0)
    monkeypatch.setattr(best_routes, "_entries", lambda: {"15_42": vars(poor)})
    with caplog.at_level(logging.WARNING):
        run = arptune.solve("15_42", "greedy")
    assert run.gap < 0
    assert "cheaper than the best known route of 15_42" in caplog.text
    assert route_text(run.route) in caplog.text

    contenders = [{"solver": "random"}, {"solver": "greedy"}]
    settings = {"instances": ["5_1", "15_42"], "budget": 5, "repeats": 1, "contenders": contenders}
    contest = arptune.compare(settings, progress=False)
    assert list(contest.table.gap.isna()) == [True, True, False, False]
    assert contest.table.gap[3] == pytest.approx(run.gap)
    page = (contest.output / "report.html").read_text()
    assert f"“greedy (grey-box)” reached the objective {run.objective:.2f}" in page
    assert page.count("cheaper than the best known route") == 1
    assert (
        f"| 15_42 | 1000.0 | {contest.table.gap[2]:.2f} |"
        in (contest.output / "tables.md").read_text()
    )
