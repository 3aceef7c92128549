"""What a held solver consists of: a checksum of its code and data, and the modules that it uses.

A pickle would not do as the checksum. It holds line numbers and a cell's temporary file name, and
its sets come in an order that changes with each start of Python.
"""

import dis
import hashlib
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import CodeType, FunctionType, ModuleType
from typing import Any

from arptune.solvers.solver import Solver

_PLAIN = (type(None), type(...), bool, int, float, complex, str)
_BOOKKEEPING = {
    "__dict__",
    "__weakref__",
    "__doc__",
    "__firstlineno__",
    "__slotnames__",
    "_abc_impl",
}


@dataclass(frozen=True)
class Anatomy:
    checksum: str
    modules: set[str]


def anatomy(solver: Solver) -> Anatomy:
    walk = _Walk()
    parts = [solver.search, solver.parameters, solver.grey_box, solver.at_size, solver.replaces]
    return Anatomy(walk.checksum(parts), walk.modules - {"__main__"})


class _Walk:
    def __init__(self) -> None:
        self.modules: set[str] = set()
        self._open: list[int] = []
        """The ids of the values that enclose the present one, which may refer back to them."""
        self._functions: dict[FunctionType, int] = {}

    def checksum(self, value: Any) -> str:
        if type(value) in _PLAIN:
            return repr(value)
        if type(value) in (bytes, bytearray):
            return _digest(value)
        if id(value) in self._open:
            return f"encloser {self._open.index(id(value))}"
        self._open.append(id(value))
        parts = [self.checksum(part) for part in self._parts(value)]
        self._open.pop()
        if isinstance(value, set | frozenset):
            parts.sort()
        return _digest(repr((type(value).__name__, parts)).encode())

    def _parts(self, value: Any) -> Any:
        if type(value) in (list, tuple) or isinstance(value, set | frozenset):
            return value
        if isinstance(value, Mapping):
            return value.items()
        if isinstance(value, ModuleType):
            self.modules.add(value.__name__)
            return [value.__name__]
        if isinstance(value, CodeType):
            return self._code_parts(value)
        if _is_importable(value):
            self.modules.add(value.__module__)
            return [value.__module__, value.__qualname__]
        if isinstance(value, FunctionType):
            return self._function_parts(value)
        if isinstance(value, type):
            own = {name: each for name, each in vars(value).items() if name not in _BOOKKEEPING}
            return [value.__name__, value.__bases__, own]
        if isinstance(value, property):
            return [value.fget, value.fset]
        # numba's and functools' wrappers; their caches are no part of the behaviour.
        for attribute in ("__wrapped__", "func"):
            if not hasattr(value, "args") and callable(inner := getattr(value, attribute, None)):
                return [type(value), inner]
        return _as_pickle_sees(value)

    def _function_parts(self, function: FunctionType) -> list[Any]:
        if function in self._functions:  # many may call one helper
            return [self._functions[function]]
        self._functions[function] = len(self._functions)
        used = _names(function.__code__, "LOAD_GLOBAL", "LOAD_NAME")
        return [
            function.__code__,
            function.__defaults__,
            function.__kwdefaults__,
            [_contents(cell) for cell in function.__closure__ or ()],
            {name: function.__globals__[name] for name in used if name in function.__globals__},
        ]

    def _code_parts(self, code: CodeType) -> list[Any]:
        self.modules.update(_names(code, "IMPORT_NAME"))
        steps = [
            (step.opname, step.argval if step.opcode in dis.hasconst else step.argrepr)
            for step in dis.get_instructions(code)
            if step.opname != "NOP"
        ]
        return [steps, code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _is_importable(value: Any) -> bool:
    """Whether a worker gets it from its module, and not from us."""
    module, name = getattr(value, "__module__", None), getattr(value, "__qualname__", None)
    if not (isinstance(module, str) and isinstance(name, str)) or module == "__main__":
        return False
    found: Any = sys.modules.get(module)
    for part in name.split("."):
        found = getattr(found, part, None)
    return found is value


def _names(code: CodeType, *operations: str) -> Iterator[str]:
    """The names that these operations use, in the code and in the functions inside it."""
    for step in dis.get_instructions(code):
        if step.opname in operations:
            yield step.argval
        elif isinstance(step.argval, CodeType):
            yield from _names(step.argval, *operations)


def _contents(cell: Any) -> Any:
    try:
        return cell.cell_contents
    except ValueError:  # not yet assigned
        return None


def _as_pickle_sees(value: Any) -> list[Any]:
    try:
        reduced = value.__reduce_ex__(4)
    except Exception:  # either cloudpickle knows a way, or it will say what is wrong
        return []
    if isinstance(reduced, str):
        return [reduced]
    return [list(part) if isinstance(part, Iterator) else part for part in reduced]
