"""Turning a series of logged runs into the runs of a contender."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from arptune.base.errors import InputError, brief_repr, list_text
from arptune.execution.config import Config
from arptune.execution.task import Run
from arptune.planning.run_log import wording
from arptune.planning.run_log.agreement import BestRow, check_routes
from arptune.planning.run_log.layout import PARAMETERS
from arptune.planning.run_log.logged_run import LoggedRun, key_of
from arptune.planning.run_log.series import Series
from arptune.planning.run_log.wording import NoteText, instances_text
from arptune.problem.instance_data import InstanceData, find_greedy_routes
from arptune.problem.route import EvaluatedRoute
from arptune.solver_interface.budget import DEFAULT_BUDGET

_INITS = {
    "random": "random",
    "greedy": "greedy",
    "maxmindist": "random",
    "greedy_euclidean": "greedy",
}


@dataclass(frozen=True)
class ImportedRun(Run):
    """A run that was made elsewhere. What its file does not give is empty, zero or NaN."""

    n: int = field(kw_only=True)

    @property
    def size(self) -> int:
        return self.n


class Note(NamedTuple):
    """Something that was adjusted, assumed or left out, and what the user can do about it."""

    fact: str
    advice: str = ""


@dataclass(frozen=True)
class ImportedRuns:
    """A contender's runs from files, and what a reader should know about them."""

    runs: list[Run]
    files: list[str]
    checked: int
    """How many best routes arptune evaluated again, to compare with the file's objective."""
    agreeing: int
    """How many of those had the file's objective."""
    is_cut: bool
    """Whether the runs went on beyond the budget at which they count."""
    origin: str
    """Sentences on where the runs come from, and on how well arptune's engine agrees with them."""
    notes: list[Note]

    @property
    def text(self) -> str:
        """The origin and the notes for a report, without the advice."""
        return " ".join([self.origin, *(note.fact for note in self.notes)])


class StartAndBudget(NamedTuple):
    """A start and a budget, each of which may be left open."""

    init: str | None
    budget: int | None


def import_series(
    series: Series, instances: list[InstanceData], stated: StartAndBudget, usual: StartAndBudget
) -> tuple[Config, ImportedRuns]:
    """A series' runs on the comparison's instances, and the setting in which they count.

    `stated` is what the contender's own entry says, and `usual` what the comparison runs with.
    """
    by_key = {key_of(instance): instance for instance in instances}
    _check_coverage(series, by_key)
    logged = [run for run in series.runs if run.instance.key in by_key]
    notes: list[NoteText] = []
    init = _resolve_init(series, stated.init, usual.init, notes)
    budget = _resolve_budget(series, logged, stated.budget, usual.budget, notes)
    find_greedy_routes(instances)
    bests, curves = [], []
    for run in logged:
        best, curve = _best_and_improvements(run, by_key[run.instance.key], budget)
        bests.append(best)
        curves.append(curve)
    agreement = check_routes(bests)
    runs = list(
        map(_imported_run, bests, curves, agreement.evaluated_routes, [budget] * len(bests))
    )
    notes += wording.reading_notes(series, agreement)
    notes += wording.doubt_notes(series, logged, agreement)
    if others := [each.name for key, each in series.instances.items() if key not in by_key]:
        notes.append(wording.unused_instances_note(others))
    params = {name: series.setting[name] for name in PARAMETERS if name in series.setting}
    solver = series.setting.get("solver", "imported")[:200]
    files, origin = (
        [log.file for log in series.logs],
        wording.origin_text(series, logged, agreement),
    )
    is_cut = any(run.evaluations is not None and run.evaluations[-1] > budget for run in logged)
    imported = ImportedRuns(
        runs,
        files,
        agreement.checked,
        agreement.agreeing,
        is_cut,
        origin,
        [Note(*note) for note in notes],
    )
    return Config(solver, params, init, budget, instances[0].tolerance), imported


def _check_coverage(series: Series, by_key: dict[str, InstanceData]) -> None:
    """Refuse a series that has no run on one of the comparison's instances."""
    own = series.instances
    if missing := [instance.name for key, instance in by_key.items() if key not in own]:
        raise InputError(
            f"{series.name} has no run on {instances_text(missing)} in {series.source}. It has "
            f"runs on {instances_text([each.name for each in own.values()])}. Compare only on "
            "those instances, or give no instances, in which case arptune uses those that all the "
            "imported contenders share."
        )


def _resolve_init(
    series: Series, stated: str | None, usual: str | None, notes: list[NoteText]
) -> str:
    """Decide which start the runs count as, and add a note on any assumption to `notes`."""
    written = series.setting.get("init")
    if stated:
        if written and _INITS.get(written) != stated:
            notes.append(wording.overridden_start_note(stated, written))
        return stated
    if written and written not in _INITS:
        raise InputError(
            f"{series.runs[0].place()}: the start {brief_repr(written)} is not recognised. The "
            f'known starts are {list_text(_INITS)}. Give the contender init = "random" or init = '
            '"greedy".'
        )
    if not written:
        notes.append(wording.assumed_start_note(usual or "random"))
    return _INITS[written or usual or "random"]


def _resolve_budget(
    series: Series,
    runs: list[LoggedRun],
    stated: int | None,
    usual: int | None,
    notes: list[NoteText],
) -> int:
    """The budget at which the runs count. It is the comparison's if they can be cut there."""
    longest, wanted = max(run.length or 0 for run in runs), stated or usual
    if "budget" in series.setting:
        own = int(series.setting["budget"])
    elif stated:
        own = max(stated, longest)
    else:
        own = longest or usual or DEFAULT_BUDGET
        notes.append(wording.assumed_budget_note(own, is_longest_run=bool(longest)))
    if runs[0].evaluations is None:
        if longest > own:
            notes.append(wording.exceeded_budget_note(own, longest))
            own = longest
        if wanted and wanted < own:
            notes.append(wording.uncut_runs_note(own, wanted))
        return own
    budget = min(own, wanted or own)
    if budget < max(own, longest):
        notes.append(wording.cut_runs_note(max(own, longest), budget))
    if short := [run for run in runs if (run.length or 0) < budget]:
        notes.append(wording.short_runs_note(len(short), len(runs), budget))
    return budget


def _best_and_improvements(
    run: LoggedRun, instance: InstanceData, budget: int
) -> tuple[BestRow, list[tuple[int, float]]]:
    """A run's best row within the budget, and each of its improvements if they are numbered."""
    count = 1 if run.evaluations is None else int((run.evaluations <= budget).sum())
    if not count:
        raise InputError(
            f"{run.place()}: this run's first row comes after evaluation {budget:,}, so it has no "
            "result within the budget. Raise the comparison's `budget`."
        )
    if run.objectives is None:
        assert run.routes is not None
        costs = instance.mechanics.costs(instance.start_mjd, count)
        objectives = np.array(costs.of_routes(run.routes[:count].tolist()))
    else:
        objectives = run.objectives[:count]
    row = int(objectives.argmin())
    best = BestRow(run, row, float(objectives[row]), instance)
    if run.evaluations is None:
        return best, []
    improves = objectives < np.append(math.inf, np.minimum.accumulate(objectives)[:-1])
    when = run.evaluations[:count][improves]
    return best, list(zip(when.tolist(), objectives[improves].tolist(), strict=True))


def _imported_run(
    best: BestRow,
    improvements: list[tuple[int, float]],
    evaluated_route: EvaluatedRoute | None,
    budget: int,
) -> Run:
    """Build the result of one imported run.

    The objective stays the file's, since ours could be that of another local minimum.
    """
    run, instance = best.run, best.instance
    return ImportedRun(
        objective=best.objective,
        route=evaluated_route.route if evaluated_route else [],
        evaluations=min(run.length or budget, budget),
        improvements=improvements,
        instance=instance.name,
        seed=run.seed or 0,
        seconds=run.seconds if (run.length or 0) <= budget else math.nan,
        greedy=instance.greedy.objective,
        delta_v_kms=evaluated_route.delta_v_kms if evaluated_route else math.nan,
        days=evaluated_route.days if evaluated_route else math.nan,
        release="imported",
        n=instance.n,
    )
