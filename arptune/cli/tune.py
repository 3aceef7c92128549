"""`arptune tune`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from arptune.base.files import file_stem
from arptune.cli.options import HERE, Dir, Json, Scheduler, Workers, answering, command_line

if TYPE_CHECKING:
    from arptune.files.plan import Plan
    from arptune.stores.records import Study


def tune(
    study_file: Annotated[Path, typer.Argument(help="A study file; `arptune init` writes one.")],
    fresh: Annotated[
        bool, typer.Option("--fresh", help="Start again; the old study is kept under another name.")
    ] = False,
    keep_trials: Annotated[
        bool, typer.Option("--keep-trials", help="Go on although the solver's code has changed.")
    ] = False,
    workers: Workers = None,
    scheduler: Scheduler = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Run a study, resume it, or extend it to raised limits."""
    from arptune.files.planning import read_plan
    from arptune.jobs.tune import run_study

    with answering(as_json) as answer:
        plan = read_plan(study_file)
        result, study = run_study(
            plan, folder, workers, scheduler, progress=True, fresh=fresh, keep_trials=keep_trials
        )
        answer |= asdict(result)

        from arptune.reports.summary import print_summary

        print_summary(study)
        print("\nNext:\n  " + "\n  ".join(_next_commands(study, plan, study_file, folder)))


def _next_commands(study: "Study", plan: "Plan", study_file: Path, folder: Path) -> list[str]:
    from arptune.problem.names import seen_from_outside

    # The study file stands for its storage, whose URI may hold a password.
    stored = (study.name, "--storage", study_file) if plan.file.storage else (study.name,)
    # A user's solver is looked for beside the config that names it.
    beside = plan.folder if plan.code else HERE
    config = beside / f"{file_stem(study.name)}-config.toml"
    instance = seen_from_outside(study.meaning["test"][0], plan.folder)
    commands = [
        command_line("ui", study.name, folder=folder),
        command_line("report", *stored, folder=folder),
        command_line("export", *stored, "-o", config, folder=folder),
        command_line("solve", instance, "--config", config),
        command_line("compare", "--study", *stored, folder=folder),
    ]
    if challenger := study.open_challenger:
        which = "--trial", challenger.number, "-o", beside / "challenger.toml"
        line = command_line("export", *stored, *which, folder=folder)
        commands.append(f"{line}  # the best challenger")
    return commands
