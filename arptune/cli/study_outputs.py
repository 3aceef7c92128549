"""The commands `arptune export`, `report` and `ui`, which present a stored study or sweep."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from arptune.base.errors import ArptuneError, InputError
from arptune.base.secrets import redact
from arptune.cli.options import HERE, Dir, Storage, reserve_stdout

if TYPE_CHECKING:
    from arptune.stores.database import Database

Name = Annotated[str | None, typer.Argument(help="The name of a study or a sweep.")]


def export(
    name: Name = None,
    run: Annotated[str | None, typer.Option(help="An MLflow run id, in place of the name.")] = None,
    trial: Annotated[int | None, typer.Option(help="This trial, in place of the winner.")] = None,
    init: Annotated[str | None, typer.Option(help="Which init, if a sweep has several.")] = None,
    budget: Annotated[
        int | None, typer.Option(help="Which budget, if a sweep has several.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help=".toml, .json, .yaml or .csv. Default: stdout."),
    ] = None,
    storage: Storage = None,
    folder: Dir = HERE,
) -> None:
    """Write a study's winner, any trial, or a sweep's values for all its sizes, as a config.

    A file that ends in .csv gets a table instead: the solver's arguments, with a row for each size.

    Example: arptune export study -o tuned.toml
    """
    stdout = None if output else reserve_stdout()

    from arptune.planning.config_file import config_text, syntax_of
    from arptune.reports.config_export import write_config

    if (name is None) == (run is None) or (run and trial is not None):
        raise InputError("Give either a study's name, with or without --trial, or --run RUN_ID.")
    if run and (init, budget) != (None, None):
        raise InputError("--init and --budget choose among a sweep's configs. Give its name.")
    syntax = syntax_of(output) if output else "TOML"
    if name is None:
        from arptune.tracking.config_lookup import read_run_config
        from arptune.tracking.destination import Destination

        document = read_run_config(Destination(folder), run or "")
    else:
        from arptune.stores.database import named_database

        document = _stored_config_document(
            named_database(folder, storage), name, trial, init, budget
        )
    if output:
        write_config(output, document)
        notes = (document["provenance"].get(key) for key in ("summary", "coverage"))
        print(f"Wrote {output}.", *filter(None, notes))
    else:
        print(config_text(document, syntax, HERE), end="", file=stdout, flush=True)


def _stored_config_document(
    database: "Database", name: str, trial: int | None, init: str | None, budget: int | None
) -> dict[str, Any]:
    """The contents of the config file for a stored study's winner, one of its trials or a sweep."""
    from arptune.api.sweep_result import finished_group
    from arptune.reports.config_export import winner_or_trial_document
    from arptune.reports.sweep_answers import read_sweep_answers
    from arptune.stores.running_study import check_study_has_stopped, read_study_or_explain_absence

    if answers := read_sweep_answers(database, name):
        if trial is not None:
            cell = answers.sweep.cells[0].study_name(name)
            raise InputError(f"A sweep has no trials of its own. Name a cell, such as {cell}.")
        return finished_group(database, answers, init, budget).config_file_content()
    study = read_study_or_explain_absence(database, name)
    design = study.design
    for key, wanted, stored in (("init", init, design.init), ("budget", budget, design.budget)):
        if wanted not in (None, stored):
            raise InputError(f"{name!r} is no sweep: its {key} is {stored}. Remove --{key}.")
    if trial is None:
        check_study_has_stopped(database, study)
    return winner_or_trial_document(study, trial)


def report(
    name: Annotated[str, typer.Argument(help="The name of a study or a sweep.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Default: reports/NAME.html in --dir.")
    ] = None,
    storage: Storage = None,
    folder: Dir = HERE,
) -> None:
    """Write the report as one HTML page, and attach it to its MLflow run.

    A sweep's table (CSV, Markdown, LaTeX) and figures are written beside the page, and each cell's
    own page into NAME-cells/.
    NAME-manuscript/ gets every figure as PDF and SVG, every table as LaTeX, and a few sentences
    of method. Until a study has finished, the page gives only its progress and its leader.

    Example: arptune report study
    """
    from arptune.api.interim_reports import (
        leader_in,
        write_interim_report,
        write_interim_sweep_report,
    )
    from arptune.api.report import manuscript_folder, write_report, write_sweep_report
    from arptune.reports.sweep_answers import read_sweep_answers
    from arptune.stores.database import named_database
    from arptune.stores.running_study import read_snapshot, wait_until_begun

    database, interim = named_database(folder, storage), None
    wait_until_begun(database, name)
    if (answers := read_sweep_answers(database, name)) and answers.unfinished_cells:
        interim = write_interim_sweep_report(answers, database, output)
    elif answers:
        page, others = write_sweep_report(answers, database, output)
        print(f"Wrote {page.path}, and beside it {', '.join(each.name for each in others)}")
    elif (snapshot := read_snapshot(database, name)).study.outcome:
        page = write_report(snapshot.study, folder, output)
        print(f"Wrote {page.path}")
    else:
        interim = write_interim_report(snapshot, leader_in(snapshot), folder, output)
    if interim:
        print(f"Wrote {interim.path}. It is an interim report, since {name} has not finished.")
        return
    print(f"Figures, LaTeX tables and the method, for a paper: {manuscript_folder(page.path)}")


def ui(
    name: Name = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="Default: 5000, or any free one.")
    ] = None,
    folder: Dir = HERE,
) -> None:
    """Start MLflow's UI on loopback, and print the links to the trials and their charts.

    Example: arptune ui study --port 5001
    """
    from arptune.tracking.destination import Destination
    from arptune.tracking.ui import serve_ui
    from arptune.tracking.ui_links import ui_links_by_title

    destination = Destination(folder)
    if destination.is_databricks:
        raise InputError("Databricks has its own UI. Open Experiments in your workspace.")
    pages = ui_links_by_title(destination, name) or {"MLflow": "/"}

    def print_links(address: str) -> None:
        print("\n".join(f"{title}: {address}{page}" for title, page in pages.items()), flush=True)

    if destination.is_server:
        print_links(redact(destination.uri).replace(":***@", "@").rstrip("/"))
        return
    print("Starting MLflow's UI. Ctrl-C stops it.", flush=True)
    with serve_ui(destination, port) as (address, server):
        print_links(address)
        raise ArptuneError(f"MLflow's UI ended with status {server.wait()}. Start it again.")
