"""Step 3, the verdict: the winner against the defaults on unseen instances. It picks nothing."""

from arptune.runs.task import Config, Run, mean_score, split
from arptune.tuning import paired
from arptune.tuning.final_race import Measure
from arptune.tuning.instance_set import repeated
from arptune.tuning.plan import Plan
from arptune.tuning.records import Verdict


def run_test(plan: Plan, winner: Config, measure: Measure) -> Verdict:
    cases = repeated(plan.test, plan.file.test.repeats, plan.file.seed, "test")
    kept = winner == plan.defaults
    results = measure("verdict", [winner] if kept else [plan.defaults, winner], cases)
    (default, default_failure), (tuned, tuned_failure) = split(results[0]), split(results[-1])
    if not (default_failure or tuned_failure):
        return judge(default, tuned, kept)
    default, tuned = [] if default_failure else default, [] if tuned_failure else tuned
    scores = mean_score(default) if default else None, mean_score(tuned) if tuned else None
    if default:
        sentence = f"Tuning made it worse: the tuned config failed a test run. {tuned_failure}."
        return Verdict("worse", sentence, *scores, None, None, default, tuned)
    sentence = f"No comparison is possible: the defaults failed a test run. {default_failure}."
    return Verdict("no-difference", sentence, *scores, None, None, default, tuned)


def judge(default: list[Run], tuned: list[Run], kept: bool) -> Verdict:
    differences = paired.by_instance(tuned, default)
    mean, interval, count = (
        float(differences.mean()),
        paired.interval(differences),
        len(differences),
    )
    figures = mean_score(default), mean_score(tuned), mean, interval, default, tuned
    too_few = (
        f"{count} test instance{'s are' if count > 1 else ' is'} too few for an interval; "
        f"give {paired.LEAST_FOR_INTERVAL} or more."
    )
    if kept:
        sentence = (
            "Tuning made no difference: no challenger beat the defaults convincingly, so they stay."
        )
        return Verdict("no-difference", sentence if interval else f"{sentence} {too_few}", *figures)
    gap = f"{abs(mean):.2f} points {'better' if mean < 0 else 'worse'} than the defaults"
    if not interval:
        sentence = f"No difference can be claimed: the tuned config scored {gap}, but {too_few}"
        return Verdict("no-difference", sentence, *figures)
    evidence = (
        f"the tuned config scored {gap} on {count} unseen instances "
        f"(95% interval of the difference: {interval[0]:+.2f} to {interval[1]:+.2f})"
    )
    if interval[1] < 0:
        return Verdict("better", f"Tuning helped: {evidence}.", *figures)
    if interval[0] > 0:
        return Verdict("worse", f"Tuning made it worse: {evidence}. Use the defaults.", *figures)
    sentence = f"Tuning made no difference that the test can show: {evidence}."
    return Verdict("no-difference", sentence, *figures)
