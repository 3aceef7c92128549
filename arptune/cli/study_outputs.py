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
    run: Annotated[
        str | None,
        typer.Option(
            help="Export the config of a trial or a study that you found in MLflow. Give the run "
            "ID that MLflow shows for it, and leave out the study's name."
        ),
    ] = None,
    trial: Annotated[
        int | None,
        typer.Option(help="Export the trial with this number, instead of the study's winner."),
    ] = None,
    init: Annotated[
        str | None,
        typer.Option(
            help="If the sweep has both starts, export the config for this start: `random` or "
            "`greedy`."
        ),
    ] = None,
    budget: Annotated[
        int | None,
        typer.Option(help="If the sweep has several budgets, export the config for this budget."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="The file to write. Its extension sets the format: .toml, .json, .yaml or .csv. "
            "Default: print the config as TOML.",
        ),
    ] = None,
    storage: Storage = None,
    folder: Dir = HERE,
) -> None:
    """Save a study's chosen values to a config file.

    The command writes the study's winner, whatever the verdict was. For a sweep, it writes a single
    config file, which holds each instance size's winner. To use the file, pass it to `arptune
    solve` or `arptune compare` with --config.

    If the name of the output file ends in .csv, the command writes a table instead of a config
    file. Each row gives the values to use for one instance size, such as FAT-RLS's `d_ini`, `beta`
    and `k`.

    Example: arptune export my-study -o tuned.toml
    """
    stdout = None if output else reserve_stdout()

    from arptune.planning.config_file import config_text, syntax_of
    from arptune.reports.config_export import write_config

    if (name is None) == (run is None) or (run and trial is not None):
        raise InputError("Give either a study's name, with or without --trial, or --run RUN_ID.")
    if run and (init, budget) != (None, None):
        raise InputError(
            "--init and --budget choose among a sweep's configs, and cannot be used with --run. "
            "Remove them, or give the sweep's name instead of --run."
        )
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
            raise InputError(
                "--trial needs the name of one study, and a sweep consists of several. "
                f"Name a cell of the sweep, such as {cell}."
            )
        return finished_group(database, answers, init, budget).config_file_content()
    study = read_study_or_explain_absence(database, name)
    design = study.design
    for key, wanted, stored in (("init", init, design.init), ("budget", budget, design.budget)):
        if wanted not in (None, stored):
            raise InputError(
                f"{name!r} is a single study and not a sweep, and its {key} is {stored}. "
                f"Remove --{key}."
            )
    if trial is None:
        check_study_has_stopped(database, study)
    return winner_or_trial_document(study, trial)


def report(
    name: Annotated[str, typer.Argument(help="The name of a study or a sweep.")],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="The HTML file to write. Default: reports/NAME.html in the project folder "
            "(--dir).",
        ),
    ] = None,
    storage: Storage = None,
    folder: Dir = HERE,
) -> None:
    """Write an HTML report on a study or a sweep.

    The report is one HTML file, which you can also open from MLflow. Beside that file, the command
    writes the folder NAME-manuscript/, where NAME is the file's name without .html. That folder has
    material for a publication: every plot as PDF and SVG, every table as LaTeX, and a description
    of the tuning method.

    For a sweep, the command also writes the plots and the table of results as separate files beside
    the report. The table is written as CSV, Markdown and LaTeX. The folder NAME-cells/ has a report
    on each of the sweep's studies.

    If the study has not finished, the report gives only the study's progress and the best trial so
    far.

    Example: arptune report my-study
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
    print(
        f"Figures, LaTeX tables and a description of the method, for use in a paper, are in "
        f"{manuscript_folder(page.path)}"
    )


def ui(
    name: Name = None,
    port: Annotated[
        int | None,
        typer.Option(
            min=0,
            max=65535,
            help="The port to use. Default: 5000, or a free port if 5000 is taken.",
        ),
    ] = None,
    folder: Dir = HERE,
) -> None:
    """Browse the trials in MLflow's web interface.

    The command starts MLflow's server, which only this machine can reach. The command prints links
    to the trials and their plots, and keeps the server running until you press Ctrl-C. If you name
    a study or a sweep, you get only its links.

    If the environment variable MLFLOW_TRACKING_URI names an existing server, the command starts no
    server, and prints links to the existing one.

    Example: arptune ui my-study --port 5001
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
