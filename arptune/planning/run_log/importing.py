"""Turning a series of logged runs into the runs of a contender, with notes on all that was done."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from arptune.base.errors import InputError, brief_repr, count_text, list_text
from arptune.execution.config import Config
from arptune.execution.task import Run
from arptune.planning.run_log.agreement import MAX_RELATIVE_ERROR, Agreement, BestRow, check_routes
from arptune.planning.run_log.layout import PARAMETERS
from arptune.planning.run_log.logged_run import LoggedRun, key_of
from arptune.planning.run_log.series import Series, files_text
from arptune.problem.instance_data import InstanceData, find_greedy_routes
from arptune.problem.route import EvaluatedRoute
from arptune.solver_interface.budget import DEFAULT_BUDGET

_INITS = {
    "random": "random",
    "greedy": "greedy",
    "maxmindist": "random",
    "greedy_euclidean": "greedy",
}
_MOST_NAMED = 5
_RESULT_COLUMNS = ("score", "delta_v_kms", "days")
"""The columns of runs.csv whose values repeat whenever runs end on the same route."""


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
    notes: list[Note] = []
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
    notes += [
        *map(Note, _reading_notes(series, agreement)),
        *_doubt_notes(series, logged, agreement),
    ]
    if others := [each.name for key, each in series.instances.items() if key not in by_key]:
        notes.append(
            Note(
                f"The runs on {_abbreviated_instance_list(others)} are not part of this comparison."
            )
        )
    params = {name: series.setting[name] for name in PARAMETERS if name in series.setting}
    solver = series.setting.get("solver", "imported")[:200]
    files, origin = [log.file for log in series.logs], _origin_text(series, logged, agreement)
    is_cut = any(run.evaluations is not None and run.evaluations[-1] > budget for run in logged)
    imported = ImportedRuns(
        runs, files, agreement.checked, agreement.agreeing, is_cut, origin, notes
    )
    return Config(solver, params, init, budget, instances[0].tolerance), imported


def _abbreviated_instance_list(instances: list[str]) -> str:
    if len(instances) <= _MOST_NAMED:
        return list_text(instances)
    return f"{', '.join(instances[:3])} and {len(instances) - 3:,} other instances"


def _check_coverage(series: Series, by_key: dict[str, InstanceData]) -> None:
    """Refuse a series that has no run on one of the comparison's instances."""
    own = series.instances
    if missing := [instance.name for key, instance in by_key.items() if key not in own]:
        raise InputError(
            f"{series.name} has no run on {_abbreviated_instance_list(missing)} in "
            f"{series.source}. It has runs on "
            f"{_abbreviated_instance_list([each.name for each in own.values()])}. Name only "
            "instances that it has, or name none to compare on all that the imported contenders "
            "share."
        )


def _resolve_init(series: Series, stated: str | None, usual: str | None, notes: list[Note]) -> str:
    """Decide which start the runs count as, and add a note on any assumption to `notes`."""
    written = series.setting.get("init")
    if stated:
        if written and _INITS.get(written) != stated:
            notes.append(Note(f"The start counts as {stated}, though the files call it {written}."))
        return stated
    if written and written not in _INITS:
        raise InputError(
            f"{series.runs[0].place()}: the start {brief_repr(written)} is none of "
            f"{list_text(_INITS)}. "
            'Give the contender init = "random" or init = "greedy".'
        )
    if not written:
        notes.append(
            Note(
                f"The files name no start, so it is taken to be {usual or 'random'}.",
                "If that is wrong, add a column `init` to the files.",
            )
        )
    return _INITS[written or usual or "random"]


def _resolve_budget(
    series: Series, runs: list[LoggedRun], stated: int | None, usual: int | None, notes: list[Note]
) -> int:
    """The budget at which the runs count. It is the comparison's if they can be cut there."""
    longest, wanted = max(run.length or 0 for run in runs), stated or usual
    if "budget" in series.setting:
        own = int(series.setting["budget"])
    elif stated:
        own = max(stated, longest)
    else:
        own = longest or usual or DEFAULT_BUDGET
        reason = ", the length of the longest run" if longest else ""
        notes.append(
            Note(
                f"The files name no budget, so it is taken to be {own:,}{reason}.",
                "If that is wrong, add a column `budget` to the files.",
            )
        )
    if runs[0].evaluations is None:
        if longest > own:
            notes.append(
                Note(
                    f"The files give a budget of {own:,}, but runs made up to {longest:,} "
                    f"evaluations, "
                    "so that counts as their budget."
                )
            )
            own = longest
        if wanted and wanted < own:
            notes.append(
                Note(f"The runs had a budget of {own:,}, and cannot be cut at {wanted:,}.")
            )
        return own
    budget = min(own, wanted or own)
    if budget < max(own, longest):
        notes.append(
            Note(
                f"The runs are cut from {max(own, longest):,} to "
                f"{count_text(budget, 'evaluation')}. A solver that plans for its whole budget "
                "may do worse at that point than it would with the smaller budget."
            )
        )
    if short := [run for run in runs if (run.length or 0) < budget]:
        notes.append(
            Note(
                f"In {len(short):,} of the {count_text(len(runs), 'run')}, the last row comes "
                f"before evaluation {budget:,}, and the best objective until then counts as the "
                "result."
            )
        )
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


def _origin_text(series: Series, runs: list[LoggedRun], agreement: Agreement) -> str:
    source = files_text(list(dict.fromkeys(run.file for run in runs)))
    sentences = [f"{series.name} is imported from {source} ({count_text(len(runs), 'run')})."]
    computed = sum(run.objectives is None for run in runs)
    if agreement.checked:
        sentences.append(
            f"arptune evaluated {count_text(agreement.checked, 'best route')} again, and "
            f"{agreement.agreeing:,} ({agreement.agreeing / agreement.checked:.0%}) had the file's "
            f"objective to within {MAX_RELATIVE_ERROR:.1%}. "
            "The results use the file's objectives."
        )
    if computed:
        sentences.append(
            f"The files give no objectives for {count_text(computed, 'run')}, so arptune computed "
            "them, and took each route to list the asteroids in the order of the visits."
        )
    if unchecked := len(runs) - agreement.checked - computed:
        sentences.append(
            f"The files give no best route for {count_text(unchecked, 'run')}, so those objectives "
            "are not checked."
        )
    if runs[0].evaluations is None:
        sentences.append("The files give only final results, so there is no convergence curve.")
    return " ".join(sentences)


def _reading_notes(series: Series, agreement: Agreement) -> Iterator[str]:
    """Sentences on what was adjusted or left out when the files were read."""
    if files := agreement.inverse_files:
        yield (
            f"The routes of {files_text(files)} are read as inverse permutations, which give each "
            "asteroid's position, since the objectives agree that way."
        )
    if files := [log.file for log in series.logs if log.asteroids_from_one]:
        yield f"The routes of {files_text(files)} count the asteroids from 1, and ours from 0."
    if files := list(dict.fromkeys(run.file for run in series.runs if run.counted_from_zero)):
        yield f"The evaluations of {files_text(files)} count from 0, so 1 is added to each."
    if repeating := [log for log in series.logs if log.repeated_rows]:
        rows = count_text(sum(log.repeated_rows for log in repeating), "repeated row")
        yield f"arptune left out {rows} of {files_text([log.file for log in repeating])}."
    if commenting := [log for log in series.logs if log.commented_rows]:
        rows = count_text(sum(log.commented_rows for log in commenting), "row")
        files = [log.file for log in commenting]
        yield f"arptune left out {rows} of {files_text(files)}, marked with #."
    if series.repeated_runs:
        runs = count_text(series.repeated_runs, "run")
        yield f"arptune left out {runs} that another file has too."


def _doubt_notes(series: Series, runs: list[LoggedRun], agreement: Agreement) -> Iterator[Note]:
    """Notes on what may have been misunderstood, and only the user can check."""
    if instances := agreement.doubtful_instances:
        yield Note(
            f"On {_abbreviated_instance_list(instances)}, arptune gets another objective for most "
            "of the best routes.",
            "Check that those runs name the right instance.",
        )
    unused = dict.fromkeys(heading for log in series.logs for heading in log.unused_columns)
    is_complete = agreement.checked and series.setting.keys() >= {"init", "budget"}
    if unused and not is_complete:
        yield Note(
            f"arptune does not use these columns: {', '.join(map(brief_repr, list(unused)[:10]))}.",
            "If one holds the `route`, `objective`, `evaluation`, `init` or `budget`, call it so.",
        )
    if not series.setting.keys() & {"solver", "contender"} and _varies_on_an_instance(
        runs, lambda run: run.file
    ):
        yield Note(
            f"The runs of {series.source} count as one contender, since the files name no solver.",
            "If they are of different solvers, list them as separate contenders.",
        )
    for heading in dict.fromkeys(heading for run in runs for heading in run.other_columns):
        values = {run: run.other_columns.get(heading, "") for run in runs}
        has_few_values = len(set(values.values())) <= len(runs) / 2
        if (
            heading.lower() not in _RESULT_COLUMNS
            and has_few_values
            and _varies_on_an_instance(runs, values.get)
        ):
            yield Note(
                f"Runs with different values in the column {brief_repr(heading)} count as one "
                "contender.",
                "If that column is a setting, choose one value with `where` in a comparison file.",
            )


def _varies_on_an_instance(runs: list[LoggedRun], value_of: Callable[[LoggedRun], object]) -> bool:
    """Whether two runs on the same instance have different values."""
    instances = {run.instance.key for run in runs}
    return len({(run.instance.key, value_of(run)) for run in runs}) > len(instances)
