"""For benchmarks that run many studies, and score their answers."""

from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
import optuna

from arptune.execution import paired_differences
from arptune.execution.config import Config, config_at
from arptune.execution.pool import Pool
from arptune.execution.task import Task, runs_and_first_failure
from arptune.planning.file_parsing import validate_section
from arptune.planning.plan_building import make_plan
from arptune.planning.study_file import StudyFile
from arptune.problem.instance_names import load_instance_data
from arptune.solver_interface.values import complete_params
from arptune.stores.database import Database
from arptune.stores.records import Study
from arptune.stores.study_store import StudyStore, quiet_optuna
from arptune.tuning.coordinator import Coordinator
from arptune.user_code.solver_lookup import find_solver


def study_in_memory(settings: dict[str, Any], pool: Pool) -> Study:
    """A whole study on those workers, with nothing stored, logged or checked by pykep."""
    plan = make_plan(validate_section(StudyFile, settings), "", Path("study.toml"))
    with quiet_optuna(), patch("arptune.tuning.final_stages.certify", return_value=None):
        store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
        return Coordinator(plan, store, pool).run()


def differences_from_defaults(config: Config, names: list[str], pool: Pool) -> np.ndarray:
    """A config's score less its solver's defaults', with one run of each on every instance."""
    instances = list(map(load_instance_data, names))
    usual = complete_params(find_solver(config.solver), {})
    defaults = Config(config.solver, usual, config.init, config.budget)
    own, theirs = (
        runs_and_first_failure(
            pool.results_in_order(
                [Task(config_at(each, i.n), i, seed) for seed, i in enumerate(instances)]
            )
        )[0]
        for each in (config, defaults)
    )
    assert len(own) == len(theirs) == len(names)
    return paired_differences.by_task(own, theirs)
