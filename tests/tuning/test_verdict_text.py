"""Tests of a verdict's conclusions, and of the sentences and advice that state them."""

import pytest

from arptune.stores.records import conclusion_of
from arptune.tuning.verdict import judge_when_defaults_stay, judge_winner
from arptune.tuning.verdict_text import chance_text, evidence_text, next_step_text
from tests.support.made_up import runs_scoring


@pytest.mark.parametrize(
    ("verdict", "interval", "conclusion"),
    [
        ("better", (-9, -0.1), "better"),
        ("worse", None, "worse"),
        ("no-difference", (-0.3, 0.1), "equivalent"),
        ("no-difference", (-0.31, 0.1), "inconclusive"),
        ("no-difference", None, "inconclusive"),
        ("no-difference", (0.1, 3), "equivalent"),  # a challenger that is worse
        ("no-difference", (-0.3, -0.1), "inconclusive"),  # one that is better, and was not chosen
    ],
)
def test_conclusions(verdict, interval, conclusion):
    assert conclusion_of(verdict, interval, 0.2) == conclusion


def test_an_equivalent_test_states_its_bound_which_may_be_nearly_twice_the_precision():
    scores = [[-0.19 + sign * 0.137] for sign in (-1, 1) * 3]
    test = judge_winner(runs_scoring([[0]] * 6), runs_scoring(scores))
    assert (test.conclusion, test.precision) == ("equivalent", 0.2)
    assert test.sentence.endswith("could be up to 0.38 points better.")


@pytest.mark.parametrize(
    ("mean", "interval", "words"),
    [
        (
            -0.88,
            (-1.54, -0.22),
            "0.88 points better than the defaults, on 40 unseen instances "
            "(95% interval: 0.22 to 1.54 points better)",
        ),
        (
            0.88,
            (0.22, 1.54),
            "0.88 points worse than the defaults, on 40 unseen instances "
            "(95% interval: 0.22 to 1.54 points worse)",
        ),
        (0.1, (-0.2, 0.4), "(95% interval: 0.20 points better to 0.40 worse)"),
        (-0.1, (-0.2, -0.003), "(95% interval: 0.003 to 0.20 points better)"),
        (0.0, None, "it was level with the defaults, on 40 unseen instances"),
    ],
)
def test_a_sentence_has_no_signs(mean, interval, words):
    assert evidence_text("it", "final", mean, interval, 40).endswith(words)


@pytest.mark.parametrize(
    ("scores", "won", "advice"),
    [
        ([-2, -3, -2.5] * 2, True, "Use the tuned config."),
        ([2, 3, 2.5] * 2, True, "Use the defaults."),
        ([-0.01, 0.01] * 3, True, "Keep the defaults"),
        (
            [-1, 1] * 3,
            True,
            "About 760 test runs would narrow the interval to ±0.2 points: set max_runs = 760",
        ),
        ([-100, 100] * 3, True, "raise precision"),
        ([-2, -3] + [0] * 98, True, "set max_runs = 1800"),
        ([0] * 60, True, "set max_runs = 2200"),
        ([0] * 480, True, "Keep the defaults"),
        ([-2, -3, -2.5] * 2, False, "raise max_runs"),
        ([2, 3, 2.5] * 2, False, "Keep the defaults"),
    ],
)
def test_each_conclusion_says_what_to_do_next(scores, won, advice):
    runs = runs_scoring([[0]] * len(scores)), runs_scoring([[score] for score in scores])
    assert advice in next_step_text(
        (judge_winner if won else judge_when_defaults_stay)(*runs), won, is_drawn=True
    )


@pytest.mark.parametrize(
    ("won", "meanwhile"), [(True, "do not report it as a gain."), (False, "use the defaults.")]
)
def test_an_inconclusive_test_says_which_values_to_use_meanwhile(won, meanwhile):
    runs = runs_scoring([[0]] * 6), runs_scoring([[-1.2], [1]] * 3)
    test = (judge_winner if won else judge_when_defaults_stay)(*runs)
    assert test.conclusion == "inconclusive"
    assert next_step_text(test, won, is_drawn=True).endswith(meanwhile)


@pytest.mark.parametrize(
    ("interval", "words"),
    [
        ((-2, -1), "the gain is unlikely to be chance"),
        ((1, 2), "the loss is unlikely to be chance"),
        ((-1, 2), "could be chance"),
        ((-1, 0), "could be chance"),
    ],
)
def test_a_verdict_says_whether_it_could_be_chance(interval, words):
    assert words in chance_text(interval)


@pytest.mark.parametrize(
    ("target", "sizes", "words"),
    [
        ("final", [30, 25, 30], "the defaults, on 40 unseen instances with n = 25 and 30"),
        ("anytime", [20], "the defaults in anytime score, on 40 unseen instances with n = 20"),
        ("final", range(10, 31), "on 40 unseen instances of 21 sizes from n = 10 to 30"),
    ],
)
def test_a_verdict_names_the_sizes_that_were_tested(target, sizes, words):
    assert evidence_text("it", target, -1, None, 40, sizes).endswith(words)
