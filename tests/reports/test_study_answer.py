"""Tests of the answer that opens a study's output: the verdict, and the values to use."""

from dataclasses import replace

import pytest

from arptune.execution.config import Config
from arptune.reports.study_summary import summary_blocks
from arptune.tuning.verdict import judge_winner
from arptune.tuning.verdict_text import next_step_text, without_advice_for_the_defaults
from tests.support.made_up import runs_scoring

TUNED = [["fat-rls", "6", "2", "3", "3"], ["fat-rls", "10", "4", "3", "5"]]
DEFAULTS = [["fat-rls", "6", "3", "1.2", "6"], ["fat-rls", "10", "5", "1.2", "10"]]


@pytest.fixture
def study(study_of):
    """A finished study of FAT-RLS, whose winner has been given known values."""
    instances = {"instances": ["synthetic:6_1", "synthetic:10_1"]}
    found = study_of(solver="fat-rls", train=instances, test={"instances": ["synthetic:6_2"]})
    params = found.defaults.params | {"d_ini_ratio": 0.4, "beta": 3.0, "k_ratio": 0.5}
    config = Config("fat-rls", params, found.defaults.init, found.defaults.budget)
    found.trials[-1] = replace(found.trials[-1], config=config)
    race = replace(found.outcome.race, winner=found.trials[-1].number)
    found.outcome = replace(found.outcome, race=race, findings=None)
    return found


def answer(study, differences, reword=str):
    """The first two blocks of the output, after a test that found those differences."""
    test = judge_winner(runs_scoring([[0]] * 6), runs_scoring([[each] for each in differences * 3]))
    sentence = reword(f"{test.sentence} {next_step_text(test, won=True, is_drawn=True)}")
    outcome = replace(study.outcome, test=replace(test, sentence=sentence))
    return summary_blocks(study, outcome)[:2]


def test_the_output_opens_with_the_verdict_and_the_values_that_it_advises(study):
    for differences, verdict, rows in [
        ([-2, -3], "better", TUNED),
        ([-1.2, 1], "inconclusive", TUNED),
        ([-1, 1.2], "inconclusive", DEFAULTS),
        ([2, 3], "worse", DEFAULTS),
        ([-0.01, 0.01], "equivalent", DEFAULTS),
    ]:
        banner, table = answer(study, differences)
        assert banner.lead == f"Verdict: {verdict}."
        assert (table.header, table.rows) == (["solver", "n", "d_ini", "beta", "k"], rows)
        assert ("export of this study still holds the tuned" in table.note) == (rows == DEFAULTS)


def test_values_that_could_not_be_compared_with_the_defaults_say_so(study):
    failed = replace(study.outcome.test, verdict="no-difference", sentence="Fix the solver.")
    failed = replace(failed, default=None, difference=None, interval=None, challenger=None)
    table = summary_blocks(study, replace(study.outcome, test=failed))[1]
    assert (table.rows, "not known whether" in table.note) == (TUNED, True)
    assert "not known whether" not in answer(study, [-2, -3])[1].note


def test_a_worse_verdict_without_advice(study):
    """A user's own Optuna study may rule the defaults out, but a study from a file cannot."""
    assert answer(study, [2, 3], without_advice_for_the_defaults)[1].rows == DEFAULTS
    study.study_file = ""
    assert answer(study, [2, 3], without_advice_for_the_defaults)[1].rows == TUNED
    assert answer(study, [2, 3])[1].rows == DEFAULTS
