"""The interface that every solver implements."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from arptune.base.errors import InputError
from arptune.base.limits import MAX_BUDGET
from arptune.solvers.conditions import check_conditions
from arptune.solvers.parameters import Parameter, Params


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
    grey_box: bool = False
    """Whether it is handed a `GreyBoxBudget`. Its results are labelled so wherever they appear."""
    max_budget: int = MAX_BUDGET
    at_size: Callable[[Params, int], Params] | None = None
    """Turns the declared parameters into the arguments of `search` for n asteroids."""
    replaces: Mapping[str, Sequence[str]] = field(default_factory=dict)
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
