"""A comparison's overall conclusion, in a sentence or two."""

import itertools
import math

from arptune.base.errors import count_text, list_text
from arptune.base.limits import MAX_INSTANCES
from arptune.comparing.group_results import GroupResults
from arptune.comparing.sample_size import POWER
from arptune.execution.intervals import LEVEL, interval
from arptune.reports.tables import interval_text

_MOST_NAMED_CONTENDERS = 4


def p_value_text(p_value: float, equals: str = "") -> str:
    """A p-value as in "0.012" or "< 0.001". `equals` goes before one that is not a bound."""
    if p_value < 0.001:
        return "< 0.001"
    return equals + (f"{p_value:.3f}" if p_value < 0.1 else f"{p_value:.2f}")


def overall_sentence(group: GroupResults) -> str:
    """The conclusion on which of a group's contenders is better, or why that cannot be said."""
    overall, first = group.overall, group.headings[0]
    if len(group.contenders) == 1:
        return f"There is nothing to compare, since {first} is the only contender."
    if len(overall.tested) == 1:
        return f"Nothing is tested, since no other contender runs in the setting of {first}."
    among = "" if len(overall.tested) == len(group.contenders) else " in the first one's setting"
    instances = count_text(overall.instances, "instance")
    if not any(overall.against_first(j).any() for j in overall.tested):
        return f"All contenders{among} have the same mean score on every instance."
    if overall.instances < overall.least_instances:
        return (
            f"There are too few instances to tell which contender is better overall: that takes "
            f"{overall.least_instances} or more, and this comparison has {overall.instances}."
        )
    if overall.is_too_small:
        return (
            "There are too few instances without a tie to tell which contender is better overall: "
            f"two must differ on {overall.least_instances} or more, and none differ on more than "
            f"{overall.most_differing_instances} of the {instances}."
        )
    finding = (
        _many_contenders_clause(group, among)
        if overall.has_rank_tests
        else _two_contenders_clause(group)
    )
    return f"On {instances}, {finding}.{_instances_needed_text(group)}"


def _top_ranked_undecided_pair(group: GroupResults) -> tuple[int, int, float] | None:
    """The two best-ranked contenders that cannot be told apart, and the instances they need."""
    for one, other in itertools.combinations(group.overall.tested_ranks, 2):
        if needed := group.overall.instances_needed(one, other):
            return one, other, needed
    return None


def _instances_needed_text(group: GroupResults) -> str:
    """A sentence on how many instances would settle the best undecided pair.

    It has a space before it, and is empty if there is no such pair.
    """
    if not (pair := _top_ranked_undecided_pair(group)):
        return ""
    one, other, needed = pair
    difference = "of that size"
    if group.overall.has_rank_tests:
        difference = f"like the one between {group.headings[one]} and {group.headings[other]}"
    count = f"about {needed:,}" if needed <= MAX_INSTANCES else f"more than {MAX_INSTANCES:,}"
    return (
        f" If a difference {difference} is real, it would take {count} instances to have an "
        f"{POWER:.0%} chance of showing it."
    )


def instance_draw_size_needed(groups: list[GroupResults]) -> int | None:
    """The `draw` that would settle each group's best undecided pair.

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
            return f"{headings[j]} is better than {_labels_or_count(beaten, 'and')}"
    return "no significant difference"


def _two_contenders_clause(group: GroupResults) -> str:
    """The finding on two contenders, from the interval of their mean difference."""
    overall, (first, other) = group.overall, group.overall.tested
    differences = overall.against_first(other)
    words = {-1: "is better than", 1: "is worse than", 0: "cannot be told from"}
    return (
        f"{group.headings[other]} {words[overall.signs[other, first]]} {group.headings[first]}: "
        f"the difference is {differences.mean():+.2f} points "
        f"(95% interval {interval_text(interval(differences))})"
    )


def _many_contenders_clause(group: GroupResults, among: str) -> str:
    """The finding on three or more contenders, from the rank tests."""
    overall, headings = group.overall, group.headings
    assert overall.friedman_p is not None
    tests = f"Friedman's test, p {p_value_text(overall.friedman_p, '= ')}"
    if overall.friedman_p < LEVEL:
        tests += f"; Wilcoxon's tests with Holm's correction, level {LEVEL}"
    if not overall.signs.any():
        return f"no two contenders{among} differ significantly ({tests})"
    ranks = overall.tested_ranks
    leader, *others = ranks
    beaten = [headings[j] for j in others if overall.signs[leader, j] < 0]
    unbeaten = [headings[j] for j in others if overall.signs[leader, j] >= 0]
    if not unbeaten:
        finding = "and is significantly better than each of the others"
    elif not beaten:
        finding = "but is not significantly better than any other"
    else:
        finding = f"and is significantly better than {_labels_or_count(beaten, 'and')}"
        finding += f", but not than {_labels_or_count(unbeaten, 'or')}"
    verb = "shares" if ranks[leader] == ranks[others[0]] else "has"
    return f"{headings[leader]} {verb} the best mean rank{among} {finding} ({tests})"


def _labels_or_count(labels: list[str], conjunction: str) -> str:
    if len(labels) > _MOST_NAMED_CONTENDERS:
        return f"{len(labels)} others"
    return list_text(labels, conjunction)
