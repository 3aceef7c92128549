"""The sentences that tell the user where imported runs come from, and how they were read."""

from collections.abc import Callable, Iterator

from arptune.base.errors import brief_repr, count_text, list_text
from arptune.planning.run_log.agreement import MAX_RELATIVE_ERROR, Agreement
from arptune.planning.run_log.logged_run import LoggedRun
from arptune.planning.run_log.series import Series, files_text

NoteText = tuple[str, str]
"""A fact about the import, and advice on what the user can do about it. The advice may be empty."""
_MOST_NAMED = 5
_RESULT_COLUMNS = ("score", "delta_v_kms", "days")
"""The columns of runs.csv whose values repeat whenever runs end on the same route."""


def instances_text(instances: list[str]) -> str:
    """The names of a few instances, or of the first three of many."""
    if len(instances) <= _MOST_NAMED:
        return list_text(instances)
    return f"{', '.join(instances[:3])} and {len(instances) - 3:,} other instances"


def origin_text(series: Series, runs: list[LoggedRun], agreement: Agreement) -> str:
    """Say which files the runs come from, and how far arptune could check their objectives."""
    source = files_text(list(dict.fromkeys(run.file for run in runs)))
    sentences = [f"{series.name} is imported from {source} ({count_text(len(runs), 'run')})."]
    computed = sum(run.objectives is None for run in runs)
    if agreement.checked:
        which = "each run's best route"
        if agreement.checked < len(runs):
            which += ", where the files give both the route and its objective"
        sentences.append(
            f"As a check, arptune recomputed the objective of {which}. It agrees with the "
            f"imported objective to within {MAX_RELATIVE_ERROR:.1%} in {agreement.agreeing:,} of "
            f"{count_text(agreement.checked, 'run')} "
            f"({agreement.agreeing / agreement.checked:.0%}). "
            "The results use the imported objectives."
        )
    if computed:
        sentences.append(
            f"The files give no objectives for {count_text(computed, 'run')}, so arptune computed "
            "them. It assumed that each route lists the asteroids in the order of the visits."
        )
    if unchecked := len(runs) - agreement.checked - computed:
        sentences.append(
            f"The files give no best route for {count_text(unchecked, 'run')}, so those objectives "
            "are not checked."
        )
    if runs[0].evaluations is None:
        sentences.append("The files give only final results, so there is no convergence curve.")
    return " ".join(sentences)


def overridden_start_note(stated: str, written: str) -> NoteText:
    return (
        f"The start counts as {stated}, because the contender sets `init`, although the files give "
        f"the start as {written}."
    ), ""


def assumed_start_note(init: str) -> NoteText:
    return (
        f"The files do not say how the runs started, so arptune assumes the {init} start.",
        "If that is wrong, add a column `init` to the files.",
    )


def assumed_budget_note(budget: int, is_longest_run: bool) -> NoteText:
    reason = ", which is the most evaluations that any run made" if is_longest_run else ""
    return (
        f"The files give no budget, so arptune assumes a budget of {budget:,}{reason}.",
        "If that is wrong, add a column `budget` to the files.",
    )


def exceeded_budget_note(budget: int, longest: int) -> NoteText:
    return (
        f"The files give a budget of {budget:,}, but runs made up to {longest:,} evaluations, "
        f"so arptune uses {longest:,} as their budget."
    ), ""


def uncut_runs_note(budget: int, wanted: int) -> NoteText:
    return (
        f"The runs had a budget of {budget:,}, and cannot be cut at {wanted:,}, because the files "
        "give only their final results."
    ), ""


def cut_runs_note(length: int, budget: int) -> NoteText:
    return (
        f"The runs are cut from {length:,} to {count_text(budget, 'evaluation')}, so each run "
        "counts with the best route that it had found by then. A solver that plans for its whole "
        "budget may do worse when it is cut than it would in a run with the smaller budget."
    ), ""


def short_runs_note(short: int, runs: int, budget: int) -> NoteText:
    return (
        f"In {short:,} of the {count_text(runs, 'run')}, the last row comes before evaluation "
        f"{budget:,}. The result of such a run is the best objective in the rows that it has."
    ), ""


def unused_instances_note(instances: list[str]) -> NoteText:
    return f"The runs on {instances_text(instances)} are not part of this comparison.", ""


def reading_notes(series: Series, agreement: Agreement) -> list[NoteText]:
    """Notes on what was adjusted or left out when the files were read."""
    facts = []
    if files := agreement.inverse_files:
        facts.append(
            f"The routes of {files_text(files)} are read as inverse permutations, which give each "
            "asteroid's position, because the objectives agree better with that reading."
        )
    if files := [log.file for log in series.logs if log.asteroids_from_one]:
        facts.append(
            f"The routes of {files_text(files)} count the asteroids from 1. arptune counts them "
            "from 0, so it subtracts 1 from each number."
        )
    if files := list(dict.fromkeys(run.file for run in series.runs if run.counted_from_zero)):
        facts.append(
            f"The evaluations of {files_text(files)} count from 0, so arptune adds 1 to the number "
            "of each evaluation."
        )
    if repeating := [log for log in series.logs if log.repeated_rows]:
        rows = count_text(sum(log.repeated_rows for log in repeating), "repeated row")
        facts.append(f"arptune left out {rows} of {files_text([log.file for log in repeating])}.")
    if commenting := [log for log in series.logs if log.commented_rows]:
        rows = count_text(sum(log.commented_rows for log in commenting), "row")
        files = [log.file for log in commenting]
        facts.append(f"arptune left out {rows} of {files_text(files)}, marked with # as a comment.")
    if series.repeated_runs:
        runs = count_text(series.repeated_runs, "run")
        facts.append(f"arptune left out {runs} that it had already read from another file.")
    return [(fact, "") for fact in facts]


def doubt_notes(series: Series, runs: list[LoggedRun], agreement: Agreement) -> Iterator[NoteText]:
    """Notes on what arptune may have misunderstood, and only the user can check."""
    if instances := agreement.doubtful_instances:
        yield (
            f"On {instances_text(instances)}, arptune computes a different objective than the "
            "files give for most of the best routes.",
            "Check that those runs name the right instance.",
        )
    unused = dict.fromkeys(heading for log in series.logs for heading in log.unused_columns)
    is_complete = agreement.checked and series.setting.keys() >= {"init", "budget"}
    if unused and not is_complete:
        yield (
            f"arptune does not use these columns: {', '.join(map(brief_repr, list(unused)[:10]))}.",
            "If such a column holds the `route`, `objective`, `evaluation`, `init` or `budget`, "
            "give it that heading.",
        )
    if not series.setting.keys() & {"solver", "contender"} and _varies_on_an_instance(
        runs, lambda run: run.file
    ):
        yield (
            f"The runs of {series.source} count as one contender, since the files name no solver.",
            "If the files come from different solvers, list them as separate contenders.",
        )
    for heading in dict.fromkeys(heading for run in runs for heading in run.other_columns):
        values = {run: run.other_columns.get(heading, "") for run in runs}
        has_few_values = len(set(values.values())) <= len(runs) / 2
        if (
            heading.lower() not in _RESULT_COLUMNS
            and has_few_values
            and _varies_on_an_instance(runs, values.get)
        ):
            yield (
                f"Runs with different values in the column {brief_repr(heading)} count as one "
                "contender.",
                "If that column is a setting of the solver, select one of its values with `where` "
                "in a comparison file.",
            )


def _varies_on_an_instance(runs: list[LoggedRun], value_of: Callable[[LoggedRun], object]) -> bool:
    """Whether two runs on the same instance have different values."""
    instances = {run.instance.key for run in runs}
    return len({(run.instance.key, value_of(run)) for run in runs}) > len(instances)
