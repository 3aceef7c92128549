"""Lets `pickle.load` find the classes and functions that have moved since an earlier release.

A pickle names each of them by module and name. A module that no longer exists is supplied by a
finder, and one that still exists calls `serve_former_names`. Both look the name up in the table,
and import its present module only then.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

from arptune.base.former_names.table import PRESENT_NAMES

_FORMER_MODULES = {f"arptune.{name.partition(':')[0]}" for name in PRESENT_NAMES}


def serve_former_names(module_name: str) -> None:
    """Make a module answer for the names that have left it.

    mypy does not see a `__getattr__` that is added in this way, so it still reports wrong imports.
    """

    def present_object(name: str) -> object:
        target = PRESENT_NAMES.get(f"{module_name.removeprefix('arptune.')}:{name}")
        if not target:
            raise AttributeError(f"module {module_name!r} has no attribute {name!r}")
        present_module, _, present_name = target.partition(":")
        return getattr(import_module(f"arptune.{present_module}"), present_name)

    vars(sys.modules[module_name])["__getattr__"] = present_object


class _FormerModuleFinder:
    """Finds and loads the table's former modules and their packages, as empty modules."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        is_package = any(module.startswith(f"{name}.") for module in _FORMER_MODULES)
        if not (is_package or name in _FORMER_MODULES):
            return None
        return ModuleSpec(name, self, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to Python to make a plain module."""

    def exec_module(self, module: ModuleType) -> None:
        serve_former_names(module.__name__)


def serve_former_modules() -> None:
    """Add the finder after Python's own, so that it is never asked for a module that exists."""
    sys.meta_path.append(_FormerModuleFinder())
