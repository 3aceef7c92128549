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
    from arptune.jobs.comparison import ComparisonResult
    from arptune.jobs.conclude import conclude
    from arptune.jobs.instance import Instance, load_instance
    from arptune.jobs.load import load_study
    from arptune.jobs.objective import Objective
    from arptune.jobs.route import RunResult
    from arptune.jobs.solve import solve
    from arptune.jobs.study import StudyResult
    from arptune.jobs.sweep import SweepResult
    from arptune.jobs.track import track
    from arptune.jobs.tune import tune
    from arptune.runs.config import Config
    from arptune.solver_parts.budget import Budget
    from arptune.solver_parts.grey_box import GreyBoxBudget
    from arptune.solver_parts.parameters import Choice, Integer, Real
    from arptune.solver_parts.solver import Solver
    from arptune.tuning.model.sampler import ModelSampler

__all__ = [
    "ArptuneError",
    "Budget",
    "Choice",
    "ComparisonResult",
    "Config",
    "GreyBoxBudget",
    "InputError",
    "Instance",
    "Integer",
    "ModelSampler",
    "Objective",
    "Real",
    "RunResult",
    "Solver",
    "StudyResult",
    "SweepResult",
    "__version__",
    "compare",
    "conclude",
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
    "ComparisonResult": "jobs.comparison",
    "Config": "runs.config",
    "GreyBoxBudget": "solver_parts.grey_box",
    "InputError": "base.errors",
    "Instance": "jobs.instance",
    "Integer": "solver_parts.parameters",
    "ModelSampler": "tuning.model.sampler",
    "Objective": "jobs.objective",
    "Real": "solver_parts.parameters",
    "RunResult": "jobs.route",
    "Solver": "solver_parts.solver",
    "StudyResult": "jobs.study",
    "SweepResult": "jobs.sweep",
    "compare": "jobs.compare",
    "conclude": "jobs.conclude",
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
