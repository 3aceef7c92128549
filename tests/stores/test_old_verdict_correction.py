"""Tests that a verdict of an earlier release keeps its interval only if its runs support it."""

from dataclasses import replace
from pathlib import Path

import pytest

import arptune
from arptune.stores.old_verdict_correction import withdraw_unsupported_verdict
from arptune.stores.records import ChallengerTest, HeldOutResult
from tests.support import TINY, arptune_json, mlflow_client, mlflow_runs, restored
from tests.support.made_up import runs_scoring


def stored(differences, verdict, interval):
    default, tuned = (runs_scoring([[f * each] for each in differences]) for f in (0, 1))
    return HeldOutResult(verdict, "As stored.", 0, -1, -1, interval, default, tuned)


@pytest.mark.parametrize(
    ("differences", "verdict", "interval", "stands"),
    [
        ([0] * 10, "no-difference", (0, 0), False),
        ([-1, -1.1, -0.9], "better", (-1.2, -0.8), False),
        ([-2.1, 0.1] * 4, "better", (-1.98, -0.02), False),
        ([-1.2, -0.8] * 4, "better", (-1.2, -0.8), True),
        ([1.2, 0.8] * 4, "worse", (0.8, 1.2), True),
        ([-3.05, 1.05] * 10, "better", (-1.98, -0.02), True),  # enough for Student's interval
    ],
)
def test_a_stored_conclusion_stands_if_the_runs_support_it(differences, verdict, interval, stands):
    test = stored(differences, verdict, interval)
    found = withdraw_unsupported_verdict(test, kept_defaults=False)
    assert (found == test) == stands
    assert (found.interval is None) == (found.conclusion == "inconclusive") == (not stands)
    assert (found.difference, found.tuned_runs) == (test.difference, test.tuned_runs)


def test_a_challenger_that_only_tied_is_not_equivalent():
    test = stored([0] * 10, "no-difference", None)
    test = replace(test, challenger=ChallengerTest(0, 0, (0, 0), test.tuned_runs))
    assert test.conclusion == "equivalent"
    assert withdraw_unsupported_verdict(test, kept_defaults=True).conclusion == "inconclusive"


@pytest.mark.slow
def test_the_next_tune_corrects_a_withdrawn_conclusion_in_mlflow():
    arptune.tune(TINY, workers=1, progress=False)
    (run,) = mlflow_runs(Path.cwd(), "tiny", "study")
    mlflow_client(Path.cwd()).set_tag(run.info.run_id, "arptune.conclusion", "equivalent")
    arptune.tune(TINY, workers=1, progress=False)
    (run,) = mlflow_runs(Path.cwd(), "tiny", "study")
    assert run.data.tags["arptune.conclusion"] == "inconclusive"


@pytest.mark.slow
def test_list_and_the_report_agree_on_a_withdrawn_interval(tmp_path):
    folder = restored("v1-model", tmp_path)
    (listed,) = arptune_json("list", cwd=folder)["studies"]
    study = arptune.load_study(listed["name"], folder)
    assert (listed["conclusion"], study.conclusion) == ("inconclusive", "inconclusive")
    assert (study.test.interval, round(study.test.difference, 2)) == (None, -5.75)
    assert "The test was too short for an interval." in study.report().html
