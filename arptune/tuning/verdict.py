"""Step 3, the verdict: the winner against the defaults on unseen instances. It picks nothing."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from arptune.base.errors import ArptuneError, counted
from arptune.files.held_out import DrawnTest
from arptune.files.plan import Plan
from arptune.runs import paired
from arptune.runs.cases import repeated
from arptune.runs.config import Config
from arptune.runs.task import Result, Run, mean_score, split
from arptune.stores.records import ChallengerTest, Verdict
from arptune.tuning.measure import Measure
from arptune.tuning.precision import margin_to_precision
from arptune.tuning.wording import evidence_text, in_python_terms, next_step, verdict_by

_UNRELIABLE_SHARE = 0.1
_DEFAULTS_STAY = "The defaults stay: on the training instances nothing was convincingly better."


def run_test(
    plan: Plan, challenger: Config | None, won: bool, number: int, runs_used: int, measure: Measure
) -> Verdict:
    """The best challenger is tested whether or not it won, to say what the defaults may miss.

    `number` says which of the study's tests this is, and `runs_used` what choosing has cost.
    """
    configs, test, margin = [plan.defaults, *filter(None, [challenger])], plan.test, None
    if isinstance(test, DrawnTest):
        most = test.most_instances(plan.limits.max_runs or runs_used)
        results, margin = _run_to_precision(test, configs, number, most, measure)
    else:
        cases = repeated(test.instances, test.repeats, plan.file.seed, "test")
        results = measure("verdict", configs, cases)
    verdict = replace(
        _verdict_on(results, won, plan.file.target, margin),
        precision=plan.file.test.precision,
        number=number,
        design=plan.test_design(),
    )
    which = f"This is test {number} of the study. " if number > 1 else ""
    advice = next_step(verdict, won, is_drawn=isinstance(test, DrawnTest))
    advice = advice if plan.text else in_python_terms(advice)
    return replace(verdict, sentence=f"{which}{verdict.sentence} {advice}")


class _NothingToCompare(Exception):
    pass


def _run_to_precision(
    test: DrawnTest, configs: list[Config], number: int, most: int, measure: Measure
) -> tuple[list[list[Result]], float | None]:
    """Each config's results, and the interval's half-width. A failure ends the test."""
    results: list[list[Result]] = [[] for _ in configs]

    def differences_on(count: int) -> np.ndarray:
        if count > (done := len(results[0])):
            cases = test.draws.cases(number - 1, range(done, count))
            for own, new in zip(
                results, measure("verdict", configs, cases, done, most), strict=True
            ):
                own += new
        (default, default_failure), (other, other_failure) = split(results[0]), split(results[-1])
        if default_failure or other_failure or len(configs) == 1:
            raise _NothingToCompare
        return paired.by_task(other, default)

    with suppress(_NothingToCompare):
        kinds = len(test.draws.kinds)
        return results, margin_to_precision(differences_on, test.precision, most, kinds)
    return results, None


def _verdict_on(
    results: list[list[Result]], won: bool, target: str, margin: float | None
) -> Verdict:
    (default, default_failure), (other, other_failure) = split(results[0]), split(results[-1])
    if default_failure:
        _refuse_if_unreliable(results[-1] if won else results[0])
        tuned = other if won and not other_failure else []
        sentence = f"No comparison is possible: the defaults failed a test run. {default_failure}."
        score = mean_score(tuned) if tuned else None
        return Verdict("no-difference", sentence, None, score, None, None, [], tuned)
    if won and other_failure:
        sentence = f"Tuning made it worse: the tuned config failed a test run. {other_failure}."
        return Verdict("worse", sentence, mean_score(default), None, None, None, default, [])
    if won:
        return judge(default, other, target, margin)
    if other_failure:
        return _kept(default, f"The best challenger failed a test run. {other_failure}.")
    if len(results) == 1:
        return _kept(default, "There is no challenger to test.")
    return judge_challenger(default, other, target, margin)


def _refuse_if_unreliable(of_the_answer: list[Result]) -> None:
    """Where the defaults fail and so, often, does the answer, no verdict would be true."""
    runs, failure = split(of_the_answer)
    if (failed := len(of_the_answer) - len(runs)) >= _UNRELIABLE_SHARE * len(of_the_answer):
        raise ArptuneError(
            f"There is no verdict: the chosen config failed {failed} of its "
            f"{counted(len(of_the_answer), 'test run')}, and the defaults fail too. The first: "
            f"{failure}. The trials are kept. Mend the solver, raise time_limit or change [test], "
            "and run the same command."
        )


def _compared(
    default: list[Run], other: list[Run], subject: str, target: str, margin: float | None
) -> tuple[float, tuple[float, float] | None, str]:
    """The mean difference, its interval, and both in words. With no `margin` it is Student's."""
    differences = paired.by_instance(other, default)
    mean, count = float(differences.mean()), len(differences)
    interval = paired.interval(differences) if margin is None else (mean - margin, mean + margin)
    words = evidence_text(subject, target, mean, interval, count)
    if not interval:
        words += ", but that is too few for an interval"
    return mean, interval, words


def judge(
    default: list[Run], tuned: list[Run], target: str = "final", margin: float | None = None
) -> Verdict:
    mean, interval, evidence = _compared(default, tuned, "the tuned config", target, margin)
    verdict, opening = verdict_by(interval)
    sentence = f"{opening}: {evidence}."
    if interval and verdict == "no-difference":
        sentence += f" That leaves no gain beyond {abs(interval[0]):.2f} points."
    scores = mean_score(default), mean_score(tuned)
    return Verdict(verdict, sentence, *scores, mean, interval, default, tuned)


def judge_challenger(
    default: list[Run], challenger: list[Run], target: str = "final", margin: float | None = None
) -> Verdict:
    mean, interval, finding = _compared(default, challenger, "The best challenger", target, margin)
    if interval and interval[0] >= 0:
        finding += ", which rules out any gain from it"
    elif interval:
        finding += f", which rules out a gain from it of more than {-interval[0]:.2f} points"
    if interval and interval[1] < 0:
        finding += ". It may well be better, but the test picks nothing"
    test = ChallengerTest(mean_score(challenger), mean, interval, challenger)
    return _kept(default, f"{finding}.", test)


def _kept(default: list[Run], finding: str, test: ChallengerTest | None = None) -> Verdict:
    """The defaults are not compared with themselves, so there is no interval."""
    score, sentence = mean_score(default), f"{_DEFAULTS_STAY} {finding}"
    return Verdict("no-difference", sentence, score, score, 0.0, None, default, default, test)
