"""The sentences of a verdict. Their figures have no sign: each is so much better or worse."""

import math
from collections.abc import Iterable

import numpy as np

from arptune.base.errors import count_text, list_text
from arptune.base.limits import MAX_TASKS
from arptune.execution import paired_differences
from arptune.execution.intervals import LEAST_UNEQUAL, LEVEL, Interval, unequal_differences
from arptune.stores.records import HeldOutResult, VerdictWord
from arptune.tuning.held_out_length import MOST_PILOT_INSTANCES, PILOT_INSTANCES

NEXT_STEPS = {
    "better": "Use the tuned config.",
    "worse": "Use the defaults.",
    "equivalent": "Keep the defaults, or look for a gain in other parameters or another solver.",
}
MAY_REUSE_INSTANCES = (
    "The search never saw the named test instances, but an earlier test may have used them."
)
_TUNED_MEANWHILE = "Until then, the tuned config is the best guess, but do not report it as a gain."
_DEFAULTS_MEANWHILE = "Until then, use the defaults."
_DEFAULTS_UNTIL_FIXED = "Until then, the defaults are the safer choice."
# Stored verdicts end in these words too, so do not reword them without keeping the old ones here.
_ADVICE_FOR_THE_DEFAULTS = (
    NEXT_STEPS["worse"],
    NEXT_STEPS["equivalent"],
    _DEFAULTS_MEANWHILE,
    _DEFAULTS_UNTIL_FIXED,
)
_OR_DRAW = "or name none so that the test draws fresh ones"
_MOST_LISTED_SIZES = 8
_SAFETY_FACTOR = 1.25  # the next test's spread may be larger than this one's


def verdict_from_interval(interval: Interval | None) -> tuple[VerdictWord, str]:
    """The verdict that an interval gives, and the words that open its sentence."""
    if not interval:
        return "no-difference", "The test cannot tell whether tuning helped"
    if interval[1] < 0:
        return "better", "Tuning helped"
    if interval[0] > 0:
        return "worse", "Tuning made the solver worse"
    return "no-difference", "The test found no clear difference"


def difference_words(difference: float) -> str:
    """A signed difference without its sign, as in "0.82 points better"."""
    return f"{_size_text(difference)} points {_direction(difference)}"


def interval_words(interval: Interval) -> str:
    """An interval without signs, as in "95% interval: 0.63 to 1.02 points better"."""
    low, high = interval
    if _direction(low) != _direction(high):
        return f"95% interval: {difference_words(low)} to {_size_text(high)} worse"
    near, far = sorted(interval, key=abs)
    return f"95% interval: {_size_text(near)} to {difference_words(far)}"


def evidence_text(
    subject: str,
    target: str,
    mean: float,
    interval: Interval | None,
    instances: int,
    sizes: Iterable[int] = (),
) -> str:
    """A clause with the mean difference, the instances' number and sizes, and any interval."""
    finding = f"was {difference_words(mean)} than" if mean else "was level with"
    score = "" if target == "final" else f" in {target} score"
    words = (
        f"{subject} {finding} the defaults{score}, "
        f"on {count_text(instances, 'unseen instance')}{_sizes_text(sorted(set(sizes)))}"
    )
    return f"{words} ({interval_words(interval)})" if interval else words


def _sizes_text(sizes: list[int]) -> str:
    if len(sizes) > _MOST_LISTED_SIZES:
        return f" of {len(sizes)} sizes from n = {sizes[0]} to {sizes[-1]}"
    return f" with n = {list_text(sizes)}" if sizes else ""


def chance_text(interval: Interval) -> str:
    """A sentence on whether the difference that has this interval could be chance."""
    if interval[0] <= 0 <= interval[1]:
        return "The interval includes zero, so the difference could be chance."
    change = "gain" if interval[1] < 0 else "loss"
    return f"The interval does not include zero, so the {change} is unlikely to be chance."


def no_interval_text(differences: np.ndarray) -> str:
    """A sentence on why these differences, one for each instance, give no interval."""
    count, unequal_count = len(differences), len(unequal_differences(differences))
    if count < LEAST_UNEQUAL:
        return f"That is too few for an interval, which needs at least {LEAST_UNEQUAL} instances."
    if unequal_count:
        return (
            f"The two configs differed on only {unequal_count} of them. That is too few for an "
            f"interval, which needs at least {LEAST_UNEQUAL}."
        )
    per_mille = math.ceil(1000 * (1 - LEVEL ** (1 / count)))  # the exact binomial bound
    return (
        f"The two configs tied on every instance. They may still differ on up to {per_mille / 10}% "
        "of instances (a 95% bound). Ties cannot show by how much, so there is no interval."
    )


def possible_gain_text(subject: str, interval: Interval) -> str:
    """A sentence on the largest gain that an interval around zero leaves open."""
    return f"{subject} could be up to {_size_text(interval[0])} points better."


def _size_text(difference: float) -> str:
    """The size of a difference, with enough decimals that a small one does not read as zero."""
    size = abs(difference)
    decimals = 2 if size >= 0.005 or not size else min(-math.floor(math.log10(size)), 9)
    return f"{size:.{decimals}f}"


def _direction(difference: float) -> str:
    return "worse" if difference > 0 else "better"


def reword_for_own_study(advice: str) -> str:
    """Reword advice for a user's own Optuna study, which has no study file."""
    advice = advice.replace("raise max_runs, which gives", "run more trials, which give")
    advice = advice.replace("raise the study's limits", "run more trials")
    return advice.replace("[test]", "`test`").replace("tune again", "conclude again")


def without_advice_for_the_defaults(sentence: str) -> str:
    """A verdict's sentence, less any closing advice to use or to keep the defaults."""
    for advice in _ADVICE_FOR_THE_DEFAULTS:
        sentence = sentence.removesuffix(f" {advice}")
    return sentence


def advises_the_defaults(sentence: str) -> bool:
    """Whether a verdict's sentence closes with advice to use or to keep the defaults."""
    return sentence.endswith(_ADVICE_FOR_THE_DEFAULTS)


def next_step_text(test: HeldOutResult, won: bool, is_drawn: bool) -> str:
    """Advice on what to do after a test. `won` says whether the race replaced the defaults."""
    if test.conclusion in NEXT_STEPS:
        return NEXT_STEPS[test.conclusion]
    if test.default is None:
        return "Fix the solver, and tune again."
    if test.tuned is None:
        return f"Fix the solver, and tune again. {_DEFAULTS_UNTIL_FIXED}"
    if not (won or test.challenger):
        return "Keep the defaults, or raise the study's limits so that it finds a challenger."
    advice = _advice_for_deciding(test, is_drawn)
    if advice == NEXT_STEPS["equivalent"]:
        return advice
    return f"{advice} {meanwhile_text(won and (test.difference or 0) < 0)}"


def meanwhile_text(is_tuned_ahead: bool) -> str:
    """Advice on which values to use until a test decides."""
    return _TUNED_MEANWHILE if is_tuned_ahead else _DEFAULTS_MEANWHILE


def _advice_for_deciding(test: HeldOutResult, is_drawn: bool) -> str:
    """Advice on how to turn an inconclusive test of two configs into one that decides."""
    if test.timed_out and not (test.judged_interval and test.judged_interval[1] < 0):
        return "For a longer test, raise timeout in [test], and tune again."
    differences = paired_differences.by_instance(test.judged_runs, test.default_runs)
    if not (interval := test.judged_interval):
        return _advice_for_an_interval(differences, is_drawn)
    if interval[1] < 0:
        return "To decide, raise max_runs, which gives the search more evidence, and tune again."
    return _advice_for_the_precision(test, differences, is_drawn)


def _advice_for_an_interval(differences: np.ndarray, is_drawn: bool) -> str:
    """Advice on how to get a test with enough unequal differences for an interval."""
    count, unequal_count = len(differences), len(unequal_differences(differences))
    if count >= MOST_PILOT_INSTANCES and not unequal_count:
        return NEXT_STEPS["equivalent"]
    if not is_drawn:
        return f"To get an interval, name more instances in [test], {_OR_DRAW}, and tune again."
    instances = max(3 * LEAST_UNEQUAL * count / max(unequal_count, 1), PILOT_INSTANCES)
    runs = min(_round_up(2 * instances), MAX_TASKS)
    return f"For a longer test, set max_runs = {runs} in [test], and tune again."


def _advice_for_the_precision(test: HeldOutResult, differences: np.ndarray, is_drawn: bool) -> str:
    """Advice on how to get a test whose interval is as narrow as the study asked for."""
    assert test.judged_interval
    low, high = test.judged_interval
    factor = _SAFETY_FACTOR * ((high - low) / 2 / test.precision) ** 2
    runs = _round_up(factor * 2 * len(test.default_runs))
    cost = f"About {runs:,} test runs would narrow the interval to ±{test.precision:g} points"
    if runs > MAX_TASKS:
        return (
            f"{cost}, but a test may make at most {MAX_TASKS:,} runs. To accept a wider interval, "
            "raise precision in [test], and tune again."
        )
    if is_drawn:
        return f"{cost}: set max_runs = {runs} in [test], and tune again."
    instances = _round_up(factor * len(differences))
    return f"{cost}: name {instances:,} instances in [test], {_OR_DRAW}, and tune again."


def _round_up(count: float) -> int:
    """Round a count up to two significant digits."""
    unit = 10 ** max(len(str(math.ceil(count))) - 2, 0)
    return math.ceil(count / unit) * unit
