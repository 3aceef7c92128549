"""The fingerprint of a solver in memory: a checksum of its code and data, and its modules.

Everything that a worker would be sent counts, except what is known not to matter. The pickle itself
would not do: it holds line numbers and a cell's temporary file name, and its sets come in an order
that changes with each start of Python.
"""

import copyreg
import functools
import hashlib
import sys
from collections.abc import ItemsView, Iterator, KeysView, ValuesView
from dataclasses import dataclass
from types import CodeType, FunctionType, MappingProxyType, ModuleType
from typing import Any

from arptune.solver_interface.solver import Solver
from arptune.user_code.first_wording import FIRST_WORDING
from arptune.user_code.in_memory import CACHED_FUNCTION, is_dispatcher, is_importable
from arptune.user_code.location_free_bytecode import code_parts, names_in

METHOD_PREFIX = "3-"
"""The method's version. It begins each checksum, since those of two methods cannot be compared."""
_PLAIN = (type(None), type(...), bool, int, float, complex, str)
# A user's solver may hold an instance or a route, and stored checksums have these classes' names.
_FIRST_NAMES = {"InstanceData": "Problem", "EvaluatedRoute": "Evaluation"}
_BOOKKEEPING = {
    "__dict__",
    "__weakref__",
    "__doc__",
    "__firstlineno__",
    "__slotnames__",
    "_abc_impl",
}


@dataclass(frozen=True)
class Fingerprint:
    """The checksum of a solver in memory, and the names of the modules that it refers to."""

    checksum: str
    modules: set[str]


def fingerprint_of(solver: Solver) -> Fingerprint:
    """Compute a solver's fingerprint, without `summary` and `interleave`, which change no run."""
    walk = _ChecksumWalk()
    checksum = walk.checksum(vars(solver) | {"summary": "", "interleave": None})
    return Fingerprint(METHOD_PREFIX + checksum, walk.reachable_modules() - {"__main__"})


class _ChecksumWalk:
    """A walk through all that a value refers to, which computes checksums and collects modules."""

    def __init__(self) -> None:
        self.modules: set[str] = set()
        self._attributes: set[str] = set()
        self._enclosing_ids: list[int] = []
        """The ids of the values that enclose the present one, which may refer back to them."""
        self._functions: dict[FunctionType, int] = {}

    def checksum(self, value: Any) -> str:
        """Compute a value's checksum from those of its parts. A plain value stands for itself."""
        if type(value) is str:
            return repr(FIRST_WORDING.get(value, value))
        if type(value) in _PLAIN:
            return repr(value)
        if type(value) in (bytes, bytearray):
            return _checksum_of(value)
        if id(value) in self._enclosing_ids:
            return f"encloser {self._enclosing_ids.index(id(value))}"
        self._enclosing_ids.append(id(value))
        parts = [self.checksum(part) for part in self._parts_of(value)]
        self._enclosing_ids.pop()
        if isinstance(value, set | frozenset):
            parts.sort()
        return _checksum_of(
            repr((_name_before_our_renames(type(value), type(value).__name__), parts)).encode()
        )

    def reachable_modules(self) -> set[str]:
        """The modules met, and those that the code may reach as their attributes."""
        modules, waiting = set(), list(self.modules)
        while waiting:
            modules.add(module := waiting.pop())
            below = {f"{module}.{name}" for name in self._attributes}
            waiting += [name for name in below - modules if name in sys.modules]
        return modules

    def _parts_of(self, value: Any) -> Any:
        """The values that make up this one. Something importable counts only by its name."""
        if type(value) in (list, tuple, set, frozenset):
            return value
        if type(value) in (dict, MappingProxyType):
            return value.items()
        if isinstance(value, ModuleType):
            self.modules.add(value.__name__)
            is_made_up = value.__name__ not in sys.modules  # and so sent with all that it holds
            return [value.__name__, _own_attributes(value, "__builtins__") if is_made_up else None]
        if isinstance(value, CodeType):
            self.modules.update(names_in(value, "IMPORT_NAME"))
            self._attributes.update(value.co_names)
            return code_parts(value)
        if is_importable(value):
            self.modules.add(value.__module__)
            # Our own modules and classes may be renamed from one release to the next.
            home = "arptune" if value.__module__.startswith("arptune.") else value.__module__
            return [home, _name_before_our_renames(value, value.__qualname__)]
        if (parts := _wrapper_parts(value)) is not None:
            return parts
        if isinstance(value, FunctionType):
            return self._function_parts(value)
        if isinstance(value, type):
            return [value.__name__, type(value), value.__bases__, _own_attributes(value)]
        return _pickled_parts(value)

    def _function_parts(self, function: FunctionType) -> list[Any]:
        """A function's code, defaults, attributes, closure, and the globals that it reads."""
        if function in self._functions:  # many may call one helper
            return [self._functions[function]]
        self._functions[function] = len(self._functions)
        used = names_in(function.__code__, "LOAD_GLOBAL", "LOAD_NAME")
        return [
            function.__code__,
            function.__defaults__,
            function.__kwdefaults__,
            vars(function),
            [_cell_contents(cell) for cell in function.__closure__ or ()],
            {name: function.__globals__[name] for name in used if name in function.__globals__},
        ]


def _name_before_our_renames(definition: Any, name: str) -> str:
    """The name under which a class or function is hashed. One of ours keeps its first name."""
    return _FIRST_NAMES.get(name, name) if definition.__module__.startswith("arptune.") else name


def _own_attributes(value: Any, *left_out: str) -> dict[str, Any]:
    """An object's own attributes, without Python's bookkeeping and those in `left_out`."""
    fields = getattr(value, "__dict__", {}).items()
    return {name: each for name, each in fields if name not in (*_BOOKKEEPING, *left_out)}


def _wrapper_parts(value: Any) -> list[Any] | None:
    """The parts of a wrapper such as a property or a cached function, or None for other values.

    Pickle cannot take some of these apart, and others have caches that fill as they are used.
    """
    if isinstance(value, property):
        return [type(value), value.fget, value.fset, value.fdel]
    if isinstance(value, staticmethod | classmethod):
        return [value.__func__]
    if isinstance(value, functools.cached_property):
        return [type(value), _own_attributes(value, "lock")]
    if isinstance(value, CACHED_FUNCTION):
        return [value.cache_parameters(), _own_attributes(value, "cache_parameters")]
    if isinstance(value, FunctionType) and is_dispatcher(value):
        return [vars(value)["registry"]]
    if type(value).__module__.startswith("numba.") and hasattr(value, "__wrapped__"):
        return [value.__wrapped__, getattr(value, "targetoptions", None)]
    return None


def _checksum_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _cell_contents(cell: Any) -> Any:
    try:
        return cell.cell_contents
    except ValueError:  # not yet assigned
        return None


def _pickled_parts(value: Any) -> list[Any]:
    """The parts that pickle would store for a value, or its attributes if pickle refuses it."""
    reduce = copyreg.dispatch_table.get(type(value))
    try:
        reduced = reduce(value) if reduce else value.__reduce_ex__(4)
    except Exception:  # either cloudpickle knows a way, or it will say what is wrong
        is_view = isinstance(value, KeysView | ValuesView | ItemsView)
        return [type(value), _own_attributes(value), list(value) if is_view else None]
    if isinstance(reduced, str):
        return [reduced]
    parts = [list(part) if isinstance(part, Iterator) else part for part in reduced]
    if isinstance(value, set | frozenset):  # pickle has its members in no fixed order
        return [(parts[0], *parts[2:]), *value]
    return parts
