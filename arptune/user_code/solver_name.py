"""A solver's name that remembers which folder it was written for.

`mine.py:solver` means another solver in each folder. A config keeps that short name, since stores
and exports hold it, and the folder travels with the name for as long as it stays in memory.
"""

import os
from pathlib import Path

from arptune.user_code.in_memory import is_in_memory


class LocatedName(str):
    """A solver's name with its folder. It compares, prints and is stored as the plain name."""

    folder: Path
    """The absolute folder that holds the solver's file or module, if any does."""


def names_file(name: str) -> bool:
    """Whether the name has the form `file.py:object`."""
    return name.rpartition(":")[0].endswith(".py")


def locate_name(name: str, folder: Path, otherwise: Path = Path()) -> str:
    """Attach to a solver's name the folder in which its file or module is found.

    That is `folder`, unless only `otherwise` has the file. A name that needs no folder, or has one
    already, is returned as it is.
    """
    if isinstance(name, LocatedName) or ":" not in name or is_in_memory(name):
        return name
    located = LocatedName(name)
    places = [place.resolve() for place in (folder, otherwise)]
    holding = (place for place in places if os.path.isfile(_file_in(place, name)))  # noqa: PTH113
    located.folder = next(holding, places[0])
    return located


def solver_path(name: str, folder: Path = Path()) -> Path:
    """Where the file or module of a `file.py:object` or `module:object` would be."""
    located = locate_name(name, folder)
    assert isinstance(located, LocatedName)
    return Path(os.path.realpath(_file_in(located.folder, name)))


def name_seen_from(name: str, folder: Path) -> str:
    """The plain name by which a file in `folder` finds the same solver."""
    if not isinstance(name, LocatedName):
        return name
    path, beside = solver_path(name), _file_in(folder, name)
    if not path.is_file() or path == beside.resolve():
        return str(name)
    is_importable_here = not names_file(name) and name.folder == Path.cwd()
    if is_importable_here and not beside.exists():
        return str(name)
    if not names_file(name) and path.parent != name.folder:  # a package's module needs its package
        return str(name)
    return f"{Path(os.path.relpath(path, folder.resolve())).as_posix()}:{name.rpartition(':')[2]}"


def module_file(folder: Path, module: str) -> Path:
    """Where a module would be if it were in that folder."""
    package = folder.joinpath(*module.split("."), "__init__.py")
    is_package = os.path.isfile(package)  # noqa: PTH113 - unlike pathlib, this takes any text
    return package if is_package else Path(f"{package.parent}.py")


def _file_in(folder: Path, name: str) -> Path:
    """The path that the solver's file or module would have in that folder."""
    source = name.rpartition(":")[0]
    if names_file(name):
        return folder / os.path.expanduser(source)  # noqa: PTH111
    return module_file(folder, source)
