"""The values of each parameter at which a study's trials only ever failed.

The model of the runs is smooth, and so would let a range reach far into such values.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

from arptune.solver_interface.parameters import Params
from arptune.stores.records import Effect


def failing_values(
    effects: Sequence[Effect], worked: Sequence[Params], failed: Sequence[Params]
) -> dict[str, list[Any]]:
    """For each parameter, the values of its effect that lie in a gap with only failed trials.

    A gap is a listed value that never worked, or the numbers between two neighbouring ones that
    did. Each failure is blamed on one gap, and the gap with the most failures comes first. So a
    parameter's range is not cut by failures that another parameter explains.
    """
    by_name = {effect.parameter: effect for effect in effects}
    working = {name: [each[name] for each in worked if name in each] for name in by_name}

    def gap_of(name: str, value: Any) -> Hashable | None:
        """A key for the gap in which a value lies, or None if a trial worked with it."""
        if value in working[name]:
            return None
        return repr(value) if by_name[name].listed else sum(each < value for each in working[name])

    failures_by_gap = defaultdict(set)
    for number, params in enumerate(failed):
        for name in by_name:
            if name in params and (gap := gap_of(name, params[name])) is not None:
                failures_by_gap[name, gap].add(number)

    found: dict[str, list[Any]] = {name: [] for name in by_name}
    unexplained = set().union(*failures_by_gap.values())
    while unexplained:
        name, gap = max(failures_by_gap, key=lambda key: len(failures_by_gap[key] & unexplained))
        unexplained -= failures_by_gap[name, gap]
        found[name] += [value for value in by_name[name].values if gap_of(name, value) == gap]
    return found
