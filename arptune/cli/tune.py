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
_LAST_ALIGNED_COLUMN = 72
"""A suggested command that is longer than this does not push the others' comments to the right."""


def tune(
    study_file: Annotated[
        Path, typer.Argument(help="The study file to run. `arptune init` writes one.")
    ],
    fresh: Annotated[
        bool,
        typer.Option(
            "--fresh",
            help="Start the study again from the beginning. The earlier study is kept under "
            "another name.",
        ),
    ] = False,
    keep_trials: Annotated[
        bool,
        typer.Option(
            "--keep-trials",
            help="Continue a study with its existing trials, even though your solver's code has "
            "changed since those trials ran. Without this option, arptune refuses to continue "
            "such a study.",
        ),
    ] = False,
    workers: Workers = None,
    scheduler: Scheduler = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Tune a solver by running the study that a file describes.

    The study searches for good parameter values, and then tests them against the solver's defaults.
    If the file has a [sweep] section, the command runs one study for each combination of the sizes,
    starts and budgets in that section.

    Run the same command again to resume a stopped study. To continue the search of a finished
    study, first raise its limit in the study file: `max_runs`, `trials` or `timeout`. If you have
    changed the file's [test] section, the command tests the chosen values again.

    With --json, the output for a study has a key for each attribute of the Python class
    `arptune.StudyResult`. The output for a sweep has the keys `name`, `target`, `summary`, `table`
    and `configs`. The list `configs` holds test results. It has one entry for each combination of a
    start and a budget, and that entry covers all sizes together. An entry has the keys `init`,
    `budget`, `verdict`, `conclusion`, `difference` and `interval`.

    The key `conclusion` is `better`, `worse`, `equivalent` or `inconclusive`. The key `verdict`
    holds the same word, except that it has `no-difference` in place of the last two. The key
    `difference` is the mean score of the tuned values minus that of the defaults, so negative is
    better. Its unit is the point, which is 1% of the greedy route's cost. The key `interval` is the
    95% interval of that difference.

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
    """The commands to suggest after a study or a sweep, each with a shell comment on what it does.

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
    purposes = {
        command_line("ui", name, folder=folder): "browse the trials in MLflow",
        command_line("report", *stored, folder=folder): "write a report with plots",
        command_line("export", *stored, *setting, "-o", config, folder=folder): (
            "save the chosen config to a file"
        ),
        command_line("solve", instance, "--config", config): "run the saved config once",
        command_line("compare", "--study", *stored, *draw, folder=folder): (
            "compare with the defaults again"
        ),
    }
    if challenger:
        which = "--trial", challenger.number, "-o", beside / "challenger.toml"
        line = command_line("export", *stored, *which, folder=folder)
        purposes[line] = "save the challenger, which did not win"
    width = min(max(map(len, purposes)), _LAST_ALIGNED_COLUMN)
    return [f"{line:<{width}}  # {purpose}" for line, purpose in purposes.items()]
