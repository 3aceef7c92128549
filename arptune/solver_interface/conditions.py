"""Conditional parameters: one with `when=` is active only while its parents have those values."""

from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any

from arptune.base.errors import InputError, brief_repr, unknown_name_error
from arptune.solver_interface.parameters import Parameter, Real, default_of, validate_value

_EXAMPLE = 'when={"accept": ["anneal"]}'


def check_conditions(declared: Sequence[Parameter]) -> None:
    """Raise an `InputError` if a parameter's `when` is invalid, or the conditions form a circle."""
    by_name = {parameter.name: parameter for parameter in declared}
    for parameter in declared:
        if parameter.when is not None:
            try:
                _check_condition(parameter.when, by_name)
            except InputError as error:
                raise InputError(f"In the `when` of {parameter.name}: {error}") from None
    try:
        TopologicalSorter({each.name: each.when or {} for each in declared}).prepare()
    except CycleError as error:
        circle = " → ".join(error.args[1])
        raise InputError(
            f"The parameters' conditions form a cycle: {circle}. Remove the `when` of one of "
            "these parameters."
        ) from None


def _check_condition(when: Any, by_name: Mapping[str, Parameter]) -> None:
    if not isinstance(when, Mapping):
        raise InputError(f"It must be a dict such as {_EXAMPLE}, not {brief_repr(when)}.")
    for name, values in when.items():
        if name not in by_name:
            raise unknown_name_error("parameter", name, by_name)
        if isinstance(by_name[name], Real):
            raise InputError(
                f"{name} is a Real, but a condition can depend only on a Choice or an Integer."
            )
        if isinstance(values, str) or not isinstance(values, Sequence) or not values:
            raise InputError(f"List the values of {name}, as in {_EXAMPLE}.")
        for value in values:
            validate_value(by_name[name], value)


def required_parent_values(
    parameter: Parameter, declared: Sequence[Parameter]
) -> Iterator[tuple[Parameter, Sequence[Any]]]:
    """Yield each parameter that this one depends on, with the values that it must have.

    That includes the parents of its parents, which come first.
    """
    for name, values in (parameter.when or {}).items():
        parent = next(each for each in declared if each.name == name)
        yield from required_parent_values(parent, declared)
        yield parent, [validate_value(parent, value) for value in values]


def is_active(
    parameter: Parameter, declared: Sequence[Parameter], values: Mapping[str, Any]
) -> bool:
    """Whether all the parameter's conditions hold. A parent not in `values` has its default."""
    return all(
        values.get(parent.name, default_of(parent)) in allowed
        for parent, allowed in required_parent_values(parameter, declared)
    )


def sort_parents_first(some: Sequence[Parameter], declared: Sequence[Parameter]) -> list[Parameter]:
    """Sort `some` so that every parameter comes after its parents.

    It sorts by the number of requirements, since a parent has fewer than its children. Parameters
    with the same number keep their order.
    """
    return sorted(
        some, key=lambda parameter: len(list(required_parent_values(parameter, declared)))
    )
