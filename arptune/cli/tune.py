"""`arptune tune`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from arptune._files import file_stem
from arptune.cli.options import HERE, Dir, Json, Scheduler, Workers, answering, command_line


def tune(
    study_file: Annotated[Path, typer.Argument(help="A study file; `arptune init` writes one.")],
    workers: Workers = None,
    scheduler: Scheduler = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Run a study, resume it, or extend it to raised limits."""
    from arptune._jobs.tune import run_study

    with answering(as_json) as answer:
        result, study = run_study(study_file, folder, workers, scheduler, progress=True)
        answer |= asdict(result)

        from arptune.reports import summary
        from arptune.reports.terminal import plain_console, print_table

        console, outcome = plain_console(), study.outcome
        assert outcome
        console.print(f"\nStudy {study.name}: {summary.setting_text(study)}")
        console.print("\n".join(summary.facts(study, outcome)))
        for table in summary.result_tables(study, outcome):
            print_table(console, table)
        console.print(f"\nVerdict: {result.verdict}. {result.summary}", style="bold")

        config = f"{file_stem(study.name)}-config.toml"
        commands = [
            command_line("ui", study.name, folder=folder),
            command_line("report", study.name, folder=folder),
            command_line("export", study.name, "-o", config, folder=folder),
            command_line("solve", study.meaning["test"][0], "--config", config),
        ]
        if challenger := study.open_challenger:
            run_id, number = result.challenger_run_id, challenger.number
            which = ("--run", run_id) if run_id else (study.name, "--trial", number)
            line = command_line("export", *which, "-o", "challenger.toml", folder=folder)
            commands.append(f"{line}  # the best challenger, trial {number}")
        console.print("\nNext:\n  " + "\n  ".join(commands))
