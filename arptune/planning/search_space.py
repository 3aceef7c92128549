"""The search space: the solvers' own declarations, as a study's [space] narrows or fixes them."""

import copy
import itertools
import logging
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from arptune.base.errors import InputError, unknown_name_error
from arptune.base.limits import MAX_TRIALS
from arptune.planning.file_parsing import prefix_errors
from arptune.planning.parameter_ranges import Dimension, Options, Range, parse_dimension
from arptune.solver_interface.arguments import capped_arguments_text
from arptune.solver_interface.conditions import (
    is_active,
    required_parent_values,
    sort_parents_first,
)
from arptune.solver_interface.parameters import (
    Choice,
    Parameter,
    Params,
    SizeExponent,
    condition_text,
    declared_choice,
    default_of,
    validate_value,
)
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import (
    active_params,
    check_signature,
    complete_params,
    given_or_defaulted_parameters,
    parameter_named,
    search_arguments,
)

if TYPE_CHECKING:
    from optuna.trial import BaseTrial

log = logging.getLogger(__name__)


class Space:
    """The searched and the fixed parameters of each solver in a study.

    With several solvers, Optuna knows the choice of solver as `solver`, and a parameter by a name
    such as `umm.ratio`.
    """

    def __init__(self, solvers: Mapping[str, Solver], entries: Mapping[str, Any]) -> None:
        self.solvers = dict(solvers)
        self.fixed: dict[str, Params] = {}
        self.searched: dict[str, dict[str, Dimension]] = {}
        if len(solvers) == 1 and not (entries and set(entries) <= set(solvers)):
            entries = dict.fromkeys(solvers, entries)
        for name, own in entries.items():
            if name not in solvers or not isinstance(own, Mapping):
                error = unknown_name_error("solver", name, solvers)
                raise InputError(
                    "With a list of solvers, give each solver its own table, as in [space.umm]. "
                    f"{error}"
                )
        for name in solvers:
            self._add_solver(name, entries.get(name, {}))

    def _add_solver(self, solver: str, entries: Mapping[str, Any]) -> None:
        """Sort a solver's parameters into fixed and searched ones, by its entries in [space]."""
        self.fixed[solver], self.searched[solver] = {}, {}
        declared = self.solvers[solver]
        for parameter in sort_parents_first(
            given_or_defaulted_parameters(declared, entries), declared.parameters
        ):
            name, entry = parameter.name, entries.get(parameter.name, {})
            with prefix_errors(name):
                if not self.can_be_active(solver, parameter):
                    if name in entries:
                        condition = condition_text(parameter)
                        log.warning(f"[space]: {name} is ignored, because it applies {condition}.")
                elif not isinstance(entry, dict | list | tuple):
                    self.fixed[solver][name] = validate_value(parameter, entry)
                elif name in entries or parameter.tuned:
                    span = self.searched[solver][name] = parse_dimension(parameter, entry)
                    if isinstance(span, Range):
                        span.check_not_too_wide()

    def can_be_active(self, solver: str, parameter: Parameter) -> bool:
        """Whether the space has values of a parameter's parents at which it counts."""
        declared = self.solvers[solver]
        for parent, values in required_parent_values(parameter, declared.parameters):
            only = self.fixed[solver].get(parent.name, default_of(parent))
            possible = self.searched[solver].get(parent.name, [only])
            if not any(value in possible for value in values):
                return False
        return True

    def with_size_exponents(self) -> "Space":
        """A copy that also searches the size exponents.

        An exponent is left as it is if [space] names it, or if the parameter that it scales is not
        searched.
        """
        wider = copy.copy(self)
        wider.searched = {solver: dict(own) for solver, own in self.searched.items()}
        for solver, searched in wider.searched.items():
            for parameter in self.solvers[solver].parameters:
                is_left_open = parameter.name not in searched | self.fixed[solver]
                is_exponent = isinstance(parameter, SizeExponent) and parameter.scales in searched
                if is_exponent and is_left_open:
                    searched[parameter.name] = parse_dimension(parameter, {})
        return wider

    def changed(
        self,
        searched: Mapping[str, Dimension],
        fixed: Mapping[str, Any] | None = None,
        kept: Collection[str] = (),
    ) -> "Space":
        """A copy in which these parameters, under Optuna's names, are searched or fixed.

        Each displaces the other spellings of what it sets, as d_ini does d_ini_ratio. It is an
        error if that would displace another of them, or one in `kept`.
        """
        other, fixed = copy.copy(self), fixed or {}
        other.searched, other.fixed = dict(self.searched), dict(self.fixed)
        for solver, declared in self.solvers.items():
            keys = {each.name: self.key(solver, each.name) for each in declared.parameters}
            spans = {name: searched[key] for name, key in keys.items() if key in searched}
            values = {name: fixed[key] for name, key in keys.items() if key in fixed}
            if not (names := {*spans, *values}):
                continue
            given_or_defaulted_parameters(
                declared, names | {name for name, key in keys.items() if key in kept}
            )
            gone = set(values)
            for name, others in declared.replaces.items():
                gone |= set(others) if name in names else {name} if names & set(others) else set()
            own = {n: v for n, v in self.fixed[solver].items() if n not in gone | names}
            other.fixed[solver], other.searched[solver] = own | values, {}
            spans = {
                n: span for n, span in (self.searched[solver] | spans).items() if n not in gone
            }
            for parameter in sort_parents_first(declared.parameters, declared.parameters):
                if parameter.name in spans and other.can_be_active(solver, parameter):
                    other.searched[solver][parameter.name] = spans[parameter.name]
        return other

    @property
    def grey_box(self) -> list[str]:
        """The names of the grey-box solvers."""
        return [name for name, solver in self.solvers.items() if solver.grey_box]

    @property
    def solvers_with_at_size(self) -> dict[str, Solver]:
        return {name: solver for name, solver in self.solvers.items() if solver.at_size}

    def key(self, solver: str, name: str) -> str:
        """The name by which Optuna knows a solver's parameter."""
        return f"{solver}.{name}" if len(self.solvers) > 1 else name

    def dimensions(self) -> dict[str, Dimension]:
        """All that is searched, under Optuna's names."""
        choice = {"solver": Options(tuple(self.solvers))} if len(self.solvers) > 1 else {}
        return choice | {
            self.key(solver, name): span
            for solver, searched in self.searched.items()
            for name, span in searched.items()
        }

    def parameters(self) -> dict[str, Parameter]:
        """All that the solvers declare, searched or not, under Optuna's names."""
        declared: dict[str, Parameter] = {
            self.key(name, parameter.name): parameter
            for name, solver in self.solvers.items()
            for parameter in solver.parameters
        }
        if len(names := list(self.solvers)) > 1:
            declared["solver"] = Choice("solver", names[0], names)
        return declared

    def solver_in(self, values: Mapping[str, Any], otherwise: str) -> str:
        """The solver that some values under Optuna's names choose, if they choose one."""
        return values.get("solver", otherwise) if len(self.solvers) > 1 else otherwise

    def constants(self) -> dict[str, Any]:
        """The value of each parameter that has one and is not searched, under Optuna's names."""
        return {
            self.key(name, each.name): self.fixed[name].get(each.name, default_of(each))
            for name, solver in self.solvers.items()
            for each in given_or_defaulted_parameters(
                solver, [*self.searched[name], *self.fixed[name]]
            )
            if each.name not in self.searched[name]
        }

    def complete(self, solver: str, given: Mapping[str, Any]) -> Params:
        """Fill in what `given` lacks, from the fixed values and then the solver's defaults."""
        declared = self.solvers[solver]
        active = active_params(declared, {**self.fixed[solver], **given})
        return complete_params(declared, {**active, **given})

    def _is_active(self, solver: str, name: str, chosen: Params) -> bool:
        declared = self.solvers[solver]
        values = self.fixed[solver] | chosen
        return is_active(parameter_named(declared, name), declared.parameters, values)

    def choose(self, value_of: Callable[[str, Dimension], Any]) -> tuple[str, Params]:
        """Build a solver's name and values by asking `value_of` for each active parameter."""
        names = tuple(self.solvers)
        solver = value_of("solver", Options(names)) if len(names) > 1 else names[0]
        chosen: Params = {}
        for name, span in self.searched[solver].items():
            if self._is_active(solver, name, chosen):
                chosen[name] = value_of(self.key(solver, name), span)
        return solver, self.complete(solver, chosen)

    def suggest(self, trial: "BaseTrial", margin: float = 0) -> tuple[str, Params]:
        return self.choose(lambda key, span: span.suggest(trial, key, margin))

    def point(self, solver: str, params: Params) -> dict[str, tuple[Any, Dimension]]:
        """Those of a config's values that lie in the space, under Optuna's names."""
        choice = {"solver": (solver, Options(tuple(self.solvers)))} if len(self.solvers) > 1 else {}
        return choice | {
            self.key(solver, name): (params[name], span)
            for name, span in self.searched[solver].items()
            if name in params and params[name] in span
        }

    def holds(self, solver: str, params: Params) -> bool:
        """Whether a sampler could have proposed these values."""
        point = self.point(solver, params)
        try:
            return self.choose(lambda key, _: point[key][0]) == (solver, params)
        except KeyError:
            return False

    def check_sizes(self, sizes: Sequence[int]) -> None:
        """Refuse a space whose upper end some size cannot take, and say where it is capped."""
        for name, solver in self.solvers.items():
            top = {
                key: span.high
                if isinstance(span, Range)
                else max(span.choices, key=_zero_if_string)
                for key, span in self.searched[name].items()
            }
            params = complete_params(solver, active_params(solver, self.fixed[name] | top))
            for n in sizes:
                check_signature(solver, search_arguments(solver, params, n))
            if caps := capped_arguments_text(solver, dict.fromkeys(sizes, params)):
                log.warning(
                    f"[space]: {caps} At those sizes, any higher value is replaced by the cap."
                )

    def grid_search_points(self) -> list[tuple[str, Params]]:
        """Every config that a grid search tries, as a solver's name and its values."""
        points = (
            (solver, chosen)
            for solver, searched in self.searched.items()
            for chosen in self._extend_grid(
                solver, [(n, s.grid_search_points()) for n, s in searched.items()], {}
            )
        )
        first = list(itertools.islice(points, MAX_TRIALS + 1))
        if len(first) > MAX_TRIALS:
            raise InputError(
                f"The grid has more than {MAX_TRIALS:,} points, which is the limit. "
                "Fix some parameters, or list fewer values."
            )
        return [(solver, self.complete(solver, chosen)) for solver, chosen in first]

    def _extend_grid(
        self, solver: str, axes: list[tuple[str, list[Any]]], chosen: Params
    ) -> Iterator[Params]:
        """Every way to extend `chosen` along the remaining axes."""
        if not axes:
            yield chosen
            return
        (name, values), *others = axes
        if not self._is_active(solver, name, chosen):
            yield from self._extend_grid(solver, others, chosen)
            return
        for value in values:
            yield from self._extend_grid(solver, others, chosen | {name: value})

    def describe(self) -> dict[str, str]:
        """Every parameter's range or value. Stored studies are compared by this text."""
        return {
            self.key(solver, name): _value_text(parameter_named(self.solvers[solver], name), value)
            for solver in self.solvers
            for values in (self.complete(solver, {}), self.fixed[solver], self.searched[solver])
            for name, value in values.items()
        }


def _value_text(parameter: Parameter, value: Any) -> str:
    if isinstance(value, Options):
        return str(Options(tuple(declared_choice(parameter, each) for each in value.choices)))
    return str(declared_choice(parameter, value))


def _zero_if_string(value: Any) -> float:
    return 0 if isinstance(value, str) else value
