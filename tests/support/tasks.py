"""A helper that runs a solver's tasks on a pool of workers."""

from arptune import Solver
from arptune.execution import pool as pools
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import load_instance_data

INSTANCE, NAME = load_instance_data("synthetic:4_1"), "__main__:mine"


def results_of(search, seeds=(1,), **options):
    with pools.open_pool({NAME: Solver(search)}, **({"workers": 1} | options)) as pool:
        return pool.run_in_one_worker(
            [Task(Config(NAME, {}, "random", 5), INSTANCE, s) for s in seeds]
        )
