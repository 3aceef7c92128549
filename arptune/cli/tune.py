"""The command `arptune tune`, which runs a study or a sweep and suggests what to do next."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from arptune.base.files import safe_file_stem
from arptune.base.limits import MAX_INSTANCES
from arptune.cli.options import HERE, Dir, Json, Scheduler, Workers, command_line, json_answer

if TYPE_CHECKING:
    from arptune.planning.study_plan import StudyPlan
    from arptune.stores.records import Trial

_SUGGESTED_DRAW = 500
"""How many instances of each size the suggested `compare` command draws, at most."""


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
    """Run a study or a sweep, resume it, extend it to raised limits, or test it again.

    Keys of --json: for a study, the attributes of arptune.StudyResult. For a sweep: name,
    target, summary, table, and configs (each with init, budget, verdict, conclusion, difference,
    interval).

    Example: arptune tune study.toml --workers 4
    """
    from arptune.api.study_result import build_result
    from arptune.api.study_runner import TuneOptions, run_study, run_sweep
    from arptune.planning.sweep_plan import SweepPlan, read_plan_or_sweep
    from arptune.reports.study_summary import print_study_summary
    from arptune.reports.sweep_summary import print_sweep, sweep_json

    with json_answer(as_json) as answer:
        plan = read_plan_or_sweep(study_file)
        options = TuneOptions(folder, workers, scheduler, True, fresh, keep_trials)
        if isinstance(plan, SweepPlan):
            answers, _ = run_sweep(plan, options)
            answer |= sweep_json(answers)
            print_sweep(answers)
            first, has_choice = plan.any_cell, len(answers.finished_groups()) > 1
            setting = (
                ("--init", first.file.init, "--budget", first.file.budget) if has_choice else ()
            )
            commands = _next_commands(plan.name, first, study_file, folder, setting=setting)
        else:
            study, run_ids = run_study(plan, options)
            answer |= asdict(build_result(study, folder, run_ids))
            print_study_summary(study)
            commands = _next_commands(plan.name, plan, study_file, folder, study.losing_challenger)
        print("\nNext:\n  " + "\n  ".join(commands))


def _next_commands(
    name: str,
    plan: "StudyPlan",
    study_file: Path,
    folder: Path,
    challenger: "Trial | None" = None,
    setting: tuple[object, ...] = (),
) -> list[str]:
    """The commands to suggest after a study or a sweep has finished.

    `setting` has the flags that choose one of a sweep's configs.
    """
    from arptune.planning.held_out_plan import DrawnTest
    from arptune.problem.instance_names import name_from_working_folder

    # The study file stands for its storage, whose URI may hold a password.
    stored = (name, "--storage", study_file) if plan.file.storage else (name,)
    # A user's solver is looked for beside the config that names it.
    beside = plan.folder if plan.code else HERE
    config = beside / f"{safe_file_stem(name)}-config.toml"
    instance = name_from_working_folder(plan.test.example_instance_name(), plan.folder)
    # The 30 test instances that `compare` would use are too few to show most gains.
    families = plan.test.draws.kinds if isinstance(plan.test, DrawnTest) else []
    can_draw = len({family.source for family in families}) == 1
    draw = ("--draw", min(_SUGGESTED_DRAW, MAX_INSTANCES // len(families))) if can_draw else ()
    commands = [
        command_line("ui", name, folder=folder),
        command_line("report", *stored, folder=folder),
        command_line("export", *stored, *setting, "-o", config, folder=folder),
        command_line("solve", instance, "--config", config),
        command_line("compare", "--study", *stored, *draw, folder=folder),
    ]
    if challenger:
        which = "--trial", challenger.number, "-o", beside / "challenger.toml"
        line = command_line("export", *stored, *which, folder=folder)
        commands.append(f"{line}  # the best challenger")
    return commands
