"""Rounding the real values that a search has chosen, so that users can read and type them.

It happens before the final race, so the config that is tested is the one that is exported.
"""

import math
from collections.abc import Iterable
from dataclasses import replace

from arptune.base.errors import InputError
from arptune.execution.config import Config
from arptune.planning.parameter_ranges import Range
from arptune.planning.study_plan import StudyPlan
from arptune.solver_interface.parameters import Params, default_of, plain_value
from arptune.solver_interface.values import parameter_named, search_arguments

_DIGITS, _MOST_DIGITS = 3, 15
# In a range as narrow as 100 to 101, three digits would leave only its two ends.
_LARGEST_MOVE = 1 / 40


def rounded_config(plan: StudyPlan, config: Config, given: Iterable[Config] = ()) -> Config:
    """The config with three significant digits in each real value that the search chose.

    A value keeps more digits where fewer would leave its range, move it by more than a fortieth of
    that range, or change a whole-number argument at a training size. The user's own values stay as
    they are: defaults, the ends and steps of ranges, and the values of the starts and of `given`.
    """
    if not plan.rounds_values:
        return config
    solver = plan.space.solvers[config.solver]
    users = [each.params for each in (*plan.starts, *given) if each.solver == config.solver]
    for name, span in plan.space.searched[config.solver].items():
        if name not in config.params or not isinstance(span, Range) or span.whole or span.step:
            continue
        default = default_of(parameter_named(solver, name))
        known = [span.low, span.high, default, *(params.get(name) for params in users)]
        value = config.params[name]
        # The model's coordinates give a value back with an error in its last digits.
        same = (each for each in known if each is not None and math.isclose(each, value))
        if (own := next(same, None)) is None:
            own = _round_value(plan, config, name, span)
        config = replace(config, params=config.params | {name: own})
    return config


def _round_value(plan: StudyPlan, config: Config, name: str, span: Range) -> float:
    """Round one of the config's values to the fewest digits that do no harm."""
    value, arguments = (
        config.params[name],
        _arguments_at_all_sizes(plan, config.solver, config.params),
    )
    whole = {(key, each) for key, each in arguments if not _has_decimals(each)}
    for digits in range(_DIGITS, _MOST_DIGITS + 1):
        short = float(f"{value:.{digits}g}")
        is_near = short in span and abs(short - value) <= _LARGEST_MOVE * (span.high - span.low)
        if is_near and whole <= _arguments_at_all_sizes(
            plan, config.solver, config.params | {name: short}
        ):
            return short
    return value


def _has_decimals(value: object) -> bool:
    return isinstance(value, float) and not value.is_integer()


def _arguments_at_all_sizes(
    plan: StudyPlan, solver: str, params: Params
) -> set[tuple[tuple[int, str], object]]:
    """The solver's arguments as ((size, name), value). It is empty if the solver refuses them."""
    try:
        by_size = {n: search_arguments(plan.space.solvers[solver], params, n) for n in plan.sizes}
    except InputError:
        return set()
    return {
        ((n, name), plain_value(value)) for n, own in by_size.items() for name, value in own.items()
    }
