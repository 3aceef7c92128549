"""Parameter declarations: the one source of validation, search space, help text and export."""

import math
import numbers
import re
from collections.abc import Collection, Mapping, Sequence, Sized
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np

from arptune.base.errors import InputError, brief_repr, quotes_hint

Params = dict[str, Any]
"""Values by the name of their parameter or argument."""
Condition = Mapping[str, Sequence[Any]]
"""A parameter's `when`: its parents' names, each with the values at which it is active."""
_LONGEST_TEXT = 6_000  # MLflow cuts a param there
SWITCH_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True)
class _Number:
    """The fields and checks that `Real` and `Integer` share."""

    name: str
    default: float | None
    low: float
    high: float
    _: KW_ONLY
    log: bool = False
    help: str = ""
    search: tuple[float, float] | None = None
    tuned: bool = True
    when: Condition | None = field(default=None, hash=False)

    def __post_init__(self) -> None:
        if not all(isinstance(end, numbers.Real) for end in (self.low, self.high)):
            raise InputError(f"`low` and `high` of the parameter {self.name} must be numbers.")
        if self.search and not (isinstance(self.search, Sized) and len(self.search) == 2):
            raise InputError(f"`search` of the parameter {self.name} must be a pair: (low, high).")
        if not self.low <= self.high or (self.log and self.low <= 0):
            raise InputError(
                f"The parameter {self.name} needs low ≤ high, and on a log scale also low > 0. It "
                f"has low = {self.low} and high = {self.high}."
            )
        for value in (self.default, *(self.search or ())):
            if value is not None:
                validate_value(self, value)


class Real(_Number):
    """A parameter of a `Solver` whose value is a real number.

    Args:
        name: The name of the parameter. The search function receives the value under this name.
        default: The value that the solver uses without tuning. If `default` is None, the solver
            receives the parameter only when you set its value or a study searches it.
        low: The smallest legal value.
        high: The largest legal value.
        log: Whether to search the range on a logarithmic scale.
        search: The range that a study searches, as a pair (low, high). It defaults to the whole
            legal range. You must give `search` if `low` or `high` is infinite, or is a whole number
            beyond 2⁵³.
        help: A short description of what the parameter does.
        tuned: If False, a study searches the parameter only if you name it in `space`, the study's
            setting for the ranges to search.
        when: A condition on other parameters. For example, {"move": ["swap"]} makes this parameter
            active only when the parameter `move` is "swap".

    Raises:
        InputError: If `low` is greater than `high`, or the default is not between them.

    Example:
        >>> import arptune
        >>> arptune.Real("temperature", 1.0, low=0.01, high=10, log=True).default
        1.0
    """


@dataclass(frozen=True)
class SizeExponent(Real):
    """A `Real` parameter that sets how another parameter is scaled with the instance size n.

    In the example below, the solver tries `tries_at_10 * (n / 10) ** growth` routes. `growth` is
    the exponent, and `tries_at_10` is the parameter that it scales. Your solver must do this
    computation itself, usually in its `at_size` function.

    At a single instance size, changing the exponent has the same effect as changing the scaled
    parameter, so searching both would be wasteful. Declare the exponent with `tuned=False` to let
    each study decide whether to search it. A study searches such an exponent if the study trains on
    several sizes, uses arptune's default sampler, and searches the scaled parameter. You can
    also name the exponent in the study's `space` to have it searched.

    Args:
        name: The name of the exponent. `at_size` receives the value under this name.
        default: The value that the solver uses without tuning. If `default` is None, the solver
            receives the parameter only when you set its value or a study searches it.
        low: The smallest legal value.
        high: The largest legal value.
        scales: The name of the scaled parameter, which must be a `Real` or an `Integer` of the same
            solver.
        log: Whether to search the range on a logarithmic scale.
        search: The range that a study searches, as a pair (low, high). It defaults to the whole
            legal range. You must give `search` if `low` or `high` is infinite.
        help: A short description of what the parameter does.
        tuned: If True, a study searches the exponent like any other `Real`, even at a single size.
        when: A condition on other parameters. For example, {"move": ["swap"]} makes this parameter
            active only when the parameter `move` is "swap".

    Raises:
        InputError: If `low` is greater than `high`, the default is not between them, or `scales` is
            empty, is not a string, or is the exponent's own name. Whether `scales` names one of
            the solver's parameters is checked later, when you create the `Solver`.

    Example:
        >>> import arptune
        >>> def search(budget, rng, tries):
        ...     for _ in range(tries):
        ...         budget.evaluate(rng.permutation(budget.n))
        >>> def at_size(params, n):
        ...     return {"tries": round(params["tries_at_10"] * (n / 10) ** params["growth"])}
        >>> parameters = [
        ...     arptune.Real("tries_at_10", 5, low=2, high=20),
        ...     arptune.SizeExponent("growth", 1, low=0, high=2, scales="tries_at_10", tuned=False),
        ... ]
        >>> mine = arptune.Solver(search, parameters, at_size=at_size)
        >>> arptune.solve("synthetic:20_1", mine, params={"growth": 2}).evaluations
        20
    """

    scales: str = field(kw_only=True)

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.scales, str) or self.scales in ("", self.name):
            raise InputError(
                f"`scales` of the parameter {self.name} must be the name of another parameter, "
                f"not {brief_repr(self.scales)}."
            )


class Integer(_Number):
    """A parameter of a `Solver` whose value is a whole number.

    Args:
        name: The name of the parameter. The search function receives the value under this name.
        default: The value that the solver uses without tuning. If `default` is None, the solver
            receives the parameter only when you set its value or a study searches it.
        low: The smallest legal value.
        high: The largest legal value.
        log: Whether to search the range on a logarithmic scale.
        search: The range that a study searches, as a pair (low, high). It defaults to the whole
            legal range. You must give `search` if `low` or `high` is infinite, or is a whole number
            beyond 2⁵³.
        help: A short description of what the parameter does.
        tuned: If False, a study searches the parameter only if you name it in `space`, the study's
            setting for the ranges to search.
        when: A condition on other parameters. For example, {"move": ["swap"]} makes this parameter
            active only when the parameter `move` is "swap".

    Raises:
        InputError: If `low` is greater than `high`, or the default is not between them.

    Example:
        >>> import arptune
        >>> arptune.Integer("swaps", 1, low=1, high=100, search=(1, 5)).search
        (1, 5)
    """


@dataclass(frozen=True)
class Choice:
    """A parameter of a `Solver` whose value is one of a list of choices.

    The solver receives the same object that you listed, such as a member of an enum. The databases
    and exports store that object as a plain string, number or boolean.

    Args:
        name: The name of the parameter. The search function receives the value under this name.
        default: The value that the solver uses without tuning.
        choices: The possible values. Each is a string, a number, a boolean, or a member of a
            `StrEnum` or `IntEnum`. Infinity is allowed.
        help: A short description of what the parameter does.
        tuned: If False, a study searches the parameter only if you name it in `space`, the study's
            setting for the ranges to search.
        when: A condition on other parameters. For example, {"move": ["swap"]} makes this parameter
            active only when the parameter `move` is "swap".

    Raises:
        InputError: If the default is not among the choices, a choice is NaN, or two different
            choices compare as equal, such as 1 and True.

    Example:
        >>> import arptune
        >>> arptune.Choice("move", "swap", ["swap", "shift"]).default
        'swap'
    """

    name: str
    default: Any
    choices: Sequence[Any]
    _: KW_ONLY
    help: str = ""
    tuned: bool = True
    when: Condition | None = field(default=None, hash=False)

    def __post_init__(self) -> None:
        is_list = isinstance(self.choices, Collection)
        if not (is_list and all(plain_value(each) is not None for each in self.choices)):
            raise InputError(
                f"The choices of {self.name} must be a list of strings, numbers or booleans."
            )
        seen: dict[Any, Any] = {}
        for value in map(plain_value, self.choices):
            if fault := _storage_fault(value):
                raise InputError(
                    f"The choice {brief_repr(value)} of {self.name} {fault}. Change it."
                )
            if repr(twin := seen.setdefault(value, value)) != repr(value):
                raise InputError(
                    f"The choices {twin!r} and {value!r} of {self.name} compare as equal in "
                    "Python and Optuna, so only one of them would be tried. Remove one of them, "
                    "or use strings instead."
                )
        validate_value(self, self.default)


def plain_value(value: Any) -> str | bool | int | float | None:
    """Convert a value to the built-in string, boolean or number as which it is stored.

    An enum's member or a NumPy number becomes the built-in that it equals. A value of any other
    type gives None.
    """
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    return float(value) if isinstance(value, float | np.floating) else None


def _storage_fault(value: Any) -> str:
    """The reason why a store, MLflow or a config file would not give a value back unchanged.

    It is empty if the value can be stored.
    """
    if isinstance(value, str) and (
        len(value) > _LONGEST_TEXT or re.search("[\0\ud800-\udfff]", value)
    ):
        return f"must be valid text of up to {_LONGEST_TEXT:,} characters"
    if isinstance(value, int) and not -(2**63) <= value < 2**63:
        return "must fit in 64 bits"
    return "is not allowed, because NaN is not equal to itself" if value != value else ""


Parameter = Real | Integer | Choice


def legal_values_text(parameter: _Number | Choice) -> str:
    """The legal values, for people to read."""
    if isinstance(parameter, Choice):
        return f"one of {', '.join(map(str, parameter.choices))}"
    kind = "a whole number" if isinstance(parameter, Integer) else "a number"
    return f"{kind} from {parameter.low:g} to {parameter.high:g}"


def validate_value(parameter: _Number | Choice, value: Any) -> Any:
    """Return `value` in the parameter's own type, or raise an `InputError` if it is not legal."""
    if isinstance(parameter, Choice):
        legal = _as_choice(parameter, value)
    else:
        legal = _legal_number_or_none(parameter, value)
    if legal is None:
        hint = "" if isinstance(parameter, Choice) else quotes_hint(value)
        raise InputError(
            f"{parameter.name} must be {legal_values_text(parameter)}, not "
            f"{brief_repr(value)}.{hint}"
        )
    return legal


def default_of(parameter: Parameter) -> Any:
    """The parameter's default as it is stored, or None if it has none."""
    return None if parameter.default is None else validate_value(parameter, parameter.default)


def _legal_number_or_none(parameter: _Number, value: Any) -> float | None:
    """The value as the parameter's int or float, or None if it is not legal."""
    is_number = isinstance(value, numbers.Real) and not isinstance(value, bool)
    if not (is_number and parameter.low <= value <= parameter.high):
        return None
    if isinstance(parameter, Integer):
        is_whole = abs(value) != math.inf and value == int(value)
        return int(value) if is_whole and not _storage_fault(int(value)) else None
    return float(value)


def _as_choice(parameter: Choice, value: Any) -> Any:
    """The plain value of the choice that `value` equals or spells, or None if there is none."""
    choices = list(map(plain_value, parameter.choices))
    if (value := plain_value(value)) is None:
        return None
    if value in choices:
        return choices[choices.index(value)]
    # YAML and the command line have no need of quotes, so "1e-3" may arrive as a number.
    alike = [
        choice
        for choice in choices
        if _parse_switch_or_number(choice) == _parse_switch_or_number(value)
    ]
    return alike[0] if len(alike) == 1 else None


def declared_choice(parameter: Parameter, value: Any) -> Any:
    """The choice that a stored value stands for, which is what the solver gets."""
    choices = parameter.choices if isinstance(parameter, Choice) else ()
    return next((choice for choice in choices if plain_value(choice) == value), value)


def _parse_switch_or_number(value: Any) -> tuple[bool, Any]:
    """Whether a value is or spells a switch, and the switch, number or text that it stands for."""
    if isinstance(value, str):
        with suppress(ValueError):
            return False, float(value)
        value = SWITCH_WORDS.get(value.lower(), value)
    return isinstance(value, bool), value


def condition_text(parameter: Parameter) -> str:
    """When a parameter is active, for people to read; empty if it always is."""
    clauses = [
        f"{parent} is {' or '.join(map(str, values))}"
        for parent, values in (parameter.when or {}).items()
    ]
    return f"only when {' and '.join(clauses)}" if clauses else ""


def value_text(value: Any) -> str:
    """A parameter's value for people to read."""
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def params_text(params: Params) -> str:
    return ", ".join(f"{name}={value_text(value)}" for name, value in params.items())
