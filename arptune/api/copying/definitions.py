"""The definitions and imports that a built-in solver needs, as read from arptune's own source.

A solver can be copied if its modules take names from each other by `from module import name`,
without renaming them, and if no two of the names that it needs are alike.
"""

import ast
import inspect
import symtable
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module

import arptune

PLAIN_COMPILER = "arptune.solvers.plain_compiler"
# A copy takes its definitions from the second module where the original imports the first.
_STAND_INS = {"arptune.problem.compiler": PLAIN_COMPILER}


@dataclass(frozen=True)
class Definition:
    """A function, a class or a variable at the top level of one of arptune's modules."""

    module: str
    name: str
    line: int
    source: str
    """Its source text, with the decorators and the comment lines directly above."""
    is_variable: bool


@dataclass(frozen=True)
class Import:
    """One imported name: `import module as alias`, or `from module import name as alias`."""

    module: str
    name: str | None = None
    alias: str | None = None


def needed_by(module: str, *names: str) -> list[Definition | Import]:
    """The definitions and imports of these names in a module, and of all that they use in turn.

    The search is breadth first, so the given names come first.
    """
    found: dict[str, Definition | Import] = {}
    waiting = [(module, name) for name in names]
    while waiting:
        home, name = waiting.pop(0)
        meaning = _resolve_name(home, name)
        if name not in found:
            found[name] = meaning
            if isinstance(meaning, Definition):
                waiting += [(meaning.module, used) for used in _used_names(meaning)]
        elif found[name] != meaning:
            raise RuntimeError(f"{name} has two meanings in a copy of {module}. Rename one.")
    return list(found.values())


def _resolve_name(module: str, name: str) -> Definition | Import:
    """The definition or the import that a name in a module stands for.

    An import of one of arptune's private names is followed to its definition. A public name is
    imported from `arptune`.
    """
    found = _top_level_names(module)[name]
    if isinstance(found, Definition) or found.module.partition(".")[0] != "arptune":
        return found
    if name in arptune.__all__:
        return Import("arptune", name)
    home = _STAND_INS.get(found.module, found.module)
    if name not in _top_level_names(home):
        raise RuntimeError(f"{module} cannot be copied unless it imports by name from {name}.")
    return _resolve_name(home, name)


def _used_names(definition: Definition) -> list[str]:
    """The top-level names of its module that a definition uses. Local variables do not count."""
    used = set(_global_names(symtable.symtable(definition.source, definition.module, "exec")))
    return [name for name in _top_level_names(definition.module) if name in used]


def _global_names(scope: symtable.SymbolTable) -> Iterator[str]:
    """The global names that a scope and the scopes inside it refer to."""
    for symbol in scope.get_symbols():
        if symbol.is_global() and symbol.is_referenced():
            yield symbol.get_name()
    for inner in scope.get_children():
        yield from _global_names(inner)


@cache
def _top_level_names(module: str) -> dict[str, Definition | Import]:
    """Each name that a module defines or imports, in the order of its source."""
    source = inspect.getsource(import_module(module))
    lines = source.split("\n")
    names: dict[str, Definition | Import] = {}
    for node in ast.parse(source).body:
        match node:
            case ast.Import():
                for each in node.names:
                    name = each.asname or each.name.partition(".")[0]
                    names[name] = Import(each.name, None, each.asname)
            case ast.ImportFrom(module=str(home)):
                for each in node.names:
                    names[each.asname or each.name] = Import(home, each.name, each.asname)
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                names[name] = Definition(
                    module, name, node.lineno, _statement_source(lines, node), False
                )
            case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
                names[name] = Definition(
                    module, name, node.lineno, _statement_source(lines, node), True
                )
    return names


def _statement_source(lines: list[str], node: ast.stmt) -> str:
    """A statement's source, with its decorators and the comment lines directly above it."""
    start = min(each.lineno for each in [node, *getattr(node, "decorator_list", [])]) - 1
    while start and lines[start - 1].startswith("#"):
        start -= 1
    return "\n".join(lines[start : node.end_lineno])
