"""`Objective`, which makes a solver the objective of a user's own Optuna study."""

import inspect
import logging
import math
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

import optuna

from arptune.api.instance import Instance, instance_data_of
from arptune.base.errors import ArptuneError, InputError, brief_repr, count_text, error_summary
from arptune.base.limits import MAX_SEED, MAX_TASKS, whole_number
from arptune.execution.config import Config
from arptune.execution.identity import setting_identity
from arptune.execution.instance_seed_pairs import Case, alternate_sizes, repeated_cases
from arptune.execution.persistent_pool import PersistentPool
from arptune.execution.pool import worker_count
from arptune.execution.single_run import check_setting
from arptune.execution.task import Failure, Result, Run, derived_seed, mean_score
from arptune.execution.task_runner import FailureWithException
from arptune.planning.file_parsing import validate_section
from arptune.planning.fresh_instances import TRAINING_SEEDS, InstanceSupply, families_from_sizes
from arptune.planning.instance_set import InstanceSet, require_distinct_instances
from arptune.planning.plan_building import make_search_plan
from arptune.planning.search_space import Space
from arptune.planning.study_file import StudyFile
from arptune.planning.study_plan import StudyPlan
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.instance_data import InstanceData
from arptune.problem.route_lanes import MOST_SLOTS
from arptune.solver_interface.budget import DEFAULT_BUDGET
from arptune.solver_interface.parameters import plain_value
from arptune.solver_interface.solver import Solver
from arptune.stores.optuna_trials import store_trial_record
from arptune.stores.records import Trial
from arptune.stores.study_reader import KEY
from arptune.tuning.optuna_suggestion import suggest_config
from arptune.tuning.racing.optuna_pruners import (
    likely_runs_before_pruning,
    report_runs_to_pruner,
    should_prune,
)
from arptune.user_code.checksums import names_of_changed_code
from arptune.user_code.in_memory import choose_solver_name
from arptune.user_code.solver_lookup import find_solver, name_without_main_prefix
from arptune.user_code.solver_name import locate_name

log = logging.getLogger(__name__)
_CODE_ATTRIBUTE = f"{KEY}.code"


class Objective:
    """The function that your own Optuna study minimises to tune a solver.

    In each trial, it suggests values for the solver's parameters, runs the solver on several tasks,
    and returns the mean score. A task is an instance together with a random seed for the solver. A
    score is the percentage by which a run's best route costs more than the greedy route, so lower
    is better.

    `ModelSampler` groups the trials into rounds of twelve, and each round has its own tasks. With
    any other sampler, all trials run the same tasks, and the study's pruner may stop a trial after
    each block of about six runs. For speed, some runs are computed before the pruner has decided.
    If the trial is then pruned, those runs are discarded and not counted.

    The solver runs with exactly the values that Optuna shows, even if you enqueued or fixed values
    outside `space`.

    If the solver raises an exception, the trial raises the same exception. If `workers` is more
    than 1, the trial instead raises an `ArptuneError` that describes the exception.

    Args:
        solver: A solver's name, or a `Solver`. If you give a list of solvers, the study also
            chooses among them.
        instances: The training instances, or their names. Give either `instances` or `sizes`.
        budget: The number of evaluations that one run may make.
        init: How each run starts: "random" for a random route, or "greedy" for the greedy route.
        sizes: The sizes (numbers of asteroids) of training instances to draw at random. With
            `ModelSampler`, each round draws new instances. With other samplers, all trials share
            about thirty instances.
        source: Where the asteroids of the drawn instances come from: "gtoc11" for the catalogue of
            real asteroids (the default), "synthetic" for generated asteroids, or the path of your
            own file of asteroids.
        target: What is scored. "final" scores the best route at the end of a run. "anytime" scores
            the best route so far after every evaluation, and takes the mean.
        workers: The number of processes that run the solver. With 1, the solver runs in the calling
            process. None means one process for each core. Several workers save time if a trial has
            a few dozen runs or more. The workers stop when you call `close` or `conclude`, leave a
            `with` block on the `Objective`, or delete the `Objective`. They also stop after five
            idle minutes.
        repeats: The factor by which to multiply the number of tasks in each trial. The extra tasks
            give more precise scores. `repeats` does not apply to the trials of `ModelSampler`.
        seed: The seed from which the runs' seeds and the drawn instances are derived.
        space: The ranges to search and the values to fix, as a dict with the same keys as the
            section [space] of a study file.
        tolerance: The tolerance of the numerical optimiser that chooses the waiting time and the
            flight time of each leg.
        engine: The code that computes the cost of a route: "native" for arptune's own code, or
            "pykep" for the pykep library.

    Raises:
        InputError: If a value that you pass is invalid, or a trial has a value that the solver
            cannot take.

    Example:
        >>> import arptune, optuna
        >>> objective = arptune.Objective("fat-rls", ["synthetic:6_1"], budget=10)
        >>> study = optuna.create_study()
        >>> study.optimize(objective, n_trials=3)
        >>> sorted(study.best_params)
        ['beta', 'd_ini_ratio', 'k_ratio']
    """

    def __init__(
        self,
        solver: str | Solver | Sequence[str | Solver],
        instances: Sequence[str | Instance] | None = None,
        budget: int = DEFAULT_BUDGET,
        init: str = "random",
        *,
        sizes: Sequence[int] | None = None,
        source: str | None = None,
        target: str = "final",
        workers: int | None = 1,
        repeats: int = 1,
        seed: int = 0,
        space: Mapping[str, Any] | None = None,
        tolerance: float = DEFAULT_TOLERANCE,
        engine: str = "native",
    ) -> None:
        is_named = _is_list(instances) and sizes is None and source is None
        if not (solver and (is_named or (instances is None and sizes is not None))):
            raise InputError(
                'An Objective needs a solver, and either a list of instances, such as ["10_1", '
                '"15_1"], or the sizes of instances to draw, such as sizes=[10, 15]. `source` '
                "can be given only together with `sizes`."
            )
        if not isinstance(space, Mapping | None):
            raise InputError(
                f"space must be a dict from parameter names to ranges, not {brief_repr(space)}."
            )
        searched = Space(_solvers_by_name(solver), space or {})
        for found in searched.solvers.values():
            check_setting(found, init, budget)
        seed = whole_number("The seed", seed, 0, MAX_SEED)
        if sizes is None:
            train, supply = (
                require_distinct_instances(
                    [instance_data_of(i, tolerance, engine) for i in instances or ()]
                ),
                None,
            )
            tolerance = _shared_setting(train, "tolerance")
            engine = _shared_setting(train, "engine")
        else:
            train, supply = [], _make_instance_supply(sizes, source, seed, tolerance, engine)
        keys = {"init": init, "budget": int(budget), "target": target, "seed": seed}
        keys |= {"solver": list(searched.solvers), "tolerance": tolerance, "engine": engine}
        file = validate_section(StudyFile, keys | {"ablation": False})
        plan = make_search_plan(file, searched, train, supply, Path())
        searched.check_sizes(plan.sizes)

        tasks = len(train) or plan.tasks_per_trial
        repeats = whole_number("repeats", repeats, 1, MAX_TASKS // tasks)
        if supply:
            self._cases = plan.training_cases("search", range(tasks * repeats))
        else:
            self._cases = repeated_cases(alternate_sizes(train), repeats, seed, "search")
        # The plan is for the rest of the package. It is not part of the public interface.
        self.plan = replace(plan, signature=trial_signature(plan, self._cases))
        self.workers = worker_count(workers, None)
        self._pool = PersistentPool(searched.solvers, self.workers)

    def __call__(self, trial: optuna.trial.BaseTrial) -> float:
        frame = inspect.currentframe()
        caller = frame.f_back.f_globals.get("__name__", "") if frame and frame.f_back else ""
        is_wrapped = not caller.startswith("optuna.")
        _check_trial(trial, is_wrapped)
        self._warn_of_code_changes(trial)
        suggestion = suggest_config(trial, self.plan, is_alone=not is_wrapped)
        config, its_round = suggestion.config, suggestion.round
        cases, block = self._cases, self.plan.block_size
        if its_round:
            cases = self.plan.training_cases("search", its_round.task_numbers)
        # A pruner compares trials on the same tasks, and only in a study of one value.
        can_prune = not its_round and len(_study_directions(trial)) <= 1
        runs: list[Run] = []
        started, state, reason, failed = time.time(), "complete", "", 0
        try:
            for result in self._run_in_batches(
                trial, config, cases, block if can_prune else len(cases)
            ):
                if isinstance(result, Failure):
                    failed = 1
                    raise (
                        result.error
                        if isinstance(result, FailureWithException)
                        else ArptuneError(result.reason)
                    )
                runs.append(result)
                if can_prune and (len(runs) % block == 0 or len(runs) == len(cases)):
                    report_runs_to_pruner(
                        trial, runs, (len(runs) - 1) % block + 1, math.ceil(len(runs) / block)
                    )
                    if len(runs) < len(cases) and should_prune(trial):
                        done = count_text(len(runs), "task")
                        raise optuna.TrialPruned(f"stopped by the pruner after {done}")
            return mean_score(runs)
        except optuna.TrialPruned as stop:
            state, reason = "pruned", str(stop)
            raise
        except BaseException as error:
            state, reason = "failed", error_summary(error)
            raise
        finally:
            # An interruption says nothing about the config, so its runs do not count as used.
            is_interrupted = state == "failed" and not failed
            record = Trial(
                number=trial.number,
                proposal=trial.number,
                config=config,
                state=state,  # type: ignore[arg-type]
                reason=reason,
                runs=runs,
                runs_used=0 if is_interrupted else len(runs) + failed,
                full_runs=len(cases),
                started=started,
                finished=time.time(),
                search_seconds=0.0,
                round=its_round.number if its_round else None,
            )
            notes = {"fixed": suggestion.fixed, "own_ranges": suggestion.own_ranges}
            store_trial_record(trial, record, self.plan.signature, **notes)

    def _run_in_batches(
        self, trial: optuna.trial.BaseTrial, config: Config, cases: list[Case], block: int
    ) -> Iterator[Result]:
        """Run a trial's tasks in batches of whole blocks, and yield the results.

        A batch runs ahead of the pruner to fill the workers' lanes, but not past the point at which
        recent trials were pruned, unless a worker would otherwise be idle.
        """
        lanes = MOST_SLOTS if self.plan.space.solvers[config.solver].interleave else 1
        least, most = (math.ceil(self.workers * each / block) * block for each in (1, lanes))
        done = 0
        while done < len(cases):
            can_run_ahead = least < min(most, len(cases) - done)
            reach = (
                likely_runs_before_pruning(trial, self.plan.signature, done)
                if can_run_ahead
                else None
            )
            batch = cases[done : done + min(max(reach - done, least) if reach else most, most)]
            yield from self._pool.results(self.plan.tasks([config], batch))
            done += len(batch)

    def close(self) -> None:
        """Stop the worker processes. The next trial starts them again."""
        self._pool.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _warn_of_code_changes(self, trial: optuna.trial.BaseTrial) -> None:
        """Warn if the solver's code has changed since the last trial, and store its checksums.

        The study is the user's own, so a change is not refused.
        """
        if not (self.plan.code and isinstance(trial, optuna.Trial)):
            return
        earlier = trial.study.user_attrs.get(_CODE_ATTRIBUTE, {})
        if modules := names_of_changed_code(earlier, self.plan.code):
            listed = ", ".join(map(name_without_main_prefix, modules))
            log.warning(
                f"The code of {listed} has changed since this study's last trial. If the solver "
                "now behaves differently, the earlier scores are not comparable, so start a new "
                "study."
            )
        if earlier | self.plan.code != earlier:
            trial.study.set_user_attr(_CODE_ATTRIBUTE, earlier | self.plan.code)


def trial_signature(plan: StudyPlan, cases: list[Case]) -> str:
    """The text that tells one objective's trials from another's.

    Stored trials carry it, so it must stay as it is for the arguments that they had.
    """
    file = plan.file
    identity: list[object] = [
        list(plan.declared_space.solvers),
        setting_identity(file.init, file.budget, file.tolerance),
    ]
    identity += [[(each.fingerprint, task_seed) for each, task_seed in cases]]
    identity += [file.target] if file.target != "final" else []
    return f"{derived_seed(*identity):08x}"


def _is_list(given: object) -> bool:
    """Whether it is an iterable other than a string."""
    return isinstance(given, Iterable) and not isinstance(given, str)


def _make_instance_supply(
    sizes: Any, source: str | None, seed: int, tolerance: float, engine: str
) -> InstanceSupply:
    """Check `sizes` and `source`, and make the supply of fresh training instances."""
    listed = [plain_value(each) for each in sizes] if _is_list(sizes) else sizes
    given = validate_section(InstanceSet, {"sizes": listed, "source": source or "gtoc11"})
    if not given.sizes:
        raise InputError("sizes is empty. Give at least one size, as in sizes=[10, 15].")
    families = families_from_sizes(given.source, given.sizes)
    supply = InstanceSupply(families, TRAINING_SEEDS, seed, frozenset(), tolerance, engine, Path())
    supply.check()
    return supply


def _shared_setting(instances: list[InstanceData], setting: str) -> Any:
    """The tolerance or the engine that all the instances share.

    Instances that differ in it are refused, because a config and its test have only one.
    """
    first = getattr(instances[0], setting)
    for other in instances:
        if getattr(other, setting) != first:
            raise InputError(
                f"The instances must share one {setting}, but {instances[0].name} has {first} and "
                f"{other.name} has {getattr(other, setting)}. Load them with the same {setting}. "
                f"An instance that you give by its name gets the {setting} of the Objective."
            )
    return first


def _solvers_by_name(given: Any) -> dict[str, Solver]:
    """Find one solver or a list of them, and return each under its name."""
    solvers: dict[str, Solver] = {}
    for each in given if _is_list(given) else [given]:
        solver = find_solver(each)
        name = (
            locate_name(each, Path())
            if isinstance(each, str)
            else choose_solver_name(solver, solvers)
        )
        solvers[name] = solver
    return solvers


def _study_directions(trial: object) -> list[optuna.study.StudyDirection]:
    """The directions of the trial's study. A fixed or frozen trial has none."""
    return trial.study.directions if isinstance(trial, optuna.Trial) else []


def _check_trial(trial: object, is_wrapped: bool) -> None:
    """Refuse anything but an Optuna trial of a study that can minimise the score.

    `is_wrapped` says that the user's own function called the objective, rather than Optuna. Only
    then may the study have several directions.
    """
    if not isinstance(trial, optuna.trial.BaseTrial):
        raise InputError(
            f"An Objective must be called with an Optuna trial, not {brief_repr(trial)}. Pass the "
            "Objective to study.optimize, or use arptune.solve for a single run."
        )
    directions = _study_directions(trial)
    if len(directions) > 1 and not is_wrapped:
        raise InputError(
            "An Objective returns one value, the mean score, but this study has "
            f"{len(directions)} directions. Create the study with direction='minimize', or call "
            "the Objective from a function that returns a value for each direction."
        )
    if directions == [optuna.study.StudyDirection.MAXIMIZE]:
        raise InputError("A lower score is better. Create the study with direction='minimize'.")
