"""The search space: the solvers' own declarations, as a study's [space] narrows or fixes them."""

import itertools
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from arptune._errors import InputError, unknown
from arptune._limits import MAX_TRIALS
from arptune.solvers.parameters import Choice, Integer, Parameter, Params
from arptune.solvers.solver import Solver
from arptune.tuning.documents import Section, blamed_on, validated

if TYPE_CHECKING:
    from optuna.distributions import BaseDistribution
    from optuna.trial import BaseTrial

_GRID_POINTS = 5


class _Bounds(Section):
    low: float | None = None
    high: float | None = None
    log: bool | None = None
    step: float | None = None


@dataclass(frozen=True)
class Range:
    low: Any
    high: Any
    log: bool
    step: Any
    whole: bool

    def suggest(self, trial: "BaseTrial", name: str, margin: float = 0) -> Any:
        """With a margin, the sampler sees a wider range, and what falls outside means the end."""
        if self.whole:
            return trial.suggest_int(name, self.low, self.high, log=self.log, step=self.step or 1)
        if self.log:
            factor = (self.high / self.low) ** margin
            value = trial.suggest_float(name, self.low / factor, self.high * factor, log=True)
        else:
            extra = 0 if self.step else (self.high - self.low) * margin
            value = trial.suggest_float(name, self.low - extra, self.high + extra, step=self.step)
        return min(max(value, self.low), self.high)

    def distribution(self) -> "BaseDistribution":
        from optuna.distributions import FloatDistribution, IntDistribution

        if self.whole:
            return IntDistribution(self.low, self.high, self.log, self.step or 1)
        return FloatDistribution(self.low, self.high, self.log, self.step)

    def __contains__(self, value: Any) -> bool:
        steps = (value - self.low) / self.step if self.step else 0
        return self.low <= value <= self.high and abs(steps - round(steps)) < 1e-9

    def grid(self) -> list[Any]:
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
    choices: tuple[Any, ...]

    def suggest(self, trial: "BaseTrial", name: str, margin: float = 0) -> Any:
        return trial.suggest_categorical(name, self.choices)

    def distribution(self) -> "BaseDistribution":
        from optuna.distributions import CategoricalDistribution

        return CategoricalDistribution(self.choices)

    def __contains__(self, value: Any) -> bool:
        return value in self.choices

    def grid(self) -> list[Any]:
        return list(self.choices)

    def __str__(self) -> str:
        return f"one of {', '.join(map(str, self.choices))}"


Dimension = Range | Options


def dimension(parameter: Parameter, entry: Any) -> Dimension:
    """What a list or a table in [space] means; an empty table is the solver's own range."""
    if isinstance(entry, dict) and set(entry) == {"choices"}:
        entry = entry["choices"]
    if isinstance(entry, list | tuple) and entry:
        return Options(tuple(dict.fromkeys(map(parameter._checked, entry))))
    if isinstance(parameter, Choice) and entry == {}:
        return Options(tuple(parameter.choices))
    if isinstance(parameter, Choice) or not isinstance(entry, dict):
        raise InputError(f"List at least one value, each {parameter._rule()}.")
    bounds, whole = validated(_Bounds, entry), isinstance(parameter, Integer)
    own = parameter.search or (parameter.low, parameter.high)
    low = parameter._checked(own[0] if bounds.low is None else bounds.low)
    high = parameter._checked(own[1] if bounds.high is None else bounds.high)
    log, step = bounds.log, bounds.step
    log = parameter.log and step is None if log is None else log
    if low > high:
        raise InputError(f"low ({low}) is above high ({high}). Swap them.")
    if log and (low <= 0 or step is not None):
        raise InputError("A log scale needs low above 0 and no step. Change one of them.")
    if step is not None and (step <= 0 or (whole and step != int(step))):
        raise InputError(f"step must be above 0, and whole for whole numbers; it is {step}.")
    return Range(low, high, log, int(step) if step and whole else step, whole)


class Space:
    """With several solvers, Optuna knows the choice as `solver` and the rest as `umm.ratio`."""

    def __init__(self, solvers: Mapping[str, Solver], entries: Mapping[str, Any]) -> None:
        self.solvers = dict(solvers)
        self.fixed: dict[str, Params] = {}
        self.searched: dict[str, dict[str, Dimension]] = {}
        if len(solvers) == 1 and not (entries and set(entries) <= set(solvers)):
            entries = dict.fromkeys(solvers, entries)
        for name, own in entries.items():
            if name not in solvers or not isinstance(own, Mapping):
                error = unknown("solver", name, solvers)
                raise InputError(f"Give each solver its own table, as in [space.umm]. {error}")
        for name in solvers:
            self._declare(name, entries.get(name, {}))

    def _declare(self, solver: str, entries: Mapping[str, Any]) -> None:
        self.fixed[solver], self.searched[solver] = {}, {}
        for parameter in self.solvers[solver]._in_force(entries):
            name, entry = parameter.name, entries.get(parameter.name, {})
            with blamed_on(name):
                if not isinstance(entry, dict | list | tuple):
                    self.fixed[solver][name] = parameter._checked(entry)
                elif name in entries or parameter.tuned:
                    self.searched[solver][name] = dimension(parameter, entry)

    def _key(self, solver: str, name: str) -> str:
        return f"{solver}.{name}" if len(self.solvers) > 1 else name

    def complete(self, solver: str, given: Mapping[str, Any]) -> Params:
        """`given`, over the fixed values, over the solver's defaults."""
        return self.solvers[solver]._complete({**self.fixed[solver], **given})

    def suggest(self, trial: "BaseTrial", margin: float = 0) -> tuple[str, Params]:
        names = tuple(self.solvers)
        solver = Options(names).suggest(trial, "solver") if len(names) > 1 else names[0]
        searched = self.searched[solver].items()
        values = {
            name: span.suggest(trial, self._key(solver, name), margin) for name, span in searched
        }
        return solver, self.complete(solver, values)

    def point(self, solver: str, params: Params) -> dict[str, tuple[Any, Dimension]]:
        """Those of a config's values that lie in the space, under Optuna's names."""
        choice = {"solver": (solver, Options(tuple(self.solvers)))} if len(self.solvers) > 1 else {}
        return choice | {
            self._key(solver, name): (params[name], span)
            for name, span in self.searched[solver].items()
            if name in params and params[name] in span
        }

    def holds(self, solver: str, params: Params) -> bool:
        searched = self.searched[solver]
        inside = all(name in params and params[name] in span for name, span in searched.items())
        return inside and params == self.complete(solver, {name: params[name] for name in searched})

    def check_sizes(self, sizes: Iterable[int]) -> None:
        """Refuse a space whose upper end some size cannot take."""
        for n, (name, solver) in itertools.product(sizes, self.solvers.items()):
            top = {
                key: span.high if isinstance(span, Range) else max(span.choices, key=_as_number)
                for key, span in self.searched[name].items()
            }
            solver._arguments(self.complete(name, top), n)

    def grid(self) -> list[tuple[str, Params]]:
        axes = {
            solver: {name: span.grid() for name, span in searched.items()}
            for solver, searched in self.searched.items()
        }
        size = sum(math.prod(map(len, own.values())) for own in axes.values())
        if size > MAX_TRIALS:
            raise InputError(
                f"The grid has {size:,} points or more, and the limit is {MAX_TRIALS:,}. "
                "Fix some parameters, or list fewer values."
            )
        return [
            (solver, self.complete(solver, dict(zip(own, values, strict=True))))
            for solver, own in axes.items()
            for values in itertools.product(*own.values())
        ]

    def describe(self) -> dict[str, str]:
        """Every parameter's range or value. Stored studies are compared by this text."""
        return {
            self._key(solver, name): str(value)
            for solver in self.solvers
            for name, value in (self.complete(solver, {}) | self.searched[solver]).items()
        }


def _as_number(value: Any) -> float:
    return 0 if isinstance(value, str) else value
