"""The commands `arptune list` and `show`, which say what a folder holds and how far each is."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from arptune.base.errors import count_text, unknown_name_error
from arptune.cli.options import HERE, Dir, Json, Storage, json_answer

if TYPE_CHECKING:
    from arptune.stores.overview import ComparisonState, StudyState, SweepState


def list_all(storage: Storage = None, folder: Dir = HERE, as_json: Json = False) -> None:
    """List the studies, sweeps and comparisons in the project folder.

    The command prints a table with the state and the progress of each. The state is `running`,
    `stopped`, `failed` or `finished`. A study's progress is the time that it has run, as a share of
    its estimated total time.

    The table also has a column `verdict`. For a study, it shows `better`, `worse`, `equivalent` or
    `inconclusive`. For a sweep, it shows how many of the sweep's studies reached each verdict. For
    a comparison, it shows a short phrase, such as "fat-rls is better than random and umm" or "no
    significant difference".

    With --json, the output has the lists `studies`, `sweeps` and `comparisons`. Each entry of
    `studies` has the keys `name`, `state`, `stage`, `progress`, `trials`, `verdict`, `conclusion`,
    `target`, `overall_progress` and `seconds_left`. Each entry of `sweeps` has the keys `name`,
    `state`, `progress`, `conclusions`, `target` and `studies`. Each entry of `comparisons` has the
    keys `name`, `state`, `progress`, `verdict` and `output`.

    In a study's entry, `overall_progress` is the progress that the table shows, and `progress` is
    the finished share of the current stage, such as the search. The key `conclusion` holds the
    verdict that the table shows. The key `verdict` holds the same word, except that it has
    `no-difference` in place of both `equivalent` and `inconclusive`.

    Example: arptune list --json
    """
    from arptune.reports.tables import Table
    from arptune.reports.terminal import plain_console, print_table
    from arptune.stores.database import named_database
    from arptune.stores.overview import comparison_states, study_states, sweep_states

    with json_answer(as_json) as answer:
        database = named_database(folder, storage)
        studies, comparisons = study_states(database), comparison_states(folder)
        sweeps = sweep_states(database, studies)
        answer["sweeps"] = list(map(asdict, sweeps))
        answer["studies"] = list(map(asdict, studies))
        answer["comparisons"] = list(map(asdict, comparisons))
        cells = {name for sweep in sweeps for name in sweep.studies}
        rows = [_sweep_row(sweep) for sweep in sweeps]
        rows += [_study_row(study, "cell" if study.name in cells else "study") for study in studies]
        rows += [
            [c.name, "comparison", c.state, f"{c.progress:.0%}", c.verdict or "", ""]
            for c in comparisons
        ]
        if rows:
            header = ["name", "kind", "state", "progress", "verdict", "target"]
            print_table(
                plain_console(), Table(f"In {folder.resolve()}", header, rows, text_columns=6)
            )
        else:
            print(
                f"{folder.resolve()} has no studies or comparisons. To look in another folder, "
                "use --dir."
            )


def _sweep_row(sweep: "SweepState") -> list[str]:
    progress = f"{sum(sweep.conclusions.values())} of {count_text(len(sweep.studies), 'cell')}"
    conclusions = ", ".join(f"{count} {word}" for word, count in sweep.conclusions.items())
    return [sweep.name, "sweep", sweep.state, progress, conclusions, sweep.target]


def _study_row(study: "StudyState", kind: str) -> list[str]:
    from arptune.reports.unfinished_summary import study_progress_text

    verdict = study.conclusion or ""
    return [study.name, kind, study.state, study_progress_text(study), verdict, study.target]


def show(
    name: Annotated[
        str,
        typer.Argument(
            help="The name of a study, a sweep or a comparison, as `arptune list` shows it."
        ),
    ],
    storage: Storage = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Show the result or the progress of a study, a sweep or a comparison.

    For a finished study, the command prints the same summary as `arptune tune`. For an unfinished
    study, it prints the progress and the best trial so far. For a comparison, it prints the state
    and a short phrase on the result, such as "fat-rls is better than random and umm".

    With --json, the output has the same keys as an entry of `arptune list --json`. For a study or a
    sweep, the output also has the keys of `arptune tune --json`, except for `run_id` and
    `challenger_run_id`.

    Example: arptune show my-study
    """
    from arptune.api.interim_reports import sweep_status_blocks
    from arptune.api.study_result import build_result_from_snapshot
    from arptune.reports.study_summary import print_study_summary
    from arptune.reports.sweep_answers import read_sweep_answers
    from arptune.reports.sweep_summary import print_sweep, sweep_json
    from arptune.reports.terminal import print_blocks
    from arptune.reports.unfinished_summary import (
        HOW_TO_RESUME,
        retest_in_progress_text,
        unfinished_blocks,
    )
    from arptune.stores.database import named_database
    from arptune.stores.overview import comparison_states, study_states, sweep_states
    from arptune.stores.running_study import read_snapshot, wait_until_begun
    from arptune.stores.study_reader import KEY, attribute_by_study

    with json_answer(as_json) as answer:
        database = named_database(folder, storage)
        wait_until_begun(database, name)
        if answers := read_sweep_answers(database, name):
            sweeps = {each.name: each for each in sweep_states(database, study_states(database))}
            answer |= asdict(sweeps[name]) | sweep_json(answers)
            print_sweep(answers)
            if sweeps[name].state != "finished":
                print_blocks(sweep_status_blocks(database, answers))
                is_running = sweeps[name].state == "running"
                print(
                    "\nThe sweep is running."
                    if is_running
                    else f"\nThe sweep has stopped. {HOW_TO_RESUME}"
                )
            return
        if name not in attribute_by_study(database, KEY):
            comparisons = {each.name: each for each in comparison_states(folder)}
            if name not in comparisons:
                studies = study_states(database)
                names = [each.name for each in sweep_states(database, studies)]
                names += [each.name for each in studies]
                raise unknown_name_error("study or comparison", name, [*names, *comparisons])
            answer |= asdict(comparisons[name])
            _show_comparison(comparisons[name])
            return
        snapshot = read_snapshot(database, name)
        result = build_result_from_snapshot(snapshot, database, run_ids={})
        answer |= asdict(result) | asdict(snapshot.state)
        del answer["run_id"], answer["challenger_run_id"]  # MLflow is too slow to ask
        if snapshot.study.outcome:
            print_study_summary(snapshot.study)
            if snapshot.state.state == "running":
                print(f"\n{retest_in_progress_text(snapshot.state)}")
        else:
            print_blocks(unfinished_blocks(snapshot.study, snapshot.state, result.leader))


def _show_comparison(comparison: "ComparisonState") -> None:
    print(f"Comparison {comparison.name}: {comparison.state}, {comparison.progress:.0%} done.")
    if comparison.verdict:
        print(f"Verdict: {comparison.verdict}.")
    if comparison.state == "finished":
        page = Path(comparison.output, "report.html")
        print(f"The tables and plots are in {page} and in the other files of that folder.")
