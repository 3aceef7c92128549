"""A verdict in words. Figures in a sentence have no sign: each is so much better or worse."""

import math

from arptune.base.errors import counted
from arptune.base.limits import MAX_TASKS
from arptune.runs.paired import LEAST_FOR_INTERVAL
from arptune.stores.records import Verdict, VerdictWord

NEXT_STEPS = {
    "better": "Use the tuned config.",
    "worse": "Use the defaults.",
    "equivalent": "Keep the defaults, or look for a gain in other parameters or another solver.",
}
_SAFETY = 1.25  # the next test's spread may be larger than this one's


def verdict_by(interval: tuple[float, float] | None) -> tuple[VerdictWord, str]:
    """The verdict, and the words that open its sentence."""
    if not interval:
        return "no-difference", "No difference can be claimed"
    if interval[1] < 0:
        return "better", "Tuning helped"
    if interval[0] > 0:
        return "worse", "Tuning made it worse"
    return "no-difference", "Tuning made no difference that the test can show"


def evidence_text(
    subject: str, target: str, mean: float, interval: tuple[float, float] | None, instances: int
) -> str:
    words = (
        f"{subject} was {abs(mean):.2f} points {_side(mean)} than the defaults in {target} score, "
        f"on {counted(instances, 'unseen instance')}"
    )
    if not interval:
        return words
    near, far = sorted(interval, key=abs)
    if _side(near) == _side(far):
        return f"{words} (95% interval: {abs(near):.2f} to {abs(far):.2f} points {_side(far)})"
    return (
        f"{words} (95% interval: {abs(interval[0]):.2f} points better to {interval[1]:.2f} worse)"
    )


def _side(difference: float) -> str:
    return "worse" if difference > 0 else "better"


def in_python_terms(advice: str) -> str:
    """For a user's own study, which has no file."""
    advice = advice.replace("raise max_runs, which gives", "run more trials, which give")
    advice = advice.replace("raise the study's limits", "run more trials")
    return advice.replace("[test]", "`test`").replace("tune again", "conclude again")


def next_step(test: Verdict, won: bool, is_drawn: bool) -> str:
    """What to do about it. `won` says whether the race replaced the defaults."""
    if test.conclusion in NEXT_STEPS:
        return NEXT_STEPS[test.conclusion]
    if test.default is None:
        return "Mend the solver, and tune again."
    if not (won or test.challenger):
        return "Keep the defaults, or raise the study's limits so that it finds a challenger."
    if not (interval := test.judged_interval):
        return f"To settle it, name {LEAST_FOR_INTERVAL} or more instances in [test]."
    if interval[1] < 0:
        return "To settle it, raise max_runs, which gives the search more evidence, and tune again."
    return _longer_test(test, (interval[1] - interval[0]) / 2, is_drawn)


def _longer_test(test: Verdict, margin: float, is_drawn: bool) -> str:
    factor = _SAFETY * (margin / test.precision) ** 2
    runs = _rounded_up(factor * 2 * len(test.default_runs))
    cost = f"About {runs:,} test runs would settle it to ±{test.precision:g} points"
    if runs > MAX_TASKS:
        return f"{cost}, which is over the limit: raise precision in [test], and tune again."
    if is_drawn:
        return f"{cost}: set max_runs = {runs} in [test], and tune again."
    instances = _rounded_up(factor * len({run.instance for run in test.default_runs}))
    return f"{cost}: name {instances:,} instances in [test], or let it draw them, and tune again."


def _rounded_up(count: float) -> int:
    """To two figures."""
    unit = 10 ** max(len(str(math.ceil(count))) - 2, 0)
    return math.ceil(count / unit) * unit
