"""`arptune list` and `show`: what is in a folder, and how far it is."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from arptune.base.errors import counted, unknown
from arptune.cli.options import HERE, Dir, Json, Storage, answering

if TYPE_CHECKING:
    from arptune.stores.overview import ComparisonState, StudyState


def list_all(storage: Storage = None, folder: Dir = HERE, as_json: Json = False) -> None:
    """List a folder's studies and comparisons, with their state, progress and verdict."""
    from arptune.reports.tables import Table
    from arptune.reports.terminal import plain_console, print_table
    from arptune.stores.database import named_database
    from arptune.stores.overview import comparison_states, study_states

    with answering(as_json) as answer:
        studies = study_states(named_database(folder, storage))
        comparisons = comparison_states(folder)
        answer["studies"] = list(map(asdict, studies))
        answer["comparisons"] = list(map(asdict, comparisons))
        rows = [[s.name, "study", s.state, _progress(s), s.verdict or ""] for s in studies]
        rows += [
            [c.name, "comparison", c.state, f"{c.progress:.0%}", c.verdict or ""]
            for c in comparisons
        ]
        if rows:
            header = ["name", "kind", "state", "progress", "verdict"]
            print_table(
                plain_console(), Table(f"In {folder.resolve()}", header, rows, text_columns=5)
            )
        else:
            print(f"{folder.resolve()} has no studies or comparisons. --dir names another folder.")


def show(
    name: Annotated[str, typer.Argument(help="A name from `arptune list`.")],
    storage: Storage = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Show a study's summary or, until it has finished, how far it is."""
    from arptune.jobs.study import result_of
    from arptune.reports.summary import print_summary, setting_text
    from arptune.stores.database import named_database
    from arptune.stores.overview import comparison_states, study_states
    from arptune.stores.reading import read_study

    with answering(as_json) as answer:
        database = named_database(folder, storage)
        if not (found := study_states(database, name)):
            comparisons = {each.name: each for each in comparison_states(folder)}
            if name not in comparisons:
                studies = [each.name for each in study_states(database)]
                raise unknown("study or comparison", name, [*studies, *comparisons])
            answer |= asdict(comparisons[name])
            _show_comparison(comparisons[name])
            return
        state, study = found[0], read_study(database, name)
        result = result_of(study, folder, run_ids={})
        answer |= asdict(result) | asdict(state)
        del answer["run_id"], answer["challenger_run_id"]  # MLflow is too slow to ask
        if study.outcome:
            print_summary(study)
            return
        print(f"Study {name}: {setting_text(study)}")
        print(
            f"{state.state.capitalize()}: {_progress(state)}, {counted(result.runs_used, 'run')}."
        )
        if state.state == "failed":
            print(f"Every trial failed. The first: {study.trials[0].reason}.")
        elif state.state == "stopped":
            print("`arptune tune`, or arptune.tune, resumes it.")


def _progress(study: "StudyState") -> str:
    trials = counted(study.trials, "trial")
    if study.stage is None:
        return trials
    share = "" if study.progress is None else f" {study.progress:.0%}"
    return f"{study.stage}{share}, {trials}"


def _show_comparison(comparison: "ComparisonState") -> None:
    print(f"Comparison {comparison.name}: {comparison.state}, {comparison.progress:.0%} run.")
    if comparison.verdict:
        print(f"Verdict: {comparison.verdict}.")
    if comparison.state == "finished":
        print(f"Tables and plots: {Path(comparison.output, 'report.html')} and the files beside it")
