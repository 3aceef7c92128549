"""The command `arptune compare`, which merges its flags into a comparison file and runs that."""

import os
import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from arptune.base.errors import InputError
from arptune.cli.options import (
    HERE,
    TOLERANCE_HELP,
    Dir,
    Json,
    Scheduler,
    Storage,
    Workers,
    command_line,
    json_answer,
)

if TYPE_CHECKING:
    from arptune.planning.comparison_file import ComparisonFile
    from arptune.planning.comparison_plan import ComparisonPlan

Names = list[str] | None


def compare(
    file: Annotated[
        Path | None,
        typer.Argument(
            help="An optional TOML file that lists contenders and instances. --study, --solver, "
            "--config and --runs add contenders to the file's list. Other options override the "
            "file's settings."
        ),
    ] = None,
    solver: Annotated[
        Names, typer.Option(help="A solver to compare, with its default values. May be repeated.")
    ] = None,
    config: Annotated[
        Names,
        typer.Option(
            help="A config to compare. Give a file that `arptune export` wrote, or the name of a "
            "preset that `arptune solvers` lists. May be repeated."
        ),
    ] = None,
    study: Annotated[
        Names,
        typer.Option(
            help="The name of a finished study or sweep, whose winner becomes a contender. May be "
            "repeated."
        ),
    ] = None,
    runs: Annotated[
        Names,
        typer.Option(
            help="A CSV file with the results of solver runs that were made outside arptune. You "
            "can also give a quoted pattern, such as 'old/*.csv'. May be repeated."
        ),
    ] = None,
    instance: Annotated[
        Names, typer.Option(help="An instance to run on, such as 20_42. May be repeated.")
    ] = None,
    draw: Annotated[
        int | None,
        typer.Option(help="Draw this many random instances of each size, and run on them."),
    ] = None,
    size: Annotated[
        list[int] | None,
        typer.Option(
            help="The number of asteroids in each instance that --draw draws. May be repeated."
        ),
    ] = None,
    source: Annotated[
        str | None,
        typer.Option(
            help="Where --draw takes its asteroids from: `gtoc11` (the catalogue of real "
            "asteroids), `synthetic` (generated asteroids), or the path of your own file of "
            "asteroids."
        ),
    ] = None,
    repeats: Annotated[
        int | None,
        typer.Option(
            help="The number of runs of each contender on each instance. Default: 30, or 1 with "
            "--draw."
        ),
    ] = None,
    budget: Annotated[
        int | None,
        typer.Option(
            help="The number of routes that one run may evaluate. Default: the first study's "
            "budget with --study. Otherwise, the default is the budget that is saved in the "
            "contender's config, or 400 if there is none."
        ),
    ] = None,
    init: Annotated[
        str | None,
        typer.Option(
            help="The route from which each run starts: `random` or `greedy`. Default: the first "
            "study's start with --study. Otherwise, the default is the start that is saved in the "
            "contender's config, or `random` if there is none."
        ),
    ] = None,
    seed: Annotated[
        int | None,
        typer.Option(
            help="The random seed of the comparison. It determines the solvers' seeds, and the "
            "instances that --draw draws."
        ),
    ] = None,
    holm: Annotated[
        bool,
        typer.Option(
            "--holm",
            help="Apply Holm's correction for multiple comparisons to the report's significance "
            "tests on single instances.",
        ),
    ] = False,
    skip: Annotated[
        Names,
        typer.Option(
            help="Leave out a contender. Give its name as the results show it, or give a solver's "
            "name to leave out all contenders that use that solver. May be repeated."
        ),
    ] = None,
    name: Annotated[
        str | None,
        typer.Option(
            help="The comparison's name, which is also the name of its MLflow experiment."
        ),
    ] = None,
    tolerance: Annotated[
        float | None,
        typer.Option(
            help=f"{TOLERANCE_HELP} Default: the first study's tolerance with --study, and "
            "otherwise 1e-4."
        ),
    ] = None,
    engine: Annotated[
        str | None,
        typer.Option(
            help="The code that computes the cost of each leg: `native` (arptune's own) or "
            "`pykep` (ESA's library, which is far slower). Default: the first study's engine with "
            "--study, and otherwise `native`."
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="The folder for the report and the CSV files. Default: reports/NAME/ in the "
            "project folder (--dir), where NAME is the comparison's name.",
        ),
    ] = None,
    storage: Storage = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    folder: Dir = HERE,
    as_json: Json = False,
) -> None:
    """Run solvers and configs on the same instances and seeds, and say which is better.

    Each solver or config in a comparison is called a contender. The command tests each pair of
    contenders for a significant difference. The first contender is the baseline, which means that
    the tables give every other contender's difference from it. Contenders are added in this order:
    from --study, from the comparison file, from --solver, from --config and from --runs.

    If you give --study once, it adds two contenders: the solver with its default values, which is
    the baseline, and the study's winner. If you give --study several times, it adds only the winner
    of each study.

    With --study, all contenders use the start, budget, tolerance and engine of the first study that
    you name. The options --init, --budget, --tolerance and --engine override those settings.

    The command writes an HTML report and CSV files into the folder that --output names.

    With --json, the output has the keys `name`, `output`, `summary`, `results`, `overall`,
    `overall_by_size`, `pairs` and `imported`. The list `results` has an entry for each contender on
    each instance. The list `overall` gives each contender's result over all instances, and
    `overall_by_size` gives that result for each instance size. The list `pairs` gives the
    significance test of each pair of contenders. The list `imported` has an entry for each
    contender that comes from --runs.

    Example: arptune compare --solver fat-rls --solver umm --size 20 --draw 100
    """
    from arptune.execution.pool import worker_count
    from arptune.planning.comparison_file import ComparisonFile
    from arptune.planning.file_parsing import read_document, validate_section
    from arptune.user_code.solver_name import locate_name

    if not (file or study or runs or ((instance or size or draw) and (solver or config))):
        raise InputError(
            "A comparison needs contenders and instances. Give a comparison file, --study or "
            "--runs. Or give --solver or --config, together with --instance or with --size and "
            "--draw."
        )
    worker_count(workers, scheduler)
    written = read_document(file, ComparisonFile)[0] if file else ComparisonFile()
    data = written.model_dump(exclude_unset=True)
    flags: dict[str, Any] = {"repeats": repeats, "budget": budget, "init": init, "seed": seed}
    flags |= {"holm": holm or None, "name": name, "tolerance": tolerance, "engine": engine}
    data |= {key: value for key, value in flags.items() if value is not None}

    def absolute_if_path(path: str) -> str:
        """Make a flag's path absolute if there is a comparison file. Other names stay as given.

        Paths in a file are relative to it, and paths in flags to the working folder.
        """
        return str(Path(path).resolve()) if file and Path(path).suffix else path

    instances = [absolute_if_path(each) for each in instance or []]
    data = _with_instance_flags(
        data, written, instances, size, source and absolute_if_path(source), draw
    )
    home, default_name = (file.parent, file.stem) if file else (HERE, "comparison")
    studies = list(dict.fromkeys(study or []))
    adds_defaults = len(studies) == 1 and not any(entry.study for entry in written.contenders)
    data["contenders"] = [
        *({"study": each} for each in studies),
        *data.get("contenders", []),
        *({"solver": locate_name(each, HERE, otherwise=home)} for each in solver or []),
        *({"config": absolute_if_path(each)} for each in config or []),
        *({"runs": _pattern_relative_to(each, home)} for each in runs or []),
    ]
    with json_answer(as_json) as answer:
        checked = validate_section(ComparisonFile, data)

        from arptune.api.compare import plan_comparison, run_and_report
        from arptune.reports.comparison_report import print_comparison
        from arptune.reports.comparison_tables import instance_result_rows
        from arptune.reports.overall_sentence import instance_draw_size_needed
        from arptune.reports.overall_tables import (
            comparison_summary_text,
            imported_contender_rows,
            overall_results,
        )

        comparison = plan_comparison(
            checked,
            default_name,
            home,
            folder,
            storage,
            skip=skip or [],
            adds_defaults=adds_defaults,
        )
        is_named = bool(file or name)
        groups, output = run_and_report(
            comparison, is_named, folder, output, workers, scheduler, progress=True
        )
        print_comparison(groups, comparison.file.holm)
        imported = imported_contender_rows(groups)
        if not imported and (needed := instance_draw_size_needed(groups)):
            _print_draw_advice(needed, comparison, bool(instance))
        print(f"\nTables and plots: {output / 'report.html'} and the files beside it")
        print(f"In MLflow: {command_line('ui', comparison.name, folder=folder)}")
        answer |= {
            "name": comparison.name,
            "output": str(output),
            "results": instance_result_rows(groups),
        }
        answer |= {
            "summary": comparison_summary_text(groups),
            **overall_results(groups),
            "imported": imported,
        }


def _with_instance_flags(
    data: dict[str, Any],
    written: "ComparisonFile",
    instances: list[str],
    sizes: list[int] | None,
    source: str | None,
    draw: int | None,
) -> dict[str, Any]:
    """A comparison's keys, with the instances that the flags ask for in place of the file's."""
    from arptune.planning.comparison_instances import source_and_sizes_of

    flags = {"sizes": sizes or None, "source": source, "draw": draw}
    given: dict[str, Any] = {key: value for key, value in flags.items() if value is not None}
    replaced = {"instances"} if sizes else set()
    if instances:
        if given:
            raise InputError(
                "--instance names particular instances, whereas --draw, --size and --source "
                "describe random instances. Give one or the other."
            )
        replaced, given = {"sizes", "seeds", "source", "draw"}, {"instances": instances}
    elif draw is not None:
        replaced = {"instances", "seeds"}
        if (written.instances or written.seeds) and not (sizes and source):
            given = source_and_sizes_of(written.names()) | given
    return {key: value for key, value in data.items() if key not in replaced} | given


def _pattern_relative_to(pattern: str, folder: Path) -> str:
    """Rewrite a file pattern that is relative to the working folder as relative to `folder`."""
    way_back = Path(os.path.relpath(HERE, folder.resolve()))
    return pattern if pattern.startswith("~") else str(way_back / pattern)


def _print_draw_advice(needed: int, comparison: "ComparisonPlan", has_instance_flags: bool) -> None:
    """Print the flags that draw `needed` instances of each size, if such ones can be drawn."""
    from arptune.planning.comparison_instances import source_and_sizes_of

    try:
        keys = source_and_sizes_of(instance.name for instance in comparison.instances)
    except InputError:
        return
    flags: list[object] = ["--draw", needed]
    if (repeats := comparison.contenders[0].repeats) > 1:  # the estimate holds for that many
        flags += ["--repeats", repeats]
    if has_instance_flags:
        flags += ["--source", keys["source"], *(w for n in keys["sizes"] for w in ("--size", n))]
    place = " in place of --instance" if has_instance_flags else ""
    print(
        "\nTo draw the number of instances that is estimated in the result above, run the "
        f"comparison again and give {shlex.join(map(str, flags))}{place}."
    )
