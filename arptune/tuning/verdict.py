"""The verdict, which tests the winner against the defaults on unseen instances.

The test never changes which config is the winner.
"""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from arptune.base.errors import ArptuneError, count_text
from arptune.execution import intervals, paired_differences
from arptune.execution.config import Config
from arptune.execution.instance_seed_pairs import Case, alternate_sizes, repeated_cases
from arptune.execution.task import Result, Run, mean_score, runs_and_first_failure
from arptune.planning.held_out_plan import DrawnTest, FixedTest
from arptune.planning.study_plan import StudyPlan
from arptune.stores.records import ChallengerTest, HeldOutResult
from arptune.tuning.held_out_length import run_to_precision
from arptune.tuning.stage_runner import StageRunner
from arptune.tuning.verdict_text import (
    MAY_REUSE_INSTANCES,
    chance_text,
    evidence_text,
    next_step_text,
    no_interval_text,
    possible_gain_text,
    reword_for_own_study,
    verdict_from_interval,
)

_UNRELIABLE_SHARE = 0.1
_DEFAULTS_STAY = (
    "The defaults stay, because no other config was convincingly better on the training instances."
)


def run_test(
    plan: StudyPlan,
    challenger: Config | None,
    won: bool,
    number: int,
    runs_used: int,
    stage_runner: StageRunner,
) -> HeldOutResult:
    """Test the best challenger against the defaults, whether or not it won the final race.

    A challenger that lost is tested to say what the defaults may miss. `number` says which of the
    study's tests this is, and `runs_used` counts the runs of the search and the final race.
    """
    configs, test = [plan.defaults, *filter(None, [challenger])], plan.test
    stage_runner.limit_time(plan.file.test.timeout)
    if isinstance(test, DrawnTest):
        most = test.most_instances(plan.limits.max_runs or runs_used)
        cases, results = _run_drawn_test(test, configs, number, most, stage_runner)
    else:
        cases, results = _run_fixed_test(plan, test, configs, stage_runner)
    cases = cases[: len(results[0])]
    verdict = replace(
        judge_results(results, won, plan.file.target),
        precision=plan.file.test.precision,
        number=number,
        design=plan.test_design(),
        interval_method="widened",
        instances=len({instance.name for instance, _ in cases}),
        tasks=len(cases),
        timed_out=stage_runner.timed_out,
    )
    which = f"This is test {number} of the study. " if number > 1 else ""
    if which and not isinstance(test, DrawnTest):
        which += f"{MAY_REUSE_INSTANCES} "
    if verdict.timed_out:
        which += f"The test ended early, at its timeout of {plan.file.test.timeout:g} s. "
    advice = next_step_text(verdict, won, is_drawn=isinstance(test, DrawnTest))
    advice = advice if plan.text else reword_for_own_study(advice)
    return replace(verdict, sentence=f"{which}{verdict.sentence} {advice}")


class _StopTest(Exception):
    """Ends a drawn test early, because a run failed, the time is up or there is no challenger."""


def _run_fixed_test(
    plan: StudyPlan, test: FixedTest, configs: list[Config], stage_runner: StageRunner
) -> tuple[list[Case], list[list[Result]]]:
    """Run every instance once, then every instance again, and so on.

    If the timeout cuts a later pass short, that pass is dropped, so all instances count equally.
    """
    instances = alternate_sizes(test.instances) if plan.file.test.timeout else test.instances
    cases = repeated_cases(instances, test.repeats, plan.file.seed, "test")
    results = stage_runner("verdict", configs, cases, unit=len(test.sizes))
    count = len(results[0])
    kept = count - count % len(instances) or count
    return cases, [own[:kept] for own in results]


def _run_drawn_test(
    test: DrawnTest, configs: list[Config], number: int, most: int, stage_runner: StageRunner
) -> tuple[list[Case], list[list[Result]]]:
    """Run until the interval is narrow enough. Return the cases, and each config's results."""
    cases: list[Case] = []
    results: list[list[Result]] = [[] for _ in configs]

    def differences_on(count: int) -> np.ndarray:
        if (done := len(cases)) and not stage_runner.has_time():
            raise _StopTest
        cases.extend(test.draws.cases(number - 1, range(done, count)))
        measured = stage_runner("verdict", configs, cases[done:], done, most, len(test.draws.kinds))
        for own, new in zip(results, measured, strict=True):
            own += new
        (default, default_failure), (other, other_failure) = (
            runs_and_first_failure(results[0]),
            runs_and_first_failure(results[-1]),
        )
        if default_failure or other_failure or len(configs) == 1 or stage_runner.timed_out:
            raise _StopTest
        return paired_differences.by_task(other, default)

    with suppress(_StopTest):
        run_to_precision(differences_on, test.precision, most, len(test.draws.kinds))
    return cases, results


def judge_results(results: list[list[Result]], won: bool, target: str = "final") -> HeldOutResult:
    """Judge a test's results, failures included. The verdict has no advice yet.

    `results` has the defaults' results, and then any challenger's.
    """
    (default, default_failure), (other, other_failure) = (
        runs_and_first_failure(results[0]),
        runs_and_first_failure(results[-1]),
    )
    if default_failure:
        _refuse_if_unreliable(results[-1] if won else results[0])
        tuned = other if won and not other_failure else []
        failure = _failure_text("the defaults", results[0])
        if other_failure and len(results) > 1:
            subject = "The tuned config" if won else "The best challenger"
            failure += f" {_failure_text(subject, results[-1])}"
        sentence = f"No comparison is possible: {failure} The first failure: {default_failure}."
        score = mean_score(tuned) if tuned else None
        return HeldOutResult(
            "no-difference", sentence, None, score, None, None, [], tuned, failure=failure
        )
    if won and other_failure:
        return _judge_failed_winner(default, results[-1])
    if won:
        return judge_winner(default, other, target)
    if other_failure:
        failure = _failure_text("the best challenger", results[-1])
        finding = f"In the test, {failure} The first failure: {other_failure}."
        return replace(_defaults_kept_result(default, finding), failure=failure)
    if len(results) == 1:
        return _defaults_kept_result(default, "There is no challenger to test.")
    return judge_when_defaults_stay(default, other, target)


def _failure_text(subject: str, results: list[Result]) -> str:
    failed = len(results) - len(runs_and_first_failure(results)[0])
    return f"{subject} failed {failed:,} of {count_text(len(results), 'test run')}."


def _judge_failed_winner(default: list[Run], tuned: list[Result]) -> HeldOutResult:
    """Judge a test in which the winner failed some runs and the defaults failed none.

    The winner is `worse` only if it failed too often for chance, by the exact sign test. A solver
    that fails now and then, whatever its values, would otherwise often be called worse.
    """
    runs, reason = runs_and_first_failure(tuned)
    failure = _failure_text("the tuned config", tuned)
    facts = f"the defaults finished every run, but {failure} The first failure: {reason}."
    verdict = HeldOutResult("worse", "", mean_score(default), None, None, None, default, [])
    if len(tuned) - len(runs) >= intervals.LEAST_UNEQUAL:
        return replace(verdict, sentence=f"Tuning made the solver worse: {facts}", failure=failure)
    sentence = f"No comparison is possible: {facts} So few failures could be chance."
    return replace(verdict, verdict="no-difference", sentence=sentence, failure=failure)


def _refuse_if_unreliable(answer_results: list[Result]) -> None:
    """Raise an error if the answer often failed in a test in which the defaults failed too.

    No verdict would be true of such a test.
    """
    runs, failure = runs_and_first_failure(answer_results)
    if (failed := len(answer_results) - len(runs)) >= _UNRELIABLE_SHARE * len(answer_results):
        raise ArptuneError(
            f"There is no verdict: the chosen config failed {failed} of its "
            f"{count_text(len(answer_results), 'test run')}, and the defaults failed too. The "
            f"first failure: {failure}. The trials are kept. Fix the solver, raise time_limit or "
            "change [test], and then run the same command again."
        )


def _compare_runs(
    default: list[Run], other: list[Run], subject: str, target: str
) -> tuple[float, intervals.Interval | None, str]:
    """The mean difference over the instances, its interval, and sentences that give both."""
    differences = paired_differences.by_instance(other, default)
    mean, interval = float(differences.mean()), intervals.interval(differences)
    sizes = (run.size for run in default)
    evidence = evidence_text(subject, target, mean, interval, len(differences), sizes)
    sureness = chance_text(interval) if interval else no_interval_text(differences)
    return mean, interval, f"{evidence}. {sureness}"


def judge_winner(default: list[Run], tuned: list[Run], target: str = "final") -> HeldOutResult:
    """The verdict on a winner that is not the defaults."""
    mean, interval, evidence = _compare_runs(default, tuned, "the tuned config", target)
    verdict, opening = verdict_from_interval(interval)
    sentence = f"{opening}: {evidence}"
    if interval and verdict == "no-difference":
        sentence += f" {possible_gain_text('The tuned config', interval)}"
    scores = mean_score(default), mean_score(tuned)
    return HeldOutResult(verdict, sentence, *scores, mean, interval, default, tuned)


def judge_when_defaults_stay(
    default: list[Run], challenger: list[Run], target: str = "final"
) -> HeldOutResult:
    """The verdict where the defaults stay, which says how much their challenger could gain."""
    mean, interval, finding = _compare_runs(default, challenger, "The best challenger", target)
    if interval and interval[1] < 0:
        finding += (
            " The challenger is therefore probably better. It still does not become the winner, "
            "because a test that chose the winner would overstate the winner's gain."
        )
    elif interval and interval[0] < 0:
        finding += f" {possible_gain_text('The challenger', interval)}"
    elif interval:
        finding += " The test rules out any gain from the challenger."
    test = ChallengerTest(mean_score(challenger), mean, interval, challenger)
    return _defaults_kept_result(default, finding, test)


def _defaults_kept_result(
    default: list[Run], finding: str, test: ChallengerTest | None = None
) -> HeldOutResult:
    """The result of a test after which the defaults stay.

    They are not compared with themselves, so there is no interval.
    """
    score, sentence = mean_score(default), f"{_DEFAULTS_STAY} {finding}"
    return HeldOutResult("no-difference", sentence, score, score, 0.0, None, default, default, test)
