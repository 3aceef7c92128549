"""Step 3, the verdict: the winner against the defaults on unseen instances. It picks nothing."""

from arptune.files.plan import Plan
from arptune.runs import paired
from arptune.runs.cases import repeated
from arptune.runs.task import Config, Run, mean_score, split
from arptune.stores.records import ChallengerTest, Verdict
from arptune.tuning.measure import Measure

_DEFAULTS_STAY = "The defaults stay: on the training instances nothing was convincingly better."


def run_test(plan: Plan, challenger: Config | None, won: bool, measure: Measure) -> Verdict:
    """The best challenger is tested whether or not it won, to say what the defaults may miss."""
    cases = repeated(plan.test, plan.file.test.repeats, plan.file.seed, "test")
    results = measure("verdict", [plan.defaults, *filter(None, [challenger])], cases)
    (default, default_failure), (other, other_failure) = split(results[0]), split(results[-1])
    if default_failure:
        tuned = other if won and not other_failure else []
        sentence = f"No comparison is possible: the defaults failed a test run. {default_failure}."
        score = mean_score(tuned) if tuned else None
        return Verdict("no-difference", sentence, None, score, None, None, [], tuned)
    if won and other_failure:
        sentence = f"Tuning made it worse: the tuned config failed a test run. {other_failure}."
        return Verdict("worse", sentence, mean_score(default), None, None, None, default, [])
    if won:
        return judge(default, other)
    if other_failure:
        return _kept(default, f"The best challenger failed a test run. {other_failure}.")
    if challenger is None:
        return _kept(default, "There is no challenger to test.")
    return judge_challenger(default, other)


def _too_few(count: int) -> str:
    return (
        f"{count} test instance{'s are' if count > 1 else ' is'} too few for an interval; "
        f"give {paired.LEAST_FOR_INTERVAL} or more."
    )


def _gap(mean: float) -> str:
    return f"{abs(mean):.2f} points {'better' if mean < 0 else 'worse'} than the defaults"


def _evidence(mean: float, interval: tuple[float, float], count: int) -> str:
    return (
        f"{_gap(mean)} on {count} unseen instances "
        f"(95% interval of the difference: {interval[0]:+.2f} to {interval[1]:+.2f})"
    )


def judge(default: list[Run], tuned: list[Run]) -> Verdict:
    differences = paired.by_instance(tuned, default)
    mean, interval = float(differences.mean()), paired.interval(differences)
    figures = mean_score(default), mean_score(tuned), mean, interval, default, tuned
    if not interval:
        sentence = (
            f"No difference can be claimed: the tuned config scored {_gap(mean)}, "
            f"but {_too_few(len(differences))}"
        )
        return Verdict("no-difference", sentence, *figures)
    evidence = f"the tuned config scored {_evidence(mean, interval, len(differences))}"
    if interval[1] < 0:
        return Verdict("better", f"Tuning helped: {evidence}.", *figures)
    if interval[0] > 0:
        return Verdict("worse", f"Tuning made it worse: {evidence}. Use the defaults.", *figures)
    sentence = f"Tuning made no difference that the test can show: {evidence}."
    return Verdict("no-difference", sentence, *figures)


def judge_challenger(default: list[Run], challenger: list[Run]) -> Verdict:
    differences = paired.by_instance(challenger, default)
    mean, interval = float(differences.mean()), paired.interval(differences)
    test = ChallengerTest(mean_score(challenger), mean, interval, challenger)
    if not interval:
        too_few = _too_few(len(differences))
        return _kept(default, f"The best challenger scored {_gap(mean)}, but {too_few}", test)
    finding = f"The best challenger scored {_evidence(mean, interval, len(differences))}, "
    if interval[0] >= 0:
        finding += "which rules out any gain from it."
    else:
        finding += f"which rules out a gain from it of more than {-interval[0]:.2f} points."
    if interval[1] < 0:
        finding += (
            " It may well be better, but the test picks nothing: confirm it on new instances."
        )
    return _kept(default, finding, test)


def _kept(default: list[Run], finding: str, test: ChallengerTest | None = None) -> Verdict:
    """The defaults are not compared with themselves, so there is no interval."""
    score, sentence = mean_score(default), f"{_DEFAULTS_STAY} {finding}"
    return Verdict("no-difference", sentence, score, score, 0.0, None, default, default, test)
