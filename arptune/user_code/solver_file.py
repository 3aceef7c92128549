"""Solvers that are named by their file, as path/to/file.py:object."""

import hashlib
import sys
from pathlib import Path
from types import ModuleType

_paths: dict[str, Path] = {}
"""Where each name was last found."""


def names_file(name: str) -> bool:
    return name.rpartition(":")[0].endswith(".py")


def path_of(name: str) -> Path:
    return _paths[name]


def load_from_file(name: str, folder: Path) -> object:
    """The file is looked for in `folder`, then in the working one."""
    file, _, variable = name.rpartition(":")
    relative = Path(file).expanduser()
    path = folder / relative if (folder / relative).is_file() else relative
    _paths[name] = path = path.resolve()
    return getattr(_module(path), variable)


def _module(path: Path) -> ModuleType:
    """Named by its place and content: two files may share a name, and an edit takes effect."""
    source = path.read_bytes()
    name = f"arptune_file_{hashlib.sha256(bytes(path) + source).hexdigest()[:16]}"
    if name not in sys.modules:
        if str(path.parent) not in sys.path:  # for the modules beside it
            sys.path.append(str(path.parent))
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path)
        try:
            exec(compile(source, str(path), "exec"), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]
