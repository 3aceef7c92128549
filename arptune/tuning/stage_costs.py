"""The most solver runs that each stage of a study may make, which is known before it starts."""

import math
from dataclasses import dataclass

import numpy as np

from arptune.planning.held_out_plan import DrawnTest
from arptune.planning.study_plan import StudyPlan
from arptune.tuning.ablation import most_ablation_runs
from arptune.tuning.model.features import Features
from arptune.tuning.model.proposals import choose_round_configs
from arptune.tuning.model.schedule import Schedule


@dataclass(frozen=True)
class StageCosts:
    """The most runs of each stage. Infinity stands for a stage that only a timeout limits."""

    search: float
    final_race: float
    test: float
    ablation: float


def stage_costs_of(plan: StudyPlan) -> StageCosts:
    """The most runs that each stage of the plan may make."""
    search, race = _most_racing_runs(plan) if plan.races else _most_model_runs(plan)
    tasks = plan.tasks_per_trial if plan.races else min(plan.tasks_per_trial, race)
    ablation = most_ablation_runs(plan, int(tasks)) if plan.file.ablation else 0
    return StageCosts(search, race, most_test_runs(plan, search + race), ablation)


def retest_cost(plan: StudyPlan, runs_used: int) -> StageCosts:
    """The cost of testing a finished study's answer again."""
    return StageCosts(0, 0, most_test_runs(plan, runs_used), 0)


def most_test_runs(plan: StudyPlan, choosing_runs: float) -> float:
    """The most runs that the test may make.

    Unless it is set, a drawn test's limit follows the study's `max_runs`, or else `choosing_runs`,
    the runs of the search and the final race.
    """
    test = plan.test
    if not isinstance(test, DrawnTest):
        return 2 * len(test.instances) * test.repeats
    runs = plan.limits.max_runs or choosing_runs
    if math.isinf(runs) and not test.max_runs:
        return math.inf
    return 2 * test.most_instances(int(min(runs, 2**62)))


def _most_racing_runs(plan: StudyPlan) -> tuple[float, float]:
    """The most runs of a racing search, and of its final race."""
    limits, share = plan.limits, plan.file.racing.final_share
    if not (limits.max_runs or limits.trials):
        return math.inf, math.inf
    search = min(plan.search_runs, (limits.trials or math.inf) * plan.tasks_per_trial)
    return search, plan.final_race_runs or max(
        int(search * share / (1 - share)), 2 * plan.size_count
    )


def _most_model_runs(plan: StudyPlan) -> tuple[float, float]:
    """The most runs of a model search, and of its final race.

    The rounds are laid out as the search will lay them out, but nothing runs.
    """
    if not (plan.limits.max_runs or plan.limits.trials):
        return math.inf, math.inf
    schedule = Schedule(plan)
    tasks, room = schedule.next_round_size()
    # A small space has fewer configs than a round has room for, and each then gets more tasks.
    configs = len(choose_round_configs(Features(plan), [], set(), room, np.random.default_rng(0)))
    while (trials := min(room, configs)) >= 2:
        schedule.add(schedule.spread(tasks * room, trials), trials)
        tasks, room = schedule.next_round_size()
    return schedule.runs, schedule.tasks_per_finalist() * schedule.finalists
