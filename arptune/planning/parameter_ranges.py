"""What one searched parameter may be: a range of numbers, or one of some options."""

import math
import numbers
import sys
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from arptune.base.errors import InputError
from arptune.base.limits import MAX_TRIALS
from arptune.planning.file_parsing import Section, validate_section
from arptune.solver_interface.parameters import (
    Choice,
    Integer,
    Parameter,
    legal_values_text,
    plain_value,
    validate_value,
)

if TYPE_CHECKING:
    from optuna.distributions import BaseDistribution
    from optuna.trial import BaseTrial

_GRID_POINTS = 5
_LARGEST_EXACT = 2**53


class _Bounds(Section):
    """A range as a study file's [space] gives it, in which any key may be left out."""

    low: float | None = None
    high: float | None = None
    log: bool | None = None
    step: float | None = None


@dataclass(frozen=True)
class Range:
    """The searched values of a numeric parameter: all from `low` to `high`, or steps of them."""

    low: Any
    high: Any
    log: bool
    step: Any
    whole: bool
    """Whether the values are integers."""

    def suggest(self, trial: "BaseTrial", name: str, margin: float = 0) -> Any:
        """Ask an Optuna trial for a value in the range.

        With a margin, the sampler sees a wider range, and a value outside is moved to the nearer
        end.
        """
        if self.whole:
            return trial.suggest_int(name, self.low, self.high, log=self.log, step=self.step or 1)
        if self.log:
            factor = (self.high / self.low) ** margin
            value = trial.suggest_float(name, self.low / factor, self.high * factor, log=True)
        else:
            extra = 0 if self.step else (self.high - self.low) * margin
            value = trial.suggest_float(name, self.low - extra, self.high + extra, step=self.step)
        return min(max(value, self.low), self.high) if margin else value

    def distribution(self) -> "BaseDistribution":
        from optuna.distributions import FloatDistribution, IntDistribution

        if self.whole:
            return IntDistribution(self.low, self.high, self.log, self.step or 1)
        return FloatDistribution(self.low, self.high, self.log, self.step)

    def __contains__(self, value: Any) -> bool:
        if not isinstance(value, numbers.Real) or (self.whole and value % 1):
            return False
        steps = (value - self.low) / self.step if self.step else 0
        return self.low <= value <= self.high and abs(steps - round(steps)) < 1e-9

    def check_not_too_wide(self) -> None:
        """Refuse a range too wide for Optuna, which holds every number as a float."""
        widest = _LARGEST_EXACT if self.whole else sys.float_info.max / 4
        if max(abs(self.low), abs(self.high)) > widest:
            raise InputError(
                f"The range {self} is too wide to search. Set `low` and `high` in [space], or "
                "declare the parameter with search=(low, high)."
            )

    def grid_search_points(self) -> list[Any]:
        """The values that a grid search tries: every step, or else a few evenly spaced ones."""
        if self.step:
            count = min(int((self.high - self.low) / self.step + 1e-9), MAX_TRIALS) + 1
            points = np.minimum(self.low + self.step * np.arange(count), self.high)
        else:
            points = (np.geomspace if self.log else np.linspace)(self.low, self.high, _GRID_POINTS)
        return sorted({round(point) if self.whole else point for point in points.tolist()})

    def __str__(self) -> str:
        scale = ", log" if self.log else f", step {self.step!r}" if self.step else ""
        return f"{self.low!r} to {self.high!r}{scale}"


@dataclass(frozen=True)
class Options:
    """The searched values of a parameter, given as a list."""

    choices: tuple[Any, ...]

    def suggest(self, trial: "BaseTrial", name: str, margin: float = 0) -> Any:
        return trial.suggest_categorical(name, self.choices)

    def distribution(self) -> "BaseDistribution":
        from optuna.distributions import CategoricalDistribution

        return CategoricalDistribution(self.choices)

    def __contains__(self, value: Any) -> bool:
        return value in self.choices

    def grid_search_points(self) -> list[Any]:
        return list(self.choices)

    def __str__(self) -> str:
        return f"one of {', '.join(map(str, self.choices))}"


Dimension = Range | Options


def parse_dimension(parameter: Parameter, entry: Any) -> Dimension:
    """Parse a list or a table of [space]. An empty table means the solver's own range."""
    if isinstance(entry, dict) and set(entry) == {"choices"}:
        entry = entry["choices"]
    if isinstance(entry, list | tuple) and entry:
        return Options(tuple(dict.fromkeys(validate_value(parameter, value) for value in entry)))
    if isinstance(parameter, Choice) and entry == {}:
        return Options(tuple(map(plain_value, parameter.choices)))
    if isinstance(parameter, Choice) or not isinstance(entry, dict):
        raise InputError(
            f"Give a list of at least one value. Each value must be {legal_values_text(parameter)}."
        )
    bounds, whole = validate_section(_Bounds, entry), isinstance(parameter, Integer)
    own = parameter.search or (parameter.low, parameter.high)
    low = _check_range_end(parameter, own[0] if bounds.low is None else bounds.low)
    high = _check_range_end(parameter, own[1] if bounds.high is None else bounds.high)
    log, step = bounds.log, bounds.step
    if log is None:
        log = parameter.log and step is None
    if low > high:
        raise InputError(f"low ({low}) is above high ({high}). Swap them.")
    if log and (low <= 0 or step is not None):
        raise InputError(
            "A range on a log scale must have `low` above 0, and cannot have a `step`. Change the "
            "range, or set log = false."
        )
    if step is not None and (step <= 0 or (whole and step != int(step))):
        raise InputError(
            f"step must be above 0, and must be a whole number if the parameter is an integer; "
            f"it is {step}."
        )
    return Range(low, high, log, int(step) if step and whole else step, whole)


def dimension_for_fixed_value(parameter: Parameter, value: Any) -> Dimension:
    """A dimension that lets Optuna show this value for a parameter that is not searched."""
    if isinstance(parameter, Choice):
        return parse_dimension(parameter, {})
    return Range(value, value, parameter.log, None, isinstance(parameter, Integer))


def dimension_of(distribution: Any) -> Dimension:
    """The dimension that one of Optuna's distributions describes."""
    from optuna.distributions import CategoricalDistribution, IntDistribution

    if isinstance(distribution, CategoricalDistribution):
        return Options(tuple(distribution.choices))
    whole = isinstance(distribution, IntDistribution)
    step = None if whole and distribution.log else distribution.step
    return Range(distribution.low, distribution.high, distribution.log, step, whole)


def intersection(first: Dimension, second: Dimension) -> Dimension | None:
    """The values that both have, on the first one's scale. It is None if they have none."""
    if isinstance(first, Range) and isinstance(second, Range):
        low, high = max(first.low, second.low), min(first.high, second.high)
        if not {first.step, second.step} - {None, int(first.whole or second.whole)}:
            if whole := first.whole or second.whole:
                low, high = math.ceil(low), math.floor(high)
            return Range(low, high, first.log, None, whole) if low <= high else None
        stepped, other = (first, second) if first.step else (second, first)
        common = [value for value in stepped.grid_search_points() if value in other]
        if common and not (other.step or other.whole):
            return Range(common[0], common[-1], False, stepped.step, stepped.whole)
    else:
        listed, rest = (first, second) if isinstance(first, Options) else (second, first)
        common = [value for value in listed.grid_search_points() if value in rest]
    return Options(tuple(common)) if common else None


def _check_range_end(parameter: Parameter, value: float) -> Any:
    """Check one end of a range, and return it as a value of the parameter.

    An integer's own limit passes even if it is too large to search. It is refused later, and only
    if the parameter is searched.
    """
    is_own_limit = not isinstance(parameter, Choice) and value in (parameter.low, parameter.high)
    is_far_out = isinstance(parameter, Integer) and abs(value) > _LARGEST_EXACT
    return value if is_own_limit and is_far_out else validate_value(parameter, value)
