"""Tune solvers of the Asteroid Routing Problem.

Start with `help(arptune.tune)`. `solve` runs a solver once, and `compare` compares several solvers.
`Solver` wraps your own search function, and `Objective` lets you tune a solver in your own Optuna
study.

The names exported here are the whole Python interface. The subpackages are private.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from arptune.base.former_names import serve_former_modules as _serve_former_modules
from arptune.base.version import __version__ as __version__

if TYPE_CHECKING:
    from arptune.api.compare import compare as compare
    from arptune.api.comparison_result import ComparisonResult as ComparisonResult
    from arptune.api.conclude import conclude as conclude
    from arptune.api.instance import Instance as Instance
    from arptune.api.instance import load_instance as load_instance
    from arptune.api.load_study import load_study as load_study
    from arptune.api.objective import Objective as Objective
    from arptune.api.route_results import RunResult as RunResult
    from arptune.api.solve import solve as solve
    from arptune.api.study_result import StudyResult as StudyResult
    from arptune.api.sweep_result import SweepResult as SweepResult
    from arptune.api.track import track as track
    from arptune.api.tune import tune as tune
    from arptune.base.errors import ArptuneError as ArptuneError
    from arptune.base.errors import InputError as InputError
    from arptune.execution.config import Config as Config
    from arptune.planning.config_file import load_config as load_config
    from arptune.problem.best_routes import BestKnown as BestKnown
    from arptune.problem.best_routes import best_known as best_known
    from arptune.solver_interface.budget import Budget as Budget
    from arptune.solver_interface.grey_box import GreyBoxBudget as GreyBoxBudget
    from arptune.solver_interface.parameters import Choice as Choice
    from arptune.solver_interface.parameters import Integer as Integer
    from arptune.solver_interface.parameters import Real as Real
    from arptune.solver_interface.parameters import SizeExponent as SizeExponent
    from arptune.solver_interface.solver import Solver as Solver
    from arptune.tuning.model.sampler import ModelSampler as ModelSampler

# Names load on first use, so that `arptune --help` and the workers skip MLflow and Optuna.
_HOMES = {
    "ArptuneError": "base.errors",
    "BestKnown": "problem.best_routes",
    "Budget": "solver_interface.budget",
    "Choice": "solver_interface.parameters",
    "ComparisonResult": "api.comparison_result",
    "Config": "execution.config",
    "GreyBoxBudget": "solver_interface.grey_box",
    "InputError": "base.errors",
    "Instance": "api.instance",
    "Integer": "solver_interface.parameters",
    "ModelSampler": "tuning.model.sampler",
    "Objective": "api.objective",
    "Real": "solver_interface.parameters",
    "RunResult": "api.route_results",
    "SizeExponent": "solver_interface.parameters",
    "Solver": "solver_interface.solver",
    "StudyResult": "api.study_result",
    "SweepResult": "api.sweep_result",
    "best_known": "problem.best_routes",
    "compare": "api.compare",
    "conclude": "api.conclude",
    "load_config": "planning.config_file",
    "load_instance": "api.instance",
    "load_study": "api.load_study",
    "solve": "api.solve",
    "track": "api.track",
    "tune": "api.tune",
}
__all__ = sorted([*_HOMES, "__version__"])
_serve_former_modules()  # for the pickles of earlier releases


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'arptune' has no attribute {name!r}")
    return getattr(_import_module(f"arptune.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
