"""A solver as the objective of anyone's own Optuna study."""

import inspect
import logging
import math
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import optuna

from arptune.base.errors import InputError, brief, counted, first_line
from arptune.base.limits import MAX_SEED, MAX_TASKS, whole_number
from arptune.files.instance_set import distinct
from arptune.files.space import Space
from arptune.files.study_file import Racing
from arptune.jobs.instance import Instance, problem_of
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.runs.cases import repeated, sizes_of
from arptune.runs.config import Config
from arptune.runs.solve import check_setting
from arptune.runs.task import Run, Task, derived_seed, mean_score, perform
from arptune.solver_parts.budget import DEFAULT_BUDGET
from arptune.solver_parts.solver import Solver
from arptune.stores.reading import KEY
from arptune.stores.records import Trial
from arptune.stores.study_store import keep_record
from arptune.tuning.racing.pruning import report, should_prune
from arptune.user_code.digests import changed, code_digests
from arptune.user_code.finding import display_name, find_solver
from arptune.user_code.in_memory import name_for

log = logging.getLogger(__name__)
_CODE = f"{KEY}.code"


class Objective:
    """Suggests a solver's parameters, runs it on every instance, and returns the mean score.

    A score is the percentage above the instance's greedy route, so minimise it. Every trial gets
    the same seeds, and the study's pruner is asked after each block of runs. `space` is a study
    file's [space] as a dict.
    """

    def __init__(
        self,
        solver: str | Solver | Sequence[str],
        instances: Sequence[str | Instance],
        budget: int = DEFAULT_BUDGET,
        init: str = "random",
        *,
        repeats: int = 1,
        seed: int = 0,
        space: Mapping[str, Any] | None = None,
        tolerance: float = DEFAULT_TOLERANCE,
        engine: str = "native",
    ) -> None:
        is_list = isinstance(instances, Iterable) and not isinstance(instances, str)
        if not (solver and is_list):
            raise InputError('Give a solver and a list of instances, such as ["10_1", "15_1"].')
        if not isinstance(space, Mapping | None):
            raise InputError(f"space must map parameters to ranges, not be {brief(space)}.")
        self._space = Space(_named(solver), space or {})
        self.grey_box = self._space.grey_box
        self._code = code_digests(self._space.solvers)
        for found in self._space.solvers.values():
            check_setting(found, init, budget)
        loaded = distinct([problem_of(each, tolerance, engine) for each in instances])
        sizes = sizes_of(loaded)
        self._space.check_sizes(sizes)
        self._setting = Config("", {}, init, int(budget), loaded[0].tolerance)
        repeats = whole_number("repeats", repeats, 1, MAX_TASKS // len(loaded))
        seed = whole_number("The seed", seed, 0, MAX_SEED)
        # The sizes take turns, so that each block is like the whole.
        turn = {i: [o for o in loaded if o.n == i.n].index(i) for i in loaded}
        self.cases = repeated(sorted(loaded, key=turn.__getitem__), repeats, seed, "search")
        self._block = math.ceil(Racing().block_size / len(sizes)) * len(sizes)
        tasks = [(instance.fingerprint, task_seed) for instance, task_seed in self.cases]
        self.signature = f"{derived_seed(list(self._space.solvers), self._setting, tasks):08x}"

    def __call__(self, trial: optuna.trial.BaseTrial) -> float:
        frame = inspect.currentframe()
        caller = frame.f_back.f_globals.get("__name__", "") if frame and frame.f_back else ""
        _check_trial(trial, is_wrapped=not caller.startswith("optuna."))
        can_prune = len(_directions(trial)) <= 1  # Optuna prunes only a study of one value
        self._notice_edits(trial)
        solver, params = self._space.suggest(trial)
        config = replace(self._setting, solver=solver, params=params)
        runs: list[Run] = []
        started, state, reason = time.time(), "complete", ""
        try:
            for block, first in enumerate(range(0, len(self.cases), self._block), start=1):
                if runs and can_prune and should_prune(trial):
                    raise optuna.TrialPruned(
                        f"stopped by the pruner after {counted(len(runs), 'task')}"
                    )
                for case in self.cases[first : first + self._block]:
                    runs.append(perform(Task(config, *case), self._space.solvers[config.solver]))
                if can_prune:
                    report(trial, runs, len(runs) - first, block)
            return mean_score(runs)
        except optuna.TrialPruned as stop:
            state, reason = "pruned", str(stop)
            raise
        except BaseException as error:
            state, reason = "failed", first_line(error)
            raise
        finally:
            record = Trial(
                number=trial.number,
                proposal=trial.number,
                config=config,
                state=state,  # type: ignore[arg-type]
                reason=reason,
                runs=runs,
                runs_used=len(runs) + (state == "failed"),
                full_runs=len(self.cases),
                started=started,
                finished=time.time(),
                search_seconds=0.0,
            )
            keep_record(trial, record, self.signature)

    def _notice_edits(self, trial: optuna.trial.BaseTrial) -> None:
        """The study is the user's own, so a changed solver gets a warning and no more."""
        if not (self._code and isinstance(trial, optuna.Trial)):
            return
        earlier = trial.study.user_attrs.get(_CODE, {})
        if modules := changed(earlier, self._code):
            listed = ", ".join(map(display_name, modules))
            log.warning(
                f"The code of {listed} has changed since this study's last trial. If "
                "it behaves differently, earlier scores are not comparable: start a new study."
            )
        if earlier | self._code != earlier:
            trial.study.set_user_attr(_CODE, earlier | self._code)


def _named(given: Any) -> dict[str, Solver]:
    solvers: dict[str, Solver] = {}
    is_list = isinstance(given, Iterable) and not isinstance(given, str)
    for each in given if is_list else [given]:
        solver = find_solver(each)
        solvers[each if isinstance(each, str) else name_for(solver, solvers)] = solver
    return solvers


def _directions(trial: object) -> list[optuna.study.StudyDirection]:
    return trial.study.directions if isinstance(trial, optuna.Trial) else []


def _check_trial(trial: object, is_wrapped: bool) -> None:
    if not isinstance(trial, optuna.trial.BaseTrial):
        raise InputError(
            f"An Objective is called with an Optuna trial, not {brief(trial)}. Pass it to "
            "study.optimize, or use arptune.solve for one run."
        )
    directions = _directions(trial)
    if len(directions) > 1 and not is_wrapped:
        raise InputError(
            f"An Objective gives one value, the mean score, and this study has {len(directions)} "
            "directions. Create the study with direction='minimize', or call the Objective from a "
            "function that returns a value for each."
        )
    if directions == [optuna.study.StudyDirection.MAXIMIZE]:
        raise InputError("A lower score is better. Create the study with direction='minimize'.")
