"""Tests of `show`, `report` and `load_study` on a study that is running or was killed."""

import html
import itertools
import re
from pathlib import Path

import pytest

import arptune
from arptune.stores.database import Database
from tests.support import (
    ARPTUNE,
    FRESH,
    arptune_cli,
    arptune_json,
    restored,
    run_untracked,
    started,
    stored_study,
    substance,
    wait_until,
    write_study,
)
from tests.support.servers import postgres

# Each run spends one of the tokens that the test hands out, so the test sets the study's pace.
PACED = """
import time
from pathlib import Path

from arptune import Solver
from tests.own_solvers import graded

def search(budget, rng, x, y):
    while not Path("open").exists():
        if token := next(Path("tokens").iterdir(), None):
            token.unlink()
            break
        time.sleep(0.005)
    graded.search(budget, rng, x, y)

SOLVER = Solver(search, graded.parameters)
"""
STUDY = FRESH | {"name": "paced", "solver": "paced.py:SOLVER", "budget": 30, "max_runs": 250}
_numbers = itertools.count()


def allow(runs):
    for _ in range(runs):
        Path("tokens", str(next(_numbers))).touch()
    wait_until(lambda: not any(Path("tokens").iterdir()))


@pytest.fixture(autouse=True)
def paced(in_own_folder):
    Path("paced.py").write_text(PACED)
    Path("tokens").mkdir()


@pytest.fixture(params=["sqlite", "postgresql"])
def storage(request):
    if request.param == "sqlite":
        yield "sqlite:///optuna.db"
        return
    with postgres() as (uri, _):
        yield uri


@pytest.mark.slow
def test_a_hundred_readings_all_succeed_and_change_nothing(storage):
    path, results = write_study(".", STUDY, storage=storage), []
    with started([*ARPTUNE, "tune", path, "--workers", 1]) as tuning:
        allow(1)
        for number in range(100):
            allow(3)
            results.append(arptune.load_study("paced", storage=storage))
            if number % 10 == 5:
                assert "interim report" in results[-1].report().html
            if number % 25 == 20:
                shown = arptune_json("show", "paced", "--storage", path)
                assert (shown["state"], shown["verdict"]) == ("running", None)
                assert shown["leader"]["trial"] < shown["trials"]
                assert 0 <= shown["overall_progress"] < 1
                assert "interim" in arptune_cli("report", "paced", "--storage", path).stdout
        Path("open").touch()
        assert tuning.wait(300) == 0
    read = stored_study(".", "paced", storage)
    assert substance(read) == substance(run_untracked(STUDY, name="unread"))

    assert all(each.verdict is None and "Running: " in each.summary for each in results)
    last = results[-1]
    assert "stage is the test." in last.summary
    assert (last.leader.trial, last.leader.params) == (
        read.winner.number,
        read.winner.config.params,
    )
    assert 0 < last.overall_progress < 1
    finished = arptune.load_study("paced", storage=storage)
    assert (finished.leader, finished.overall_progress) == (None, 1)


@pytest.mark.slow
def test_after_a_kill_the_leader_is_near_the_optimum_and_marked_as_untested():
    with started([*ARPTUNE, "tune", write_study(".", STUDY), "--workers", 1]):
        allow(200)
    wait_until(lambda: not Database(Path(), None).is_running("paced"))
    study = arptune.load_study("paced")
    leader = study.leader
    assert (leader.params["x"], leader.params["y"]) == pytest.approx((0.7, 0.3), abs=0.25)
    assert leader.estimate < -2 * leader.estimate_error < 0
    assert study.trials.params_x[leader.trial] == leader.params["x"]
    assert study.params == {"x": 0.2, "y": 0.5}

    line = (
        rf"Best so far \(not yet tested\):(</strong>)? trial {leader.trial}, .* points better than"
    )
    shown = arptune_cli("show", "paced").stdout
    arptune_cli("report", "paced")
    for text in (shown, study.summary, study._repr_html_(), Path("reports/paced.html").read_text()):
        assert re.search(line, text)
        assert re.search(r"Stopped: .* \d+ trials .* \d+% done, .* the search\. To resume it", text)
        assert "left" not in text.partition("Stopped")[2].partition("resume")[0]
    assert "has not finished" in arptune_cli("export", "paced", status=2).stderr

    Path("open").touch()
    assert "have made" in arptune_cli("tune", "study.toml").stderr
    arptune_cli("report", "paced")
    assert "Best so far (not yet tested)" not in Path("reports/paced.html").read_text()


@pytest.mark.slow
def test_a_study_that_is_being_tested_again_is_running():
    Path("open").touch()
    first = arptune_json("tune", write_study(".", STUDY, max_runs=40))
    Path("open").unlink()
    path = write_study(".", STUDY, max_runs=40, test={"max_runs": 100})
    with started([*ARPTUNE, "tune", path, "--workers", 1]):
        allow(12)
        (listed,) = arptune_json("list")["studies"]
        assert (listed["state"], listed["verdict"]) == ("running", first["verdict"])
        assert "A new test is running" in arptune_cli("show", "paced").stdout
        assert "is still running" in arptune_cli("export", "paced", status=2).stderr
        with pytest.raises(arptune.InputError, match="being tested again"):
            arptune.load_study("paced").export("tuned.toml")
    wait_until(lambda: not Database(Path(), None).is_running("paced"))
    assert arptune.load_study("paced").summary == first["summary"]
    arptune_cli("export", "paced")


def test_a_study_with_no_trial_or_only_the_defaults():
    with started([*ARPTUNE, "tune", write_study(".", STUDY), "--workers", 1]):
        allow(1)
        study = arptune.load_study("paced")
        assert study.leader is None
        assert "No best trial yet" in study.report().html
        allow(3)
        leader = wait_until(lambda: arptune.load_study("paced").leader)
    assert (leader.trial, leader.estimate, leader.estimate_error) == (0, 0, 0)


def test_a_sweep_that_an_earlier_release_left_unfinished(tmp_path):
    folder = restored("2b9e5f8-interrupted-sweep", tmp_path)
    sweep = arptune.load_study("halfway", folder)
    assert [study.leader is None for study in sweep.studies] == [True, False]
    assert sweep.studies[1].overall_progress is None
    for text in (arptune_cli("show", "halfway", cwd=folder).stdout, sweep.report().html):
        assert "1 of the sweep's 2 cells have finished" in html.unescape(text)
        assert re.search(r"Best so far \(not yet tested\):.* d_ini=\d β=[\d.]+ k=\d", text)
