"""Converts settings that are given as a Python mapping into those of a study or comparison file."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from arptune.api.instance import Instance
from arptune.api.study_result import StudyResult
from arptune.api.sweep_result import SweepResult
from arptune.base.errors import InputError, brief_repr
from arptune.base.limits import MAX_TASKS
from arptune.execution.config import Config
from arptune.planning.config_file import as_enqueue_entry
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.solver_interface.solver import Solver
from arptune.user_code.in_memory import choose_solver_name, strip_main_prefix
from arptune.user_code.solver_lookup import not_a_solver_error
from arptune.user_code.solver_name import name_seen_from

_MAX_DEPTH = 20


class DictSettings:
    """The settings of a mapping, converted to the values that a file would have.

    `data` holds the converted settings. Each `Solver` object in them is replaced by a name, and
    `objects` maps those names back to the solvers. A `Config` stays an object.
    """

    def __init__(self, mapping: Mapping[str, Any]) -> None:
        self.objects: dict[str, Solver] = {}
        self._tolerance = mapping.get("tolerance") or DEFAULT_TOLERANCE
        self._engine = mapping.get("engine") or "native"
        self.data: dict[str, Any] = self._to_file_value(mapping, depth=0)

    def _to_file_value(self, value: Any, depth: int) -> Any:
        """Convert one value and all that it contains, or refuse it if it cannot be a setting."""
        if depth > _MAX_DEPTH:
            raise InputError(
                "The settings are nested too deeply. Check for a list or dict that contains itself."
            )
        if isinstance(value, np.generic | np.ndarray):
            value = value.tolist()
        if isinstance(value, str):  # a config's solver may be of another folder
            return name_seen_from(value, Path())
        if isinstance(value, int | float | Config):
            return value
        if isinstance(value, Mapping):  # None stands for a key that is left out
            given = {str(key): each for key, each in value.items() if each is not None}
            return {key: self._to_file_value(each, depth + 1) for key, each in given.items()}
        if isinstance(value, list | tuple | range) and not value[MAX_TASKS:]:
            return [self._to_file_value(each, depth + 1) for each in value]
        if isinstance(value, os.PathLike):
            return str(value)
        if isinstance(value, Instance):
            return self._instance_name(value)
        if isinstance(value, Solver):
            name = choose_solver_name(value, self.objects)
            self.objects[name] = value
            return name
        if isinstance(value, StudyResult | SweepResult):
            raise InputError(
                f"A study's result cannot be a setting. Give the study by its name, {value.name!r}."
            )
        if hasattr(value, "to_csv"):
            raise InputError("A DataFrame cannot be a setting. Save it as CSV, and name that file.")
        if callable(value):
            raise not_a_solver_error(value)
        raise InputError(
            f"{brief_repr(value)} cannot be a setting. Use text, numbers, lists of up to "
            f"{MAX_TASKS:,} items, dicts and solvers."
        )

    def _instance_name(self, instance: Instance) -> str:
        """The instance's name. It is refused if these settings would load it differently."""
        if (instance.tolerance, instance.engine) != (self._tolerance, self._engine):
            raise InputError(
                f"The instance {instance.name} was loaded with a different tolerance or engine "
                "than these settings have. Set the keys `tolerance` and `engine` to match the "
                "instance."
            )
        return instance.name

    def for_study(self) -> dict[str, Any]:
        """The settings as a study file has them.

        Enqueued configs become tables. With several solvers, a key of `space` that is a solver
        object's short name becomes its full name.
        """
        data = dict(self.data)
        if isinstance(data.get("enqueue"), list):
            data["enqueue"] = [
                as_enqueue_entry(each) if isinstance(each, Config) else each
                for each in data["enqueue"]
            ]
        if isinstance(data.get("solver"), list) and isinstance(data.get("space"), dict):
            names = [name for name in self.objects if strip_main_prefix(name) not in data["solver"]]
            whole = {strip_main_prefix(name): name for name in names}
            data["space"] = {whole.get(key, key): each for key, each in data["space"].items()}
        return data
