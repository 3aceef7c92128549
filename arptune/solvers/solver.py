"""The interface that every solver implements."""

import logging
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from arptune.base.errors import InputError, brief, unknown
from arptune.base.limits import MAX_BUDGET
from arptune.solvers.conditions import check_conditions, is_active
from arptune.solvers.parameters import Parameter, Params, condition_text

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Solver:
    """A search function and its parameters.

    `search(budget, rng, **params)` calls `budget.evaluate` on routes and takes all its randomness
    from `rng`, a NumPy generator. The best route evaluated is the result; it returns nothing.
    """

    search: Callable[..., object]
    parameters: Sequence[Parameter] = ()
    _: KW_ONLY
    summary: str = ""
    _grey_box: bool = False
    _max_budget: int = MAX_BUDGET
    _at_size: Callable[[Params, int], Params] | None = None
    """Turns the declared parameters into the arguments of `search` for n asteroids."""
    _replaces: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Parameters that, when set, stand in for others."""

    def __post_init__(self) -> None:
        if not callable(self.search) or not all(isinstance(p, Parameter) for p in self.parameters):
            raise InputError("A Solver takes a function and a list of Real, Integer or Choice.")
        names = [parameter.name for parameter in self.parameters]
        if len(set(names)) < len(names) or not all(map(str.isidentifier, names)):
            raise InputError(f"Parameter names must be distinct identifiers, not {names}.")
        if taken := {"solver", "init", "budget", "rng"} & set(names):
            raise InputError(f"The parameter name {taken.pop()!r} is reserved. Choose another.")
        check_conditions(self.parameters)

    def _parameter(self, name: str) -> Parameter:
        for parameter in self.parameters:
            if parameter.name == name:
                return parameter
        raise unknown("parameter", name, (parameter.name for parameter in self.parameters))

    def _in_force(self, named: Iterable[str]) -> list[Parameter]:
        """The parameters that have a value when the user names these."""
        names, replaced = {self._parameter(name).name for name in named}, set[str]()
        for name in names & set(self._replaces):
            if clash := names & set(self._replaces[name]):
                raise InputError(f"Give either {name} or {min(clash)}, not both.")
            replaced.update(self._replaces[name])
        return [
            parameter
            for parameter in self.parameters
            if parameter.name in names
            or (parameter.default is not None and parameter.name not in replaced)
        ]

    def _complete(self, given: Mapping[str, Any]) -> Params:
        """`given`, checked, with the defaults of the rest, and with no inactive parameter."""
        if not isinstance(given, Mapping):
            raise InputError(f"params must map names to values, not be {brief(given)}.")
        values = {p.name: p._checked(given.get(p.name, p.default)) for p in self._in_force(given)}
        active = self._active(values)
        for parameter in map(self._parameter, given):
            if parameter.name not in active:
                log.warning(f"{parameter.name} is ignored: it counts {condition_text(parameter)}.")
        return active

    def _active(self, values: Mapping[str, Any]) -> Params:
        """Those of `values` whose conditions hold, given these values and the defaults."""
        return {
            name: value
            for name, value in values.items()
            if is_active(self._parameter(name), self.parameters, values)
        }

    def _overridden(self, params: Params, changes: Mapping[str, Any]) -> Params:
        """`params` with `changes`, which also displace the other spellings of what they set."""
        displaced = {other for name in changes for other in self._replaces.get(name, ())}
        displaced |= {name for name, others in self._replaces.items() if set(others) & set(changes)}
        kept = {name: value for name, value in params.items() if name not in displaced}
        return self._complete(self._active(kept | {**changes}) | {**changes})

    def _arguments(self, params: Params, n: int) -> Params:
        """What `search` is called with. An inactive parameter gets its default."""
        inactive = {p.name: p.default for p in self.parameters if p.when and p.default is not None}
        values = inactive | params
        return self._at_size(values, n) if self._at_size else values
