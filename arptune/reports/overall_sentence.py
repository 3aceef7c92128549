"""A comparison's overall conclusion, in a few sentences. Their figures have no sign."""

import itertools
import math

from arptune.base.errors import count_text, list_text
from arptune.base.limits import MAX_INSTANCES
from arptune.comparing.group_results import GroupResults
from arptune.comparing.sample_size import POWER
from arptune.execution.intervals import LEVEL, interval
from arptune.planning.comparison_plan import quoted
from arptune.tuning.verdict_text import chance_text, difference_words, interval_words

_MOST_NAMED_CONTENDERS = 4
_MOST_LISTED_SIZES = 8


def p_value_text(p_value: float, equals: str = "") -> str:
    """A p-value as in "0.012" or "< 0.001". `equals` goes before one that is not a bound."""
    if p_value < 0.001:
        return "< 0.001"
    return equals + (f"{p_value:.3f}" if p_value < 0.1 else f"{p_value:.2f}")


def overall_sentence(group: GroupResults) -> str:
    """The conclusion on which of a group's contenders is better, or why that cannot be said."""
    overall, first = group.overall, quoted(group.headings[0])
    if len(group.contenders) == 1:
        return f"There is nothing to compare, since {first} is the only contender."
    if len(overall.tested) == 1:
        return (
            f"Nothing is tested, since no other contender has the same start and budget as {first}."
        )
    finding = _finding_text(group)
    if len(overall.tested) < len(group.contenders):
        scope = f"This result covers only the contenders with the start and budget of {first}."
        return f"{scope} {finding}"
    return finding


def _finding_text(group: GroupResults) -> str:
    """The result of the overall tests, for a group with two or more tested contenders."""
    overall = group.overall
    if not any(overall.against_first(j).any() for j in overall.tested):
        return "All contenders have the same mean score on every instance."
    if overall.instances < overall.least_instances:
        return (
            "There are too few instances to tell which contender is better overall. The test "
            f"needs at least {overall.least_instances} instances, and this comparison has "
            f"{_instances_text(group)}.{_single_instance_tests_text(group)}"
        )
    if overall.is_too_small:
        return (
            "There are too few instances without a tie to tell which contender is better overall. "
            f"The test needs two contenders that differ on at least {overall.least_instances} "
            f"instances, but no two differ on more than {overall.most_differing_instances} of the "
            f"{_instances_text(group)}."
        )
    describe = _many_contenders_text if overall.has_rank_tests else _two_contenders_text
    return describe(group) + _instances_needed_text(group)


def _instances_text(group: GroupResults) -> str:
    """The number and the sizes of the instances, as in "40 instances of 10 and 20 asteroids"."""
    sizes = list(group.by_size)
    listed = list_text(sizes) if len(sizes) <= _MOST_LISTED_SIZES else f"{sizes[0]} to {sizes[-1]}"
    return f"{count_text(group.overall.instances, 'instance')} of {listed} asteroids"


def _single_instance_tests_text(group: GroupResults) -> str:
    """A sentence on each significant result of the tests on single instances.

    Each sentence has a space before it. Only the first few contenders are covered.
    """
    text, first = "", quoted(group.headings[0])
    for j in group.overall.tested[1:_MOST_NAMED_CONTENDERS]:
        for sign, word in ((-1, "better"), (1, "worse")):
            signs = zip(group.instances, group.signs[:, j], strict=True)
            if names := [name for name, own in signs if own == sign]:
                text += (
                    f" On {list_text(names)}, {quoted(group.headings[j])} is significantly {word} "
                    f"than {first}."
                )
    return text and f" Each instance was also tested separately.{text}"


def _top_ranked_undecided_pair(group: GroupResults) -> tuple[int, int, float] | None:
    """The two best-ranked contenders that cannot be distinguished, and the instances they need."""
    for one, other in itertools.combinations(group.overall.tested_ranks, 2):
        if needed := group.overall.instances_needed(one, other):
            return one, other, needed
    return None


def _instances_needed_text(group: GroupResults) -> str:
    """A sentence on how many instances would decide the best undecided pair.

    It has a space before it, and is empty if there is no such pair.
    """
    if not (pair := _top_ranked_undecided_pair(group)):
        return ""
    one, other, needed = pair
    difference = "the observed difference"
    if group.overall.has_rank_tests:
        difference += f" between {quoted(group.headings[one])} and {quoted(group.headings[other])}"
    count = f"about {needed:,}" if needed <= MAX_INSTANCES else f"more than {MAX_INSTANCES:,}"
    return (
        f" If {difference} is real, it would take {count} instances to have an {POWER:.0%} chance "
        "of a significant result."
    )


def instance_draw_size_needed(groups: list[GroupResults]) -> int | None:
    """The `draw` that would decide each group's best undecided pair.

    A pair that needs more instances than the limit is left out. It is None if no pair remains.
    """
    sizes = len(groups[0].by_size)
    draws = [
        math.ceil(min(pair[2], 1e9) / sizes)
        for pair in map(_top_ranked_undecided_pair, groups)
        if pair
    ]
    return max((draw for draw in draws if draw * sizes <= MAX_INSTANCES), default=None)


def short_verdicts_text(groups: list[GroupResults]) -> str:
    """What the overall tests found, in a few words for each group."""
    return "; ".join(
        f"{_short_verdict(each)} ({each.group})" if each.group else _short_verdict(each)
        for each in groups
    )


def _short_verdict(group: GroupResults) -> str:
    overall, headings = group.overall, group.headings
    if len(overall.tested) == 1:
        return "nothing to compare"
    if overall.instances < overall.least_instances:
        return "too few instances to tell"
    if overall.is_too_small:
        return "too few instances without a tie to tell"
    for j in overall.tested_ranks:
        if beaten := [headings[other] for other in overall.tested if overall.signs[j, other] < 0]:
            # This is the value of `verdict` in --json, so its words must not change.
            is_many = len(beaten) > _MOST_NAMED_CONTENDERS
            others = f"{len(beaten)} others" if is_many else list_text(beaten)
            return f"{headings[j]} is better than {others}"
    return "no significant difference"


def _mean_difference_text(group: GroupResults, one: int, other: int) -> str:
    """A clause on how one contender's mean score compares with the other's."""
    scores = group.overall.scores
    mean = float((scores[:, one] - scores[:, other]).mean())
    relation = f"is {difference_words(mean)} than" if mean else "has the same mean score as"
    return f"{quoted(group.headings[one])} {relation} {quoted(group.headings[other])}"


def _two_contenders_text(group: GroupResults) -> str:
    """The finding on two contenders, from the interval of their mean difference."""
    overall, (first, other) = group.overall, group.overall.tested
    finding = f"{_mean_difference_text(group, other, first)}, on {_instances_text(group)}"
    if not overall.signs[other, first]:
        finding = f"The comparison found no clear difference. {finding}"
    if not (bounds := interval(overall.against_first(other))):
        return f"{finding}."
    return f"{finding} ({interval_words(bounds)}). {chance_text(bounds)}"


def _many_contenders_text(group: GroupResults) -> str:
    """The finding on three or more contenders, from the rank tests."""
    overall, headings, instances = group.overall, group.headings, _instances_text(group)
    assert overall.friedman_p is not None
    tests = f"Friedman's test, p {p_value_text(overall.friedman_p, '= ')}"
    if overall.friedman_p < LEVEL:
        tests += f"; Wilcoxon's tests with Holm's correction, level {LEVEL}"
    if not overall.signs.any():
        return (
            f"On {instances}, no two contenders differ significantly ({tests}). The differences "
            "between them could be chance."
        )
    ranks = overall.tested_ranks
    leader, *others = ranks
    beaten = [headings[j] for j in others if overall.signs[leader, j] < 0]
    unbeaten = [headings[j] for j in others if overall.signs[leader, j] >= 0]
    if not unbeaten:
        finding = (
            "significantly better than each of the others, so its lead is unlikely to be chance"
        )
    elif not beaten:
        finding = "not significantly better than any other contender, so its lead could be chance"
    else:
        finding = (
            f"significantly better than {_labels_or_count(beaten)}, but its lead over "
            f"{_labels_or_count(unbeaten)} could be chance"
        )
    verb = "shares" if ranks[leader] == ranks[others[0]] else "has"
    return (
        f"On {instances}, {quoted(headings[leader])} {verb} the best mean rank. It is {finding} "
        f"({tests}). On average, {_mean_difference_text(group, leader, others[0])}, which ranks "
        "next."
    )


def _labels_or_count(labels: list[str]) -> str:
    if len(labels) > _MOST_NAMED_CONTENDERS:
        return f"{len(labels)} other contenders"
    return list_text(map(quoted, labels))
