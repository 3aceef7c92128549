"""Which modules a user's source imports, and where Python finds them. Nothing here runs one."""

import ast
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, resolve_name
from pathlib import Path

from arptune.base.errors import InputError
from arptune.user_code.solver_name import module_file


class Namesake(InputError):
    """Raised when Python would import another module in place of one beside the user's file."""


def check_namesakes(modules: Iterable[str], folder: Path) -> None:
    """Raise `Namesake` if Python would import a different module in place of one in `folder`.

    It checks these modules and those that they import. A process has one module of each name. An
    installed library, or an equal copy, may go first.
    """
    waiting, seen = list(modules), {"__main__", ""}
    while waiting:
        module = waiting.pop().partition(".")[0]
        if module in seen:
            continue
        seen.add(module)
        if not (beside := module_file(folder, module)).is_file():
            continue
        found, source = spec_file(module_spec(module)), beside.read_bytes()
        if found and not is_installed(found) and found.read_bytes() != source:
            raise Namesake(
                f"Two different modules are called {module}: Python would use {found} in place of "
                f"{beside}. Rename one of them. If the module defines the solver itself, you can "
                "instead name the solver by its file, as file.py:object."
            )
        if not (found and is_installed(found)):
            waiting += imported_names(source, "")


def module_spec(module: str) -> ModuleSpec | None:
    """Find a module's spec without running it or its packages. It is None if there is none."""
    package, _, last = module.rpartition(".")
    with suppress(ImportError, ValueError):
        if not package:
            return find_spec(module)
        if (parent := module_spec(package)) and parent.submodule_search_locations:
            # By its last name, since a namespace package would look for its imported parent.
            found = PathFinder.find_spec(last, list(parent.submodule_search_locations))
            if found:
                found.submodule_search_locations = _list_or_none(found.submodule_search_locations)
                found.name = module
            return found
    return None


def _list_or_none(folders: Iterable[str] | None) -> list[str] | None:
    return None if folders is None else list(folders)


def spec_file(spec: ModuleSpec | None) -> Path | None:
    """The file that a module is loaded from, or None if it has none."""
    file = Path(spec.origin) if spec and spec.has_location and spec.origin else None
    return file if file and file.is_file() else None


def is_installed(file: Path) -> bool:
    """Whether a file belongs to the standard library or lies among the installed packages."""
    return any(map(file.resolve().is_relative_to, _library_folders()))


def is_library(name: str) -> bool:
    """Whether a top-level module of that name comes with Python, is installed, or is arptune."""
    if name in sys.stdlib_module_names or name == "arptune":
        return True
    if not (name.isidentifier() and (spec := module_spec(name))):
        return False
    places = spec.submodule_search_locations or filter(None, [spec_file(spec)])
    return any(is_installed(Path(place)) for place in places)


@cache
def _library_folders() -> list[Path]:
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    folders += [entry for entry in sys.path if entry.endswith(("site-packages", "dist-packages"))]
    return [Path(folder).resolve() for folder in folders]


def imported_names(source: bytes, package: str) -> Iterator[str]:
    """Every name in the source that may be a module which it imports."""
    try:
        nodes = ast.walk(ast.parse(source))
    except (SyntaxError, ValueError):  # importing it will say so
        return
    for node in nodes:
        with suppress(ImportError):  # a relative import with no package
            match node:
                case ast.Import(names=names):
                    yield from (each.name for each in names)
                case ast.ImportFrom(module=module, names=names, level=level):
                    base = resolve_name("." * level + (module or ""), package)
                    yield from (f"{base}.{each.name}" for each in names)
                case ast.Call(func=function, args=[ast.Constant(value=str(name)), *_]):
                    if ast.unparse(function).endswith(("import_module", "__import__")):
                        yield resolve_name(name, package)
