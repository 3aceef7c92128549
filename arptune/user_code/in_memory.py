"""Solvers that exist only in memory: from a cell, a script, a lambda or a closure.

No other process can import one, so it travels by cloudpickle. Its name begins with `__main__:`.
"""

import functools
import io
import itertools
import marshal
import sys
from collections.abc import Callable, Mapping
from types import CodeType, FunctionType
from typing import Any, cast

import cloudpickle

from arptune.base.errors import InputError, error_summary
from arptune.solver_interface.solver import Solver

_PREFIX = "__main__:"
CACHED_FUNCTION = type(functools.cache(len))
_DISPATCHER_CODE = cast(FunctionType, functools.singledispatch(len)).__code__


class NameWithSolver(str):
    """The name of a solver that was passed as an object, which also holds that solver.

    It is copied and stored as plain text, without the solver.
    """

    solver: Solver

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return str, (str(self),)


def attach_solver_to_name(name: str, solver: Solver) -> NameWithSolver:
    """Attach a solver to its name."""
    held = NameWithSolver(name)
    held.solver = solver
    return held


def is_in_memory(name: str) -> bool:
    """Whether this is the name of a solver that exists only in memory."""
    return name.startswith(_PREFIX)


def strip_main_prefix(name: str) -> str:
    """The name without the `__main__:` that marks a solver in memory."""
    return name.removeprefix(_PREFIX)


def solver_in_main(name: str) -> Solver | None:
    """The solver of that name at the top of the user's script or notebook."""
    found = getattr(sys.modules.get("__main__"), strip_main_prefix(name), None)
    return found if isinstance(found, Solver) else None


def choose_solver_name(solver: Solver, taken: Mapping[str, Solver]) -> str:
    """Choose a name for a solver object, which is the same at each start of the user's program.

    It prefers a variable that holds the solver, and otherwise uses the search function's name.
    `taken` has the solvers that are named already.
    """
    for name, other in taken.items():
        if other is solver:
            return name
    module = getattr(solver.search, "__module__", None) or "__main__"
    if getattr(sys.modules.get(module), "__spec__", None) and module != "__main__":
        for variable in _variables_holding(module, solver):
            return f"{module}:{variable}"
    for variable in _variables_holding("__main__", solver):
        return _PREFIX + variable
    function = getattr(solver.search, "func", solver.search)  # that of a functools.partial
    first = _PREFIX + getattr(function, "__name__", type(function).__name__).strip("<>")
    names = itertools.chain([first], (f"{first}_{number}" for number in itertools.count(2)))
    return next(name for name in names if name not in taken and not solver_in_main(name))


def _variables_holding(module: str, solver: Solver) -> list[str]:
    """The names of a module's variables that hold the solver.

    IPython's own `_`, `__` and `_7` are left out, since they come and go.
    """
    found = vars(sys.modules[module]).copy().items()
    return [name for name, value in found if value is solver and name.strip("_0123456789")]


def pickle_solver(name: str, solver: Solver) -> bytes:
    """Pickle a solver for the workers, or raise an `InputError` that says what prevents it."""
    out = io.BytesIO()
    try:
        _Pickler(out).dump(solver)
    except Exception as error:
        raise InputError(
            f"The solver {strip_main_prefix(name)} cannot be sent to the workers "
            f"({error_summary(error)}). It uses an object that cannot be pickled, such as an open "
            "file or a lock. Create that object inside the search function, or put the solver in "
            "a module."
        ) from None
    return out.getvalue()


def is_importable(value: Any) -> bool:
    """Whether a function or a class can be imported by its name, so that it need not be sent."""
    module, name = getattr(value, "__module__", None), getattr(value, "__qualname__", None)
    if not (isinstance(module, str) and isinstance(name, str)) or module == "__main__":
        return False
    found: Any = sys.modules.get(module)
    for part in name.split("."):
        found = getattr(found, part, None)
    return found is value


def is_dispatcher(value: FunctionType) -> bool:
    """Whether it is a function under `@singledispatch`."""
    return value.__code__ is _DISPATCHER_CODE


class _Pickler(cloudpickle.Pickler):
    """A cloudpickle pickler that also handles functools' decorators and keeps code's file names."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, CodeType):
            return marshal.loads, (marshal.dumps(value),)
        if isinstance(value, functools.cached_property):
            return type(value), (value.func,), {"attrname": value.attrname}
        if isinstance(value, CACHED_FUNCTION) and not is_importable(value):
            return _cached, (value.__wrapped__, value.cache_parameters())
        if isinstance(value, FunctionType) and is_dispatcher(value) and not is_importable(value):
            return _dispatcher, (dict(vars(value)["registry"]),)
        return super().reducer_override(value)


def _cached(function: Callable[..., Any], options: dict[str, Any]) -> Callable[..., Any]:
    """Rebuild a function under `@lru_cache`, with an empty cache. Pickles call this by name."""
    return functools.lru_cache(**options)(function)


def _dispatcher(registry: dict[type, Callable[..., Any]]) -> Callable[..., Any]:
    """Rebuild a function under `@singledispatch`. Pickles call this by name."""
    dispatcher = functools.singledispatch(registry[object])
    for kind, function in registry.items():
        dispatcher.register(kind, function)
    return dispatcher


def not_in_memory_error(name: str) -> InputError:
    """Make the error for a solver from a script or a notebook that this program has not defined."""
    short = strip_main_prefix(name)
    return InputError(
        f"The solver {short} was defined in a script or a notebook, and is not defined here. In "
        f"Python, define it again as `{short}`, or pass the Solver object together with the "
        "config: arptune.solve(instance, solver, config=config). For the command line, save the "
        f'solver in a file, and name it as "file.py:{short}".'
    )
