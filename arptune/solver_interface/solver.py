"""The interface that every solver implements."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from arptune.base.errors import InputError, brief_repr, unknown_name_error
from arptune.base.limits import MAX_BUDGET, whole_number
from arptune.solver_interface.conditions import check_conditions
from arptune.solver_interface.parameters import Choice, Parameter, Params, SizeExponent


@dataclass(frozen=True)
class Solver:
    """A solver of your own, which consists of a search function and its parameters.

    Args:
        search: The search function, which is called as `search(budget, rng, **params)` for each
            run. It evaluates routes with `budget.evaluate`, and must take all its random numbers
            from the NumPy generator `rng`. The result of the run is the best route that the
            function evaluated.
        parameters: The solver's parameters, as a list of `Real`, `Integer`, `Choice` or
            `SizeExponent` objects.
        summary: A one-line description, which `arptune solvers` shows.
        grey_box: If True, the search function receives a `GreyBoxBudget`, which also gives
            positions and the costs of single legs. The solver's results are then labelled
            "grey-box" wherever they appear.
        interleave: If True, several runs may take turns in one process, which is faster. Set it
            only if the runs cannot affect each other, for example through a global variable.
        max_budget: The largest budget that the solver accepts.
        at_size: A function `at_size(params, n)`, which computes the arguments of `search` from the
            parameters' values and the number of asteroids. The function returns the arguments as a
            dict. Without `at_size`, `search` receives the parameters' values unchanged.
        replaces: A dict that says which parameters a parameter replaces when it is set. For
            example, {"k": ["k_ratio"]} means that `k_ratio` is not used when a user sets `k`.

    Raises:
        InputError: If two parameters have the same name, a parameter has a reserved name (`solver`,
            `init`, `budget` or `rng`), or `replaces` or a parameter's `when` or `scales` names a
            parameter that the solver does not have.

    Example:
        >>> import arptune
        >>> def search(budget, rng, tries):
        ...     for _ in range(tries):
        ...         budget.evaluate(rng.permutation(budget.n))
        >>> mine = arptune.Solver(search, [arptune.Integer("tries", 5, low=1, high=50)])
        >>> arptune.solve("synthetic:6_1", mine).evaluations
        5
    """

    search: Callable[..., object]
    parameters: Sequence[Parameter] = ()
    _: KW_ONLY
    summary: str = ""
    grey_box: bool = False
    interleave: bool = False
    max_budget: int = MAX_BUDGET
    at_size: Callable[[Params, int], Params] | None = None
    replaces: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if isinstance(self.parameters, Iterable) and not isinstance(self.parameters, Sequence):
            object.__setattr__(self, "parameters", list(self.parameters))  # it may be a generator
        is_list = isinstance(self.parameters, Sequence)
        if not (is_list and all(isinstance(each, Parameter) for each in self.parameters)):
            raise InputError("A Solver takes a function and a list of Real, Integer or Choice.")
        if not callable(self.search) or not (self.at_size is None or callable(self.at_size)):
            raise InputError(
                "A Solver's `search` must be a function, and so must its `at_size` if it has one."
            )
        if not isinstance(self.interleave, bool):
            raise InputError(
                f"interleave must be True or False, not {brief_repr(self.interleave)}."
            )
        whole_number("max_budget", self.max_budget, 1, MAX_BUDGET)
        names = [parameter.name for parameter in self.parameters]
        if len(set(names)) < len(names) or not all(map(_is_valid_parameter_name, names)):
            raise InputError(
                f"Parameter names must be distinct identifiers of up to 100 letters, "
                f"digits and underscores, not {names}."
            )
        if taken := {"solver", "init", "budget", "rng"} & set(names):
            raise InputError(f"The parameter name {taken.pop()!r} is reserved. Choose another.")
        check_conditions(self.parameters)
        self._check_replacements(names)
        self._check_exponents()

    def _check_exponents(self) -> None:
        scalable = [
            each.name for each in self.parameters if not isinstance(each, Choice | SizeExponent)
        ]
        for each in self.parameters:
            if isinstance(each, SizeExponent) and each.scales not in scalable:
                raise InputError(
                    f"`scales` of the parameter {each.name} must name a Real or an Integer of the "
                    f"same solver. {unknown_name_error('parameter', each.scales, scalable)}"
                )

    def _check_replacements(self, names: list[str]) -> None:
        is_table = isinstance(self.replaces, Mapping)
        if not (
            is_table and all(isinstance(each, list | tuple) for each in self.replaces.values())
        ):
            raise InputError('replaces must be a dict such as {"k": ["k_ratio"]}.')
        for name, others in self.replaces.items():
            for each in (name, *others):
                if each not in names:
                    raise unknown_name_error("parameter", each, names)


def _is_valid_parameter_name(name: object) -> bool:
    """Whether a parameter may have this name.

    It must be an identifier, without the few marks that Python allows but MLflow refuses in a key.
    """
    return str(name).isidentifier() and re.fullmatch(r"\w{1,100}", str(name)) is not None
