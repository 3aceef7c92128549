"""Tune solvers of the Asteroid Routing Problem.

Start with `help(arptune.tune)`. `solve` runs a solver once, `compare` sets solvers against each
other, `Solver` wraps your own, and `Objective` serves your own Optuna study.

The names exported here are the whole Python interface. The subpackages are private.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from arptune.base.version import __version__ as __version__

if TYPE_CHECKING:
    from arptune.base.errors import ArptuneError as ArptuneError
    from arptune.base.errors import InputError as InputError
    from arptune.files.config import load_config as load_config
    from arptune.jobs.compare import compare as compare
    from arptune.jobs.comparison import ComparisonResult as ComparisonResult
    from arptune.jobs.conclude import conclude as conclude
    from arptune.jobs.instance import Instance as Instance
    from arptune.jobs.instance import load_instance as load_instance
    from arptune.jobs.load import load_study as load_study
    from arptune.jobs.objective import Objective as Objective
    from arptune.jobs.route import RunResult as RunResult
    from arptune.jobs.solve import solve as solve
    from arptune.jobs.study import StudyResult as StudyResult
    from arptune.jobs.sweep import SweepResult as SweepResult
    from arptune.jobs.track import track as track
    from arptune.jobs.tune import tune as tune
    from arptune.problem.best_routes import BestKnown as BestKnown
    from arptune.problem.best_routes import best_known as best_known
    from arptune.runs.config import Config as Config
    from arptune.solver_parts.budget import Budget as Budget
    from arptune.solver_parts.grey_box import GreyBoxBudget as GreyBoxBudget
    from arptune.solver_parts.parameters import Choice as Choice
    from arptune.solver_parts.parameters import Integer as Integer
    from arptune.solver_parts.parameters import Real as Real
    from arptune.solver_parts.parameters import SizeExponent as SizeExponent
    from arptune.solver_parts.solver import Solver as Solver
    from arptune.tuning.model.sampler import ModelSampler as ModelSampler

# Names load on first use, so that `arptune --help` and the workers skip MLflow and Optuna.
_HOMES = {
    "ArptuneError": "base.errors",
    "BestKnown": "problem.best_routes",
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
    "SizeExponent": "solver_parts.parameters",
    "Solver": "solver_parts.solver",
    "StudyResult": "jobs.study",
    "SweepResult": "jobs.sweep",
    "best_known": "problem.best_routes",
    "compare": "jobs.compare",
    "conclude": "jobs.conclude",
    "load_config": "files.config",
    "load_instance": "jobs.instance",
    "load_study": "jobs.load",
    "solve": "jobs.solve",
    "track": "jobs.track",
    "tune": "jobs.tune",
}
__all__ = sorted([*_HOMES, "__version__"])


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'arptune' has no attribute {name!r}")
    return getattr(_import_module(f"arptune.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
