"""Tune solvers of the Asteroid Routing Problem.

The names exported here are the whole Python interface. The subpackages are private.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from arptune.base.version import __version__

if TYPE_CHECKING:
    from arptune.base.errors import ArptuneError, InputError
    from arptune.files.config import load_config
    from arptune.jobs.compare import compare
    from arptune.jobs.instance import load_instance
    from arptune.jobs.load import load_study
    from arptune.jobs.objective import Objective
    from arptune.jobs.solve import solve
    from arptune.jobs.track import track
    from arptune.jobs.tune import tune
    from arptune.solver_parts.budget import Budget
    from arptune.solver_parts.grey_box import GreyBoxBudget
    from arptune.solver_parts.parameters import Choice, Integer, Real
    from arptune.solver_parts.solver import Solver

__all__ = [
    "ArptuneError",
    "Budget",
    "Choice",
    "GreyBoxBudget",
    "InputError",
    "Integer",
    "Objective",
    "Real",
    "Solver",
    "__version__",
    "compare",
    "load_config",
    "load_instance",
    "load_study",
    "solve",
    "track",
    "tune",
]

# Names load on first use, so that `arptune --help` and the workers skip MLflow and Optuna.
_HOMES = {
    "ArptuneError": "base.errors",
    "Budget": "solver_parts.budget",
    "Choice": "solver_parts.parameters",
    "GreyBoxBudget": "solver_parts.grey_box",
    "InputError": "base.errors",
    "Integer": "solver_parts.parameters",
    "Objective": "jobs.objective",
    "Real": "solver_parts.parameters",
    "Solver": "solver_parts.solver",
    "compare": "jobs.compare",
    "load_config": "files.config",
    "load_instance": "jobs.instance",
    "load_study": "jobs.load",
    "solve": "jobs.solve",
    "track": "jobs.track",
    "tune": "jobs.tune",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'arptune' has no attribute {name!r}")
    return getattr(_import_module(f"arptune.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
